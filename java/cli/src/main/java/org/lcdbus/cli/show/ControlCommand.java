package org.lcdbus.cli.show;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdbus.Lcd;
import org.lcdbus.cli.device.CaptureOptions;
import org.lcdbus.cli.device.DeviceOptions;
import org.lcdbus.cli.device.Opened;
import org.lcdbus.cli.device.OpeningOptions;
import org.lcdbus.cli.device.Switch;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.display.Display;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that make one call on a display of any kind. */
public abstract class ControlCommand implements Subcommand {
  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final CaptureOptions capture = new CaptureOptions();

  /** Opens the display, acts on it, and reports. Only a command that switches has a state. */
  final void control(
      Printer printer,
      String name,
      @Nullable Switch state,
      Target target,
      Consumer<Display> action) {
    capture.check(target, device.files());
    Target strict = new Target(target.connection().withStrictAddress(true));
    try (Opened<Display> opened =
        new Opened<>(strict, capture, printer, Lcd::text, Display::close)) {
      opened.beginUpdate();
      action.accept(opened.display());
      opened.shown(Duration.ZERO);
    }
    Json json = target.toJson().putAll(capture.toJson());
    String done =
        state == null ? "cleared" : name + " turned " + state.name().toLowerCase(Locale.ROOT);
    printer.result(
        name,
        state == null ? json : json.put("on", state == Switch.ON),
        () -> target.connection() + ": " + done);
  }

  @Command(
      name = "clear",
      description = {
        "Blank the picture and the text.",
        "This command also resets the module, unless you give --keep."
      })
  public static final class Clear extends ControlCommand {
    @Mixin final OpeningOptions opening = new OpeningOptions();

    @Override
    public void run(Printer printer) {
      control(printer, "clear", null, opening.applyTo(device.target(), printer), Display::clear);
    }
  }

  @Command(
      name = "display",
      description = {
        "Turn the panel on or off without losing its content.",
        "The module is not reset, as if --keep were given. An earlier command must have"
            + " set the module up."
      },
      footer = {
        "%nExample:",
        "  lcdbus display off -m bg320240f -d ftdi://ftdi:232h/1",
        Subcommand.STATUSES
      })
  public static final class Glass extends ControlCommand {
    @Parameters(
        paramLabel = "on|off",
        description = "'off' hides the content, and 'on' shows it again.")
    Switch state = Switch.ON;

    @Mixin final OpeningOptions opening = new OpeningOptions();

    @Override
    public void run(Printer printer) {
      Target target = opening.applyKeeping(device.target(), printer);
      control(printer, "display", state, target, display -> display.setOn(state == Switch.ON));
    }
  }

  @Command(
      name = "backlight",
      description = {
        "Turn the backlight on or off without changing the panel's content.",
        "The module is not reset, as if --keep were given. An earlier command must have"
            + " set the module up.",
        "The wiring must have a backlight line. An FT232H holds that line only while a"
            + " command is running."
      },
      footer = {
        "%nExample:",
        "  lcdbus backlight off -m rc0802a1 -d sim:parport -w winamp-backlight",
        Subcommand.STATUSES
      })
  public static final class Backlight extends ControlCommand {
    @Parameters(paramLabel = "on|off", description = "The new state of the backlight.")
    Switch state = Switch.ON;

    @Option(
        names = "--keep",
        description = "This option has no effect, because this command never resets the module.")
    boolean keep;

    @Override
    public void run(Printer printer) {
      Target target = device.target();
      target.requireBacklight();
      target = OpeningOptions.apply(target, true, state, printer);
      control(
          printer, "backlight", state, target, display -> display.setBacklight(state == Switch.ON));
    }
  }
}
