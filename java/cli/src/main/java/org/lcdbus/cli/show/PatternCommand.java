package org.lcdbus.cli.show;

import java.time.Duration;
import org.lcdbus.Lcd;
import org.lcdbus.cli.device.CaptureOptions;
import org.lcdbus.cli.device.DeviceOptions;
import org.lcdbus.cli.device.Opened;
import org.lcdbus.cli.device.OpeningOptions;
import org.lcdbus.cli.device.PolicyOptions;
import org.lcdbus.cli.device.PolicyReport;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.display.Display;
import org.lcdbus.selftest.TestPattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "pattern",
    description = {
      "Show a built-in test pattern, and leave it on the panel.",
      OpeningOptions.RESETS
    },
    footer = {
      "%nExamples:",
      "  lcdbus pattern chequer -m bg320240f -d ftdi://ftdi:232h/1 --verify",
      "  lcdbus pattern card --png card.png",
      Subcommand.STATUSES
    })
public final class PatternCommand implements Subcommand {
  @Parameters(
      paramLabel = "NAME",
      description =
          "The pattern: black, white, chequer (single pixels), stripes (single columns),"
              + " border, grid (every eighth row and column) or card (the self-test's card).")
  String name = "";

  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final OpeningOptions opening = new OpeningOptions();
  @Mixin final PolicyOptions policy = new PolicyOptions();

  @Option(
      names = "--verify",
      description =
          "Read the pattern back from the module, and fail if it differs. This needs a"
              + " cable that can read.")
  boolean verify;

  @Mixin final CaptureOptions capture = new CaptureOptions();

  @Override
  public void run(Printer printer) {
    TestPattern pattern = TestPattern.parse(name);
    Target target = opening.applyTo(policy.applyTo(device.target()), printer);
    if (verify) {
      target.requireReadable("--verify");
    }
    capture.check(target, device.files());

    Json json = target.toJson().put("pattern", pattern).put("verifiedFrames", verify ? 1 : 0);
    String remarks;
    try (Opened<Display> opened =
        new Opened<>(target, capture, printer, Lcd::text, Display::close)) {
      Display display = opened.display();
      if (verify) {
        opened.requireReadable(display, "--verify");
      }
      opened.beginUpdate();
      pattern.showOn(display);
      opened.shown(Duration.ZERO);
      if (verify) {
        opened.verify(display);
      }
      PolicyReport used =
          new PolicyReport(
              target.connection(), display.traffic().cutBursts(), display.traffic().lateStrobes());
      json.putAll(used.toJson()).putAll(opened.collisions().toJson());
      remarks = used.toText() + opened.collisions().toText(verify).map("\n"::concat).orElse("");
    }
    printer.result(
        "pattern",
        json.putAll(capture.toJson()),
        () ->
            String.format(
                "Pattern %s shown%s on %s through %s%s",
                pattern, verify ? " and verified" : "", target.module(), target.device(), remarks));
  }
}
