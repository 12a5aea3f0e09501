package org.lcdbus.cli.font;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.DotOrder;
import org.lcdbus.font.FontOptions;
import org.lcdbus.font.Fonts;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that tell what a font file does not. */
public final class FontFileOptions {
  @Option(
      names = "--size",
      paramLabel = "N|WxH",
      description =
          "The font's size in dots. Give N for TTF, OTF and OTB (dots to the em) or for"
              + " FON (the height). Give one glyph's WxH for a C array or a picture of glyphs.")
  @Nullable String size;

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description =
          "The character set of a bitmap font, such as cp437 or KOI8-R. Give it if the"
              + " wrong characters appear. Default: the set that the file names.")
  @Nullable String charset;

  @Option(
      names = "--array",
      paramLabel = "NAME",
      split = ",",
      description = "The C arrays to read, in order, if the file has several.")
  List<String> arrays = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "HOW",
      description =
          "The order of the dots in a C array: ${COMPLETION-CANDIDATES}. Try another"
              + " order if the glyphs look turned or torn.")
  @Nullable DotOrder order;

  @Option(
      names = "--first",
      paramLabel = "CHAR",
      description =
          "The character of the first glyph in a C array or a picture of glyphs, such as"
              + " A, 0x20 or U+E000.")
  @Nullable String first;

  @Option(
      names = "--invert",
      negatable = true,
      description =
          "Take a C array's 0 bits, or a picture's light pixels, as the ink. Use this if"
              + " the glyphs come out as negatives. Default: judged from the file.")
  @Nullable Boolean invert;

  @Option(
      names = "--widths",
      negatable = true,
      description =
          "Take the first number of each glyph in a C array as the glyph's width."
              + " Default: judged from the file.")
  @Nullable Boolean widths;

  @Option(
      names = "--header",
      paramLabel = "N",
      description = "Skip this many numbers at the start of a C array, if the array has a header.")
  @Nullable Integer header;

  @Spec @Nullable CommandSpec own;

  /** Names those of these options that were given although there is no font. */
  public void noteUnused(Printer printer) {
    printer.ignored(
        "there is no --font",
        Objects.requireNonNull(own).options().stream()
            .map(OptionSpec::longestName)
            .toArray(String[]::new));
  }

  /** Reads a font, and prints its notices. */
  public BitmapFont read(Path file, Printer printer) {
    FontOptions options = FontOptions.defaults().withArrays(arrays.toArray(String[]::new));
    options = size == null ? options : options.withSize(size);
    options = charset == null ? options : options.withCharset(charset);
    options = order == null ? options : options.withOrder(order);
    options = first == null ? options : options.withFirst(first);
    options = invert == null ? options : options.withInvert(invert);
    options = widths == null ? options : options.withWidths(widths);
    options = header == null ? options : options.withHeader(header);
    BitmapFont font = Fonts.read(file, options);
    font.notices().forEach(printer::notice);
    return font;
  }
}
