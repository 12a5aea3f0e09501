package org.lcdbus.cli.show;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cli.device.CaptureOptions;
import org.lcdbus.cli.device.DeviceOptions;
import org.lcdbus.cli.device.OpeningOptions;
import org.lcdbus.cli.device.PolicyOptions;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.font.FontFileOptions;
import org.lcdbus.cli.io.Arguments;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.font.Characters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "text", description = "Show text through the controller's own character generator.")
public final class TextCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "LINE",
      description = "One row each, from the top. Put -- before a row that starts with a dash.")
  List<String> lines = new ArrayList<>();

  @Option(
      names = "--row",
      paramLabel = "N",
      description =
          "Write only this row, counting from 0. Add --keep to leave the others as they are.")
  @Nullable Integer row;

  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final OpeningOptions opening = new OpeningOptions();
  @Mixin final PolicyOptions policy = new PolicyOptions();

  @Option(
      names = "--font",
      paramLabel = "FILE",
      description = "Flash the characters that the ROM lacks from this font.")
  @Nullable Path font;

  @Mixin final FontFileOptions reading = new FontFileOptions();

  @Option(names = "--verify", description = "Read the text back from the module and compare it.")
  boolean verify;

  @Mixin final CaptureOptions capture = new CaptureOptions();

  @Override
  public void run(Printer printer) {
    Target target = opening.applyTo(policy.applyTo(device.target()), printer);
    if (target.connection().writePolicy() == WritePolicy.FLIP) {
      throw new InputException(
          "only pictures are flipped; use --flicker-free or another policy for text");
    }
    if (verify) {
      target.requireReadable("--verify");
    }
    capture.check(target, Stream.concat(device.files().stream(), Stream.ofNullable(font)).toList());
    List<String> typed = Arguments.rows(lines);
    if (row != null && typed.size() != 1) {
      throw new InputException(
          "--row writes one row, and " + typed.size() + " are given; quote text that has spaces");
    }
    List<String> rows = font == null ? typed : typed.stream().map(Characters::compose).toList();
    Optional<CgramImage> glyphs =
        font == null && target.simulated() ? Optional.empty() : rehearse(printer, target, rows);

    TextPanel.Report report;
    try (TextPanel panel = new TextPanel(target, capture, printer)) {
      glyphs.ifPresent(panel::flash);
      panel.show(display -> write(display, rows), Duration.ZERO, verify);
      report = panel.report();
    }
    printer.result(
        "text",
        report.json().putAll(capture.toJson()),
        () -> report.toText(printer.terminal().utf8()));
  }

  /** Opening blanks the glass, which text that is then refused must not cost. */
  private Optional<CgramImage> rehearse(Printer printer, Target target, List<String> rows) {
    try (TextDisplay display = target.rehearsal()) {
      Optional<CgramImage> glyphs =
          font == null
              ? Optional.empty()
              : CgramImage.forText(
                  target.module(),
                  reading.read(font, printer),
                  String.join("", rows),
                  display::canShow);
      glyphs.ifPresent(display::flash);
      write(display, rows);
      return glyphs;
    }
  }

  private void write(TextDisplay display, List<String> rows) {
    if (row == null) {
      display.show(rows);
    } else {
      display.showRow(row, rows.get(0));
    }
  }
}
