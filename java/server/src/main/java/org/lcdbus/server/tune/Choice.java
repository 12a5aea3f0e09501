package org.lcdbus.server.tune;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a user may say to a question of guided tuning. */
public enum Choice {
  SNOW,
  CLEAN,
  UNDO,
  AGAIN,
  QUIT;

  /** Returns the choice of this name or first letter, in any case. */
  public static Optional<Choice> named(String text) {
    String word = text.strip().toUpperCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(one -> word.equals(one.name()) || word.equals(one.name().substring(0, 1)))
        .findAny();
  }
}
