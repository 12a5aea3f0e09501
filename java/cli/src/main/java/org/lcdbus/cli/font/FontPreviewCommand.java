package org.lcdbus.cli.font;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.GlyphSheet;
import org.lcdbus.cli.io.OutputFiles;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.module.ModuleSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "preview",
    description = {
      "Draw a font's glyphs in the terminal or in a PNG file.",
      "No device is opened."
    },
    footer = {
      "%nExample:",
      "  lcdbus font preview DejaVuSans.ttf --size 16 --chars ABC --png sheet.png",
      Subcommand.STATUSES
    })
final class FontPreviewCommand implements Subcommand {
  @Mixin final GlyphOptions glyphs = new GlyphOptions();

  @Option(
      names = {"-m", "--module"},
      paramLabel = "MODULE",
      description = "Show the glyphs in this module's character cells, with their codes.")
  @Nullable String module;

  @Option(
      names = {"--png", "-o", "--output"},
      paramLabel = "FILE",
      description = "Save the glyphs as a PNG picture instead of printing them.")
  @Nullable Path png;

  @Override
  public void run(Printer printer) {
    if (module == null) {
      printer.ignored("no module is named; add -m", "--store");
    }
    CgramImage image = module == null ? null : glyphs.image(ModuleSpec.of(module), printer);
    BitmapFont font = image == null ? glyphs.font(printer) : image.font();
    GlyphSheet sheet = image == null ? GlyphSheet.of(font) : GlyphSheet.of(image);
    if (png != null) {
      new OutputFiles(glyphs.filesWith(module)).check("--png", png);
      OutputFiles.writePng(png, sheet.toImage());
    }
    String summary =
        image == null ? font.codePoints().count() + " glyphs of " + font : image.toString();
    printer.result(
        "font preview",
        (image == null ? FontJson.of(font) : FontJson.of(image)).put("png", png),
        () ->
            png == null
                ? sheet.toText(printer.terminal().console().columns()) + summary
                : summary + ": drawn in " + png);
  }
}
