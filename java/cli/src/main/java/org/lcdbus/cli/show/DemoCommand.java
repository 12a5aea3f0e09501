package org.lcdbus.cli.show;

import java.time.Duration;
import java.util.List;
import org.lcdbus.cli.device.CaptureOptions;
import org.lcdbus.cli.device.DeviceOptions;
import org.lcdbus.cli.device.OpeningOptions;
import org.lcdbus.cli.device.PolicyOptions;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.device.UpkeepOptions;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.cli.io.Terminal;
import org.lcdbus.frame.Frame;
import org.lcdbus.player.Player;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "demo",
    description = {
      "Play a short animation, by default on a simulated panel.",
      OpeningOptions.RESETS
    },
    footer = {
      "%nExamples:",
      "  lcdbus demo",
      "  lcdbus demo -m bg320240f -d ftdi://ftdi:232h/1",
      Subcommand.STATUSES
    })
public final class DemoCommand implements Subcommand {
  private static final Duration PICTURE_DELAY = Duration.ofMillis(60);

  /** The glass of a character module is slow, and a faster marquee smears. */
  private static final Duration TEXT_DELAY = Duration.ofMillis(200);

  /** The summary and the prompt, which share the screen with the picture. */
  private static final int OTHER_ROWS = 6;

  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final OpeningOptions opening = new OpeningOptions();
  @Mixin final PolicyOptions policy = new PolicyOptions();
  @Mixin final CaptureOptions capture = new CaptureOptions();

  @Override
  public void run(Printer printer) {
    Target target = opening.applyTo(policy.applyTo(device.target()), printer);
    capture.check(target, device.files());
    // Frames that nobody watches need no delay.
    boolean watched = !target.simulated() || printer.canAnimate() || capture.gif != null;
    if (target.module().controller().isGraphic()) {
      playPictures(printer, target, watched ? PICTURE_DELAY : Duration.ZERO);
    } else {
      playText(printer, target, watched ? TEXT_DELAY : Duration.ZERO);
    }
  }

  private void playText(Printer printer, Target target, Duration delay) {
    Terminal terminal = printer.terminal();
    TextTally.Report report;
    try (TextPanel panel =
        new TextPanel(target, new UpkeepOptions.ForRun(), false, capture, printer)) {
      int n = 0;
      do {
        List<String> rows = DemoText.screen(++n, target.module().width(), target.module().height());
        panel.show(display -> display.show(rows), delay, false);
        printer.animate(() -> panel.picture(terminal.utf8()));
      } while (n < DemoText.SCREENS && terminal.interruption().sleep(delay.toNanos()));
      report = panel.finish();
    }
    printer.result("demo", report.json().putAll(capture.toJson()), report::text);
  }

  private void playPictures(Printer printer, Target target, Duration delay) {
    DemoAnimation source =
        new DemoAnimation(target.module().width(), target.module().height(), delay);
    Summary summary;
    String picture;
    try (Panel panel = new Panel(target, new Player(), capture, printer)) {
      panel.play(
          source,
          false,
          () -> printer.animate(() -> panel.glass().map(glass -> draw(printer, glass)).orElse("")));
      summary = panel.summary();
      picture = draw(printer, panel.glass().orElseGet(source::frame));
    }
    printer.result(
        "demo", summary.toJson().putAll(capture.toJson()), () -> picture + summary.toText());
  }

  private String draw(Printer printer, Frame frame) {
    Terminal terminal = printer.terminal();
    Console console = terminal.console();
    return printer.canAnimate()
        ? TextPicture.of(frame, terminal.utf8(), console.columns(), console.rows() - OTHER_ROWS)
        : TextPicture.of(frame, terminal.utf8());
  }
}
