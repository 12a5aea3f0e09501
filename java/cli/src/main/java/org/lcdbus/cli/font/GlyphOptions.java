package org.lcdbus.cli.font;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Store;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.module.ModuleSpec;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every {@code font} command takes: a font, a choice of its characters, and a store. */
public final class GlyphOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A font: BDF, PCF, PSF, Unifont hex, TTF, OTF or a C array.")
  Path file = Path.of("");

  @Mixin final SelectionOptions selection = new SelectionOptions();

  @Option(
      names = "--store",
      paramLabel = "WHERE",
      description = "${COMPLETION-CANDIDATES}. Default: the first that holds the glyphs.")
  @Nullable Store store;

  @Mixin final FontFileOptions reading = new FontFileOptions();

  /** Reads the chosen characters, and prints the notices. */
  public BitmapFont font(Printer printer) {
    BitmapFont font = selection.select(reading.read(file, printer));
    font.notices().forEach(printer::notice);
    return font;
  }

  CgramImage image(ModuleSpec module, Printer printer) {
    BitmapFont font = font(printer);
    return store == null ? CgramImage.of(module, font) : CgramImage.of(module, font, store);
  }

  /** Returns the files that are read, which no output may replace. */
  List<Path> files() {
    return Stream.concat(Stream.of(file), selection.files().stream()).toList();
  }

  /** Adds the module, in case it names a file. */
  List<Path> filesWith(@Nullable String module) {
    return Stream.concat(files().stream(), Stream.ofNullable(module).map(Path::of)).toList();
  }
}
