package org.lcdbus.cli.device;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Converters;
import org.lcdbus.cli.io.OptionalNumber;
import org.lcdbus.player.Player;
import org.lcdbus.player.SharedDisplay;
import picocli.CommandLine.Option;

/** The options that keep a display going for a long time. */
public abstract class UpkeepOptions {
  @Option(
      names = "--scrub",
      paramLabel = "SECONDS",
      description =
          "Send the set-up and the content again at this interval, to repair a panel that"
              + " electrical noise has garbled. 'text' then runs until Ctrl-C. Default: never.")
  @Nullable Double scrub;

  /** A run ends at a device error, unless it is asked to reconnect. */
  public static final class ForRun extends UpkeepOptions {
    @Option(
        names = "--reconnect",
        arity = "0..1",
        paramLabel = "SECONDS",
        fallbackValue = "60",
        preprocessor = OptionalNumber.class,
        description =
            "After a device error, such as an unplugged adapter, try to reconnect for this"
                + " long, or for 60 seconds if you give no number. Without this option, the error"
                + " ends the command.")
    @Nullable Double reconnect;

    @Override
    Optional<Duration> patience() {
      return Optional.ofNullable(reconnect).map(seconds -> upToAYear("--reconnect", seconds));
    }
  }

  /** A server always reconnects, but a client waits only briefly for that. */
  public static final class ForServer extends UpkeepOptions {
    @Option(
        names = "--reconnect",
        paramLabel = "SECONDS",
        description =
            "After a device error, let a request try to reconnect for this long, up to 20"
                + " seconds. Default: 1. The server itself never stops trying.")
    Double reconnect = 1.0;

    @Override
    Optional<Duration> patience() {
      return Optional.of(Converters.seconds("--reconnect", reconnect, 20, ""));
    }
  }

  abstract Optional<Duration> patience();

  public boolean isAsked() {
    return patience().isPresent() || scrubs();
  }

  public boolean scrubs() {
    return scrub != null;
  }

  /** Refuses a time that is out of range, while nothing is open yet. */
  public void check() {
    apply(unused -> {}, unused -> {});
  }

  public void applyTo(Player player) {
    apply(player::reconnect, player::scrub);
  }

  public void applyTo(SharedDisplay shared) {
    apply(shared::reconnect, shared::scrub);
  }

  private void apply(Consumer<Duration> patience, Consumer<Duration> period) {
    patience().ifPresent(patience);
    if (scrub != null) {
      period.accept(upToAYear("--scrub", scrub));
    }
  }

  private static Duration upToAYear(String option, double seconds) {
    return Converters.seconds(option, seconds, 365 * 86_400, ", a year");
  }
}
