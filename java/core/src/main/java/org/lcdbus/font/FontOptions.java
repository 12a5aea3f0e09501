package org.lcdbus.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;

/**
 * What a font file may not say of itself. It is immutable. An option that does not suit the file is
 * an error, and messages call each by its flag on the command line.
 */
public final class FontOptions {
  // Each is set only on a fresh copy, before that is returned.
  private static final Pattern SIZE = Pattern.compile("(\\d{1,6})(?: *[xX×] *(\\d{1,6}))?");
  private static final Pattern CODE = Pattern.compile("(?i)(?:0x|U\\+)(\\p{XDigit}{1,6})");

  int size;
  int width;
  int height;
  @Nullable DotOrder order;
  @Nullable Boolean invert;
  @Nullable Boolean widths;
  @Nullable Integer first;
  @Nullable Integer header;
  List<String> arrays = List.of();
  @Nullable Encoding charset;

  private FontOptions() {}

  /** Returns options that leave everything to the file. */
  public static FontOptions defaults() {
    return new FontOptions();
  }

  /**
   * Returns a copy that takes so many dots to the em, or a Windows font's height: {@code --size N}.
   */
  public FontOptions withSize(int dots) {
    FontOptions copy = copy();
    copy.size = side(dots);
    return copy;
  }

  /**
   * Returns a copy that takes an array's or a sheet's glyphs to be of this size: {@code --size
   * WxH}.
   */
  public FontOptions withSize(int width, int height) {
    FontOptions copy = copy();
    copy.width = side(width);
    copy.height = side(height);
    return copy;
  }

  /** Returns a copy with a size as it is typed, such as {@code 12} or {@code 5x8}. */
  public FontOptions withSize(String text) {
    Matcher typed = SIZE.matcher(text.strip());
    if (!typed.matches()) {
      throw new InputException("--size '" + text + "' is no size; give a size such as 12 or 5x8");
    }
    int dots = Integer.parseInt(typed.group(1));
    return typed.group(2) == null
        ? withSize(dots)
        : withSize(dots, Integer.parseInt(typed.group(2)));
  }

  /** Returns a copy that takes a C array's dots in this order: {@code --order}. */
  public FontOptions withOrder(DotOrder order) {
    FontOptions copy = copy();
    copy.order = Objects.requireNonNull(order);
    return copy;
  }

  /**
   * Returns a copy that says whether a C array's clear bits are the dark ones: {@code --invert}.
   */
  public FontOptions withInvert(boolean invert) {
    FontOptions copy = copy();
    copy.invert = invert;
    return copy;
  }

  /** Returns a copy that says whether a width leads each glyph of a C array: {@code --widths}. */
  public FontOptions withWidths(boolean widths) {
    FontOptions copy = copy();
    copy.widths = widths;
    return copy;
  }

  /** Returns a copy that numbers a C array's glyphs from this code on: {@code --first}. */
  public FontOptions withFirst(int code) {
    if (!Character.isValidCodePoint(code)) {
      throw new InputException("the first character must be from U+0000 to U+10FFFF");
    }
    FontOptions copy = copy();
    copy.first = code;
    return copy;
  }

  /**
   * Returns a copy with a first character as it is typed, such as {@code A} or {@code 0x20}. Bare
   * digits are refused: 0 might be a code or a character, and 32 decimal or hexadecimal.
   */
  public FontOptions withFirst(String text) {
    Matcher code = CODE.matcher(text);
    if (code.matches()) {
      return withFirst(Integer.parseInt(code.group(1), 16));
    }
    if (text.codePoints().count() != 1 || text.matches("[\\d\\uFFFD]")) {
      throw new InputException(
          "--first '"
              + text
              + "' is unclear; give a letter, or a code such as 0x20 for a space or 0x30 for the digit 0");
    }
    return withFirst(text.codePointAt(0));
  }

  /**
   * Returns a copy that skips so many numbers at the start of a C array, and looks for no header
   * that it knows: {@code --header}.
   */
  public FontOptions withHeader(int numbers) {
    if (numbers < 0 || numbers > Limits.SOURCE_BYTES) {
      throw new InputException(
          "--header "
              + numbers
              + " is impossible; give the count of numbers before the first glyph");
    }
    FontOptions copy = copy();
    copy.header = numbers;
    return copy;
  }

  /** Returns a copy that reads the C arrays of these names, in this order: {@code --array}. */
  public FontOptions withArrays(String... names) {
    FontOptions copy = copy();
    copy.arrays = List.of(names);
    return copy;
  }

  /**
   * Returns a copy that takes a bitmap font's codes to be in a charset, whatever the file says:
   * {@code --charset}.
   *
   * @param name an X11 or Java name, such as {@code KOI8-R}, {@code cp437} or {@code unicode}
   */
  public FontOptions withCharset(String name) {
    FontOptions copy = copy();
    copy.charset =
        Encoding.named(name)
            .orElseThrow(
                () ->
                    new InputException(
                        "'"
                            + name
                            + "' is no known charset"
                            + Encoding.unknownRemark()
                            + "; give one such as unicode, ISO8859-2, KOI8-R, cp437 or cp1251"));
    return copy;
  }

  /** Refuses every option that is set, but for those with the given flags. */
  void allow(FontFile file, String format, String... flags) {
    List<String> given = new ArrayList<>();
    note(given, size > 0, "--size N");
    note(given, width > 0, "--size WxH");
    note(given, order != null, "--order");
    note(given, invert != null, "--invert");
    note(given, widths != null, "--widths");
    note(given, first != null, "--first");
    note(given, !arrays.isEmpty(), "--array");
    note(given, header != null, "--header");
    note(given, charset != null, "--charset");
    given.removeAll(List.of(flags));
    if (!given.isEmpty()) {
      throw file.refuse(
          String.format(
              "is %s, which takes no %s; it takes %s",
              format,
              String.join(" or ", given),
              flags.length == 0 ? "no options" : "only " + String.join(", ", flags)));
    }
  }

  private static void note(List<String> given, boolean set, String flag) {
    if (set) {
      given.add(flag);
    }
  }

  private static int side(int dots) {
    if (dots < 1 || dots > Limits.SIDE) {
      throw new InputException(
          "a font size of " + dots + " is impossible; give 1 to " + Limits.SIDE + " dots");
    }
    return dots;
  }

  private FontOptions copy() {
    FontOptions copy = new FontOptions();
    copy.size = size;
    copy.width = width;
    copy.height = height;
    copy.order = order;
    copy.invert = invert;
    copy.widths = widths;
    copy.first = first;
    copy.header = header;
    copy.arrays = arrays;
    copy.charset = charset;
    return copy;
  }
}
