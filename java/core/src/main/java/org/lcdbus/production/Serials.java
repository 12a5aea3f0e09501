package org.lcdbus.production;

/** What a scanner or a person types, without what came along with it. */
final class Serials {
  private Serials() {}

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Scanners add line ends and tabs, and some put STX and ETX around each code. */
  private static boolean isPadding(char c) {
    return Character.isSpaceChar(c)
        || Character.isISOControl(c)
        || Character.getType(c) == Character.FORMAT;
  }
}
