package org.lcdbus.production;

import java.util.function.IntPredicate;

/** What a scanner or a person types, without what came along with it. */
final class Serials {
  /** Scanners add line ends and tabs, and some put STX and ETX around each code. */
  private static final IntPredicate PADDING =
      c ->
          Character.isSpaceChar(c)
              || Character.isISOControl(c)
              || Character.getType(c) == Character.FORMAT;

  private Serials() {}

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && PADDING.test(text.charAt(start))) {
      start++;
    }
    while (end > start && PADDING.test(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }
}
