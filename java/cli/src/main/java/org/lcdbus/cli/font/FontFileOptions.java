package org.lcdbus.cli.font;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.DotOrder;
import org.lcdbus.font.FontOptions;
import org.lcdbus.font.Fonts;
import picocli.CommandLine.Option;

/** The options that tell what a font file does not. */
public final class FontFileOptions {
  @Option(
      names = "--size",
      paramLabel = "N|WxH",
      description = "Dots to the em for TTF and OTF; a glyph's width and height for a C array or a sheet.")
  @Nullable String size;

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description =
          "What a bitmap font's codes mean, such as cp437 or KOI8-R. Default: the file's.")
  @Nullable String charset;

  @Option(
      names = "--array",
      paramLabel = "NAME",
      split = ",",
      description = "Which C arrays to read, in order.")
  List<String> arrays = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "HOW",
      description = "A C array's dots: ${COMPLETION-CANDIDATES}.")
  @Nullable DotOrder order;

  @Option(
      names = "--first",
      paramLabel = "CHAR",
      description = "A C array's or a sheet's first character, such as A, 0x20 or U+E000.")
  @Nullable String first;

  @Option(
      names = "--invert",
      negatable = true,
      description = "Whether a C array's clear bits, or a sheet's light pixels, are the ink.")
  @Nullable Boolean invert;

  @Option(
      names = "--widths",
      negatable = true,
      description = "Whether a width leads each glyph of a C array.")
  @Nullable Boolean widths;

  @Option(
      names = "--header",
      paramLabel = "N",
      description = "How many numbers to skip at the start of a C array.")
  @Nullable Integer header;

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
