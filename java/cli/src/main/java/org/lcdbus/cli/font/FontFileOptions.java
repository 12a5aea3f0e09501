package org.lcdbus.cli.font;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Arguments;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.DotOrder;
import org.lcdbus.font.FontOptions;
import org.lcdbus.font.Fonts;
import picocli.CommandLine.Option;

/** The options that tell what a font file does not. */
public final class FontFileOptions {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,6})(?: *[xX×] *(\\d{1,6}))?");
  private static final Pattern CODE = Pattern.compile("(?i)(?:0x|U\\+)(\\p{XDigit}{1,6})");

  @Option(
      names = "--size",
      paramLabel = "N|WxH",
      description = "Dots to the em for TTF and OTF; a glyph's width and height for a C array.")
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
      description = "A C array's first character, such as A, 0x20 or U+E000.")
  @Nullable String first;

  @Option(
      names = "--invert",
      negatable = true,
      description = "Whether a C array's clear bits are the dark ones.")
  @Nullable Boolean invert;

  @Option(
      names = "--widths",
      negatable = true,
      description = "Whether a width leads each glyph of a C array.")
  @Nullable Boolean widths;

  /** Reads a font, and prints its notices. */
  public BitmapFont read(Path file, Printer printer) {
    FontOptions options = FontOptions.defaults().withArrays(arrays.toArray(String[]::new));
    options = size == null ? options : sized(options, size);
    options = charset == null ? options : options.withCharset(charset);
    options = order == null ? options : options.withOrder(order);
    options = first == null ? options : options.withFirst(code(first));
    options = invert == null ? options : options.withInvert(invert);
    options = widths == null ? options : options.withWidths(widths);
    BitmapFont font = Fonts.read(file, options);
    font.notices().forEach(printer::notice);
    return font;
  }

  private static FontOptions sized(FontOptions options, String text) {
    Matcher size = SIZE.matcher(text.strip());
    if (!size.matches()) {
      throw new InputException("--size '" + text + "' is no size; give one such as 12 or 5x8");
    }
    int dots = Integer.parseInt(size.group(1));
    return size.group(2) == null
        ? options.withSize(dots)
        : options.withSize(dots, Integer.parseInt(size.group(2)));
  }

  /** Bare digits are refused: 0 might be a code or a character, and 32 decimal or hexadecimal. */
  private static int code(String text) {
    Matcher code = CODE.matcher(text);
    if (code.matches()) {
      return Integer.parseInt(code.group(1), 16);
    }
    if (text.codePoints().count() != 1 || text.matches("\\d") || Arguments.isGarbled(text)) {
      throw new InputException(
          "--first '"
              + text
              + "' is unclear; give a letter, or a code such as 0x20 for a space or 0x30 for the digit 0");
    }
    return text.codePointAt(0);
  }
}
