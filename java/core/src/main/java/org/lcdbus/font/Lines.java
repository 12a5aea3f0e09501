package org.lcdbus.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;

/** Walks the lines of a text font, whatever ends them, skipping blank ones. */
final class Lines {
  /** Only a comment can be longer and sound, so the rest of a line is dropped. */
  private static final int LONGEST = 4096;

  private static final int QUOTED = 40;

  private final FontFile file;
  private final byte[] bytes;
  private int at;
  private int number;

  Lines(FontFile file) {
    this.file = file;
    this.bytes = file.bytes();
  }

  /** Returns the next line without the space around it, or null at the end. */
  @Nullable String next() {
    while (at < bytes.length) {
      while (isMark()) {
        at += 3;
      }
      int start = at;
      while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
        at++;
      }
      String line = new String(bytes, start, Math.min(at - start, LONGEST), ISO_8859_1).trim();
      at += at + 1 < bytes.length && bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1;
      number++;
      if (!line.isEmpty()) {
        return line;
      }
    }
    return null;
  }

  int number() {
    return number;
  }

  String place() {
    return "line " + number;
  }

  InputException error(String what) {
    return new InputException(
        file.name() + ", " + place() + ": " + what + "; correct the line, or get the font again");
  }

  /** Quotes a piece of a file so that it is short and cannot steer a terminal. */
  static String quote(String text) {
    String head = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
    return "'" + head.replaceAll("[^ -~]", "?") + "'";
  }

  static boolean isHex(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!HexFormat.isHexDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Tells whether a bit of a string of hexadecimal digits is set. Those past its end are not. */
  static boolean bit(String hex, int index) {
    return index >> 2 < hex.length()
        && (HexFormat.fromHexDigit(hex.charAt(index >> 2)) & 8 >> (index & 3)) != 0;
  }

  private boolean isMark() {
    return at + 2 < bytes.length
        && bytes[at] == (byte) 0xEF
        && bytes[at + 1] == (byte) 0xBB
        && bytes[at + 2] == (byte) 0xBF;
  }
}
