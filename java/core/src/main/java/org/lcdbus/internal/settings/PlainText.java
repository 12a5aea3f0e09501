package org.lcdbus.internal.settings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a serial number or a file name from being anything but text, wherever it is written. */
public final class PlainText {
  /** What is invisible, breaks a line or is not XML, and a backslash that looks like an escape. */
  private static final Pattern UNSAFE =
      Pattern.compile(
          "[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]|\\\\(?=u\\p{XDigit}{4})");

  /** A spreadsheet set to another separator would start a cell here, whatever the quotes say. */
  private static final Pattern BEFORE_FORMULA = Pattern.compile("[,;](?=[ \"]*[=+@-])");

  /**
   * All that does not begin like a word or a path, and the words that are dates or truth values.
   */
  private static final Pattern CONVERTED =
      Pattern.compile(
          "(?i)[^\\p{L}/].*|(true|false) *|(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?"
              + "|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)[-/., ]*\\d.*");

  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

  private PlainText() {}

  /** Returns one line, in which a backslash, u and four hex digits stand for a UTF-16 unit. */
  public static String of(String text) {
    return escape(UNSAFE, text);
  }

  /** Returns a cell's value, after an apostrophe if a spreadsheet would run or convert it. */
  public static String cell(String text) {
    String plain = escape(BEFORE_FORMULA, of(text));
    return CONVERTED.matcher(plain).matches() ? "'" + plain : plain;
  }

  /** Returns the text of which {@link #cell} made a value. */
  public static String ofCell(String value) {
    return ESCAPE
        .matcher(value.startsWith("'") ? value.substring(1) : value)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(found.group(1), 16))));
  }

  private static String escape(Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .replaceAll(
            found -> {
              StringBuilder units = new StringBuilder();
              found.group().chars().forEach(unit -> units.append(String.format("\\u%04X", unit)));
              return Matcher.quoteReplacement(units.toString());
            });
  }
}
