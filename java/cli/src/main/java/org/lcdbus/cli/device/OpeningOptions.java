package org.lcdbus.cli.device;

import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.error.InputException;
import org.lcdbus.sim.Simulator;
import org.lcdbus.tune.Sweep;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.Signal;
import picocli.CommandLine.Option;

/** The options that say what opening a display does to it. */
public final class OpeningOptions {
  /** The warning in the help of each command that takes these options. */
  public static final String RESETS =
      "This command first resets the module and blanks the panel, unless you give --keep.";

  @Option(
      names = "--keep",
      description =
          "Do not reset the module or blank the panel. An earlier command must have set"
              + " the module up since power-on, with the same -m and -w. 'selftest' and 'tune'"
              + " refuse this option.")
  boolean keep;

  @Option(
      names = "--backlight",
      paramLabel = "on|off",
      description =
          "Turn the backlight on or off when the module is opened. Default: on, even with"
              + " --keep. 'off' needs a wiring with a backlight line.")
  @Nullable Switch backlight;

  /** Returns the target with these options. */
  public Target applyTo(Target target, Printer printer) {
    return apply(target, keep, backlight, printer);
  }

  /** Refuses {@code --keep} for a command that cannot honour it. */
  public void refuseKeep(String reason) {
    if (keep) {
      throw new InputException("--keep cannot be used here, as " + reason + "; leave --keep out");
    }
  }

  /** Returns the target as for a command that always has {@code --keep}. */
  public Target applyKeeping(Target target, Printer printer) {
    return apply(target, true, backlight, printer);
  }

  /** Refuses a backlight that the cable cannot switch, while nothing is open yet. */
  public static Target apply(
      Target target, boolean keep, @Nullable Switch backlight, Printer printer) {
    Connection connection = target.connection();
    boolean wired = connection.pins().has(Signal.BACKLIGHT);
    if (backlight == Switch.OFF) {
      target.requireBacklight();
    }
    if (backlight != null
        && wired
        && connection.pins().link() == Link.FT232H
        && !target.simulated()) {
      printer.notice(
          "a closed FT232H lets the backlight line float high, so the backlight is set only until this command ends");
    }
    if (connection.pins().link() != Link.FT232H) {
      printer.ignored("only an FT232H has a choice of strobes", "--strobes");
    }
    if (!Sweep.appliesTo(target.module())) {
      printer.ignored("the " + target.module().controller() + " shows no snow", "--snow");
    }
    // Only an address that names an existing simulator has a module that was set up before.
    boolean fresh =
        keep
            && target.simulated()
            && !Simulator.of(target.device()).address().equals(target.device());
    if (fresh) {
      printer.notice(
          target.device()
              + " is a new module in each run, so there was nothing to keep and it was set up afresh");
    }
    return new Target(connection.withKeep(keep && !fresh).withBacklight(backlight != Switch.OFF));
  }
}
