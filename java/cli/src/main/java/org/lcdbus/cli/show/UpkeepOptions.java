package org.lcdbus.cli.show;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Converters;
import org.lcdbus.player.Player;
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
      description = "Send the set-up and the picture again this often, to mend unnoticed damage.")
  @Nullable Double scrub;

  void applyTo(Player player) {
    if (reconnect != null) {
      player.reconnect(duration("--reconnect", reconnect));
    }
    if (scrub != null) {
      player.scrub(duration("--scrub", scrub));
    }
  }

  private static Duration duration(String option, double seconds) {
    return Converters.seconds(option, seconds, 365 * 86_400, ", a year");
  }
}
