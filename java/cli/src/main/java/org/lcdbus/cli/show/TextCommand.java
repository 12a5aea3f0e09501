package org.lcdbus.cli.show;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cli.device.CaptureOptions;
import org.lcdbus.cli.device.DeviceOptions;
import org.lcdbus.cli.device.OpeningOptions;
import org.lcdbus.cli.device.PolicyOptions;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.device.UpkeepOptions;
import org.lcdbus.cli.font.FontFileOptions;
import org.lcdbus.cli.io.Arguments;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.display.RawCodes;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "text",
    description = {
      "Show text in the controller's own characters, or draw large text from a font.",
      OpeningOptions.RESETS
    },
    footer = {
      "%nExamples:",
      "  lcdbus text \"Pump 2\" \"ready\" -m rc0802a1 -d ftdi://ftdi:232h/1",
      "  lcdbus text PASS --font DejaVuSans.ttf --size 64 --align centre",
      Subcommand.STATUSES
    })
public final class TextCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "LINE",
      description =
          "The text: one argument for each row, from the top. Give - alone to show each"
              + " line of standard input as it arrives, scrolling when the screen is full. Put"
              + " -- before a row that starts with a dash.")
  List<String> lines = new ArrayList<>();

  @Option(
      names = "--row",
      paramLabel = "N",
      description =
          "Write only this row, counting from 0. Add --keep to leave the other rows as"
              + " they are.")
  @Nullable Integer row;

  @Option(
      names = "--escapes",
      description =
          "Send \\xHH in the text as the controller's character code HH, in hexadecimal."
              + " Write \\\\ for a backslash.")
  boolean escapes;

  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final OpeningOptions opening = new OpeningOptions();
  @Mixin final PolicyOptions policy = new PolicyOptions();

  @Option(
      names = "--font",
      paramLabel = "FILE",
      description =
          "Take the characters that the controller's ROM lacks from this font, in any"
              + " format that 'font flash' reads. If they do not fit a graphic module's"
              + " character RAM, the text is drawn as a picture.")
  @Nullable Path font;

  @Mixin final FontFileOptions reading = new FontFileOptions();
  @Mixin final DrawingOptions drawing = new DrawingOptions();

  @Option(
      names = "--verify",
      description =
          "Read the text back from the module, and fail if it differs. This needs a cable"
              + " that can read.")
  boolean verify;

  @Mixin final UpkeepOptions.ForRun upkeep = new UpkeepOptions.ForRun();
  @Mixin final CaptureOptions capture = new CaptureOptions();

  @Spec @Nullable CommandSpec spec;

  @Override
  public void run(Printer printer) {
    Target target = opening.applyTo(policy.applyTo(device.target()), printer);
    if (drawing.isAsked()) {
      checkDrawing(target);
    } else if (target.connection().writePolicy() == WritePolicy.FLIP) {
      throw new InputException(
          "only pictures are flipped by the flip policy; use --flicker-free or another policy for text");
    }
    if (verify) {
      target.requireReadable("--verify");
    }
    upkeep.check();
    capture.check(target, Stream.concat(device.files().stream(), Stream.ofNullable(font)).toList());
    if (font == null) {
      reading.noteUnused(printer);
    }
    BitmapFont glyphs = font == null ? null : reading.read(font, printer);
    TextPlanner planner = new TextPlanner(target, glyphs, drawing, row, printer);
    if (readsInput()) {
      showInput(printer, target, planner);
    } else {
      showArguments(printer, target, planner);
    }
  }

  private void checkDrawing(Target target) {
    if (!target.module().controller().isGraphic()) {
      throw new InputException(
          target.module()
              + " shows only characters; leave out --draw, --scale, --align and --valign");
    }
    if (escapes) {
      throw new InputException(
          "drawn text has none of the controller's codes; leave out --escapes");
    }
    if (font == null) {
      throw new InputException("text is drawn from a font; add --font FILE");
    }
  }

  /** A dash is a row like any other after {@code --}, or among several. */
  private boolean readsInput() {
    List<String> args = requireNonNull(spec).root().commandLine().getParseResult().originalArgs();
    return lines.equals(List.of("-"))
        && !args.subList(args.size() - 2, args.size()).equals(List.of("--", "-"));
  }

  private void showArguments(Printer printer, Target target, TextPlanner planner) {
    List<String> rows = Arguments.rows(lines);
    if (row != null && rows.size() != 1) {
      throw new InputException(
          "--row writes one row, and " + rows.size() + " are given; quote text that has spaces");
    }
    TextScreen screen =
        planner.exactly(escapes ? rows.stream().map(RawCodes::unescape).toList() : rows);
    TextTally.Report report;
    try (TextPanel panel = new TextPanel(target, upkeep, planner.draws(), capture, printer)) {
      panel.show(screen, verify);
      if (upkeep.scrubs()) {
        printer.progress("The text is shown, and is scrubbed until Ctrl-C");
        panel.hold();
      }
      report = panel.finish();
    }
    printer.result("text", report.json().putAll(capture.toJson()), report::text);
  }

  private void showInput(Printer printer, Target target, TextPlanner planner) {
    TextTally.Report report;
    TextPipe pipe;
    try (TextDisplay rehearsal = target.rehearsal()) {
      TextLayout layout = planner.forPipe(rehearsal);
      pipe = new TextPipe(escapes ? new EscapedLayout(layout) : layout, printer);
      try (TextPanel panel = new TextPanel(target, upkeep, planner.draws(), capture, printer)) {
        pipe.play(panel, verify);
        report = panel.finish();
      }
    }
    printer.result(
        "text",
        report.json().putAll(pipe.toJson()).putAll(capture.toJson()),
        () -> report.text() + pipe.toText());
  }
}
