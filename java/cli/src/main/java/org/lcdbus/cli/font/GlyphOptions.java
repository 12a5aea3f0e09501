package org.lcdbus.cli.font;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Store;
import org.lcdbus.cli.io.Arguments;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Characters;
import org.lcdbus.module.ModuleSpec;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every {@code font} command takes: a font, a choice of its characters, and a store. */
public final class GlyphOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "A font: BDF, PCF, PSF, Unifont hex, TTF, OTF, OTB, Windows FON or FNT, C"
              + " source (such as an Adafruit GFX font or an Arduino sketch), or a picture of"
              + " glyphs. The file may be gzipped.")
  Path file = Path.of("");

  @Option(
      names = "--chars",
      paramLabel = "STRING",
      description =
          "Take these characters, in this order. Without --chars, --range or"
              + " --chars-file, the whole font is taken.")
  List<String> strings = new ArrayList<>();

  @Option(
      names = "--range",
      paramLabel = "CODES",
      description =
          "Take the characters with these hexadecimal Unicode values, such as 20-7E,B0 or"
              + " U+0410-U+044F. They follow those of --chars.")
  List<String> ranges = new ArrayList<>();

  @Option(
      names = "--chars-file",
      paramLabel = "FILE",
      description =
          "Take the characters that appear in this UTF-8 or UTF-16 text file. They follow"
              + " those of --range.")
  List<Path> texts = new ArrayList<>();

  @Option(
      names = "--skip-missing",
      description =
          "Leave out the chosen characters that the font lacks, and name them in a note."
              + " Without this option, a missing character is an error.")
  boolean skipMissing;

  @Option(
      names = "--store",
      paramLabel = "WHERE",
      description =
          "The part of the module's memory that takes the glyphs:"
              + " ${COMPLETION-CANDIDATES}. Default: the first store that has room for them.")
  @Nullable Store store;

  @Mixin final FontFileOptions reading = new FontFileOptions();

  /** Reads the chosen characters, and prints the notices. */
  public BitmapFont font(Printer printer) {
    if (strings.isEmpty() && ranges.isEmpty() && texts.isEmpty()) {
      printer.ignored("no characters are chosen", "--skip-missing");
    }
    BitmapFont font = select(reading.read(file, printer));
    font.notices().forEach(printer::notice);
    return font;
  }

  CgramImage image(ModuleSpec module, Printer printer) {
    BitmapFont font = font(printer);
    return store == null ? CgramImage.of(module, font) : CgramImage.of(module, font, store);
  }

  /** Returns the files that are read, which no output may replace. */
  List<Path> files() {
    return Stream.concat(Stream.of(file), texts.stream()).toList();
  }

  /** Adds the module, in case it names a file. */
  List<Path> filesWith(@Nullable String module) {
    return Stream.concat(files().stream(), Stream.ofNullable(module).map(Path::of)).toList();
  }

  /** Returns the chosen characters of a font. Its notices then name any that were skipped. */
  private BitmapFont select(BitmapFont font) {
    if (strings.isEmpty() && ranges.isEmpty() && texts.isEmpty()) {
      return font.selectAll();
    }
    StringBuilder chosen = new StringBuilder();
    for (String string : strings) {
      Arguments.requireText(string, "--chars '" + string + "'");
      chosen.append(Characters.ofText(string));
    }
    ranges.forEach(range -> chosen.append(Characters.ofRanges(range)));
    texts.forEach(file -> chosen.append(Characters.ofFile(file)));
    return skipMissing ? font.selectPresent(chosen.toString()) : font.select(chosen.toString());
  }
}
