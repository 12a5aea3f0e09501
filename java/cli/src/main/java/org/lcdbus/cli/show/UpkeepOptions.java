package org.lcdbus.cli.show;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Converters;
import org.lcdbus.player.Player;
import org.lcdbus.player.SharedDisplay;
import picocli.CommandLine.Option;

/** The options that keep a long run going. */
final class UpkeepOptions {
  @Option(
      names = "--reconnect",
      arity = "0..1",
      paramLabel = "SECONDS",
      fallbackValue = "60",
      preprocessor = OptionalNumber.class,
      description = "After a device error, try again for this long: 60 if not given.")
  @Nullable Double reconnect;

  @Option(
      names = "--scrub",
      paramLabel = "SECONDS",
      description = "Send the set-up and the content again this often, to mend unnoticed damage.")
  @Nullable Double scrub;

  boolean isAsked() {
    return reconnect != null || scrub != null;
  }

  /** Refuses a time that is out of range, while nothing is open yet. */
  void check() {
    apply(unused -> {}, unused -> {});
  }

  void applyTo(Player player) {
    apply(player::reconnect, player::scrub);
  }

  void applyTo(SharedDisplay shared) {
    apply(shared::reconnect, shared::scrub);
  }

  private void apply(Consumer<Duration> patience, Consumer<Duration> period) {
    if (reconnect != null) {
      patience.accept(duration("--reconnect", reconnect));
    }
    if (scrub != null) {
      period.accept(duration("--scrub", scrub));
    }
  }

  private static Duration duration(String option, double seconds) {
    return Converters.seconds(option, seconds, 365 * 86_400, ", a year");
  }
}
