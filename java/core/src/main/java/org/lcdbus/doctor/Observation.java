package org.lcdbus.doctor;

import java.util.List;
import java.util.Locale;

/**
 * One thing worth telling about a device or the machine.
 *
 * @param level how much it matters
 * @param topic what it is about
 * @param summary a few words, for a table's cell
 * @param advice whole sentences that explain it and lead to the commands
 * @param commands the remedy, as lines for a shell
 */
public record Observation(
    Level level, Topic topic, String summary, String advice, List<String> commands) {
  /** Only a problem keeps a device from opening. */
  public enum Level {
    INFO,
    WARNING,
    PROBLEM;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Observation info(Topic topic, String summary, String advice, String... commands) {
    return new Observation(Level.INFO, topic, summary, advice, List.of(commands));
  }

  static Observation warning(Topic topic, String summary, String advice, String... commands) {
    return new Observation(Level.WARNING, topic, summary, advice, List.of(commands));
  }

  static Observation problem(Topic topic, String summary, String advice, String... commands) {
    return new Observation(Level.PROBLEM, topic, summary, advice, List.of(commands));
  }

  boolean blocks() {
    return level == Level.PROBLEM;
  }
}
