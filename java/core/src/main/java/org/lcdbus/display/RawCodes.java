package org.lcdbus.display;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.CodePoints;

/**
 * Puts a controller's own character codes into the text of a {@link TextDisplay}, whatever its ROM
 * has there. The private-use characters U+10FE00 to U+10FEFF stand for codes 00h to FFh.
 *
 * <p>An HD44780 takes every code, and 00h to 0Fh are its CGRAM. An RA8835 takes 00h to 7Fh and A0h
 * to DFh. An RA8863 takes 00h to 7Fh, where "A" is 21h. An RA8806A takes the codes of its first
 * half-size block, which is ISO 8859-1.
 */
public final class RawCodes {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|(\\\\))?");

  private RawCodes() {}

  /** Returns the text that sends one code, from 0 to 255. */
  public static String of(int code) {
    if (code < 0 || code > 0xFF) {
      throw new InputException("a character code is 0 to 255, not " + code);
    }
    return Character.toString(CodePoints.FIRST_RAW + code);
  }

  /**
   * Turns each {@code \xHH} into that code, and each pair of backslashes into one.
   *
   * @throws InputException if a backslash begins anything else
   */
  public static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              if (escape.group(1) != null) {
                return of(Integer.parseInt(escape.group(1), 16));
              }
              if (escape.group(2) == null) {
                throw new InputException(
                    "a backslash begins no escape; write a code as \\xDF and a backslash as \\\\");
              }
              return Matcher.quoteReplacement("\\");
            });
  }
}
