package org.lcdbus.internal.source;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.function.Consumer;

/** Splits C source into tokens, and hands its comments to a listener. */
final class Lexer {
  static final String END = "";

  private static final String PAIRS = " << >> <= >= == != && || ++ -- += -= |= &= ^= ";

  private final String text;
  private final Consumer<String> comments;
  private int at;
  private int line = 1;

  Lexer(String text, Consumer<String> comments) {
    this.text = text;
    this.comments = comments;
  }

  int line() {
    return line;
  }

  /** Returns a word, a number, a quoted literal, an operator, or {@link #END}. */
  String next() {
    return next(false);
  }

  /** Returns the next token of a preprocessor line, or {@link #END} after its last. */
  String nextInLine() {
    return next(true);
  }

  private String next(boolean inLine) {
    while (at < text.length()) {
      char first = text.charAt(at);
      int start = at;
      if (first == '\n' && inLine) {
        return END;
      } else if (first <= ' ' || first == '\u00A0' || first == '\uFEFF') {
        moveTo(at + 1);
      } else if (text.startsWith("\\\n", at)) {
        moveTo(at + 2);
      } else if (text.startsWith("//", at)) {
        int end = text.indexOf('\n', at);
        moveTo(end < 0 ? text.length() : end);
        comments.accept(text.substring(start + 2, at));
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        comments.accept(text.substring(start + 2, end < 0 ? text.length() : end));
        moveTo(end < 0 ? text.length() : end + 2);
      } else {
        skipToken(first);
        return text.substring(start, at);
      }
    }
    return END;
  }

  private void skipToken(char first) {
    at++;
    if (first == '"' || first == '\'') {
      while (at < text.length() && text.charAt(at) != first && text.charAt(at) != '\n') {
        moveTo(Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1)));
      }
      at += at < text.length() && text.charAt(at) == first ? 1 : 0;
    } else if (isWord(first)) {
      while (at < text.length() && isWord(text.charAt(at))) {
        at++;
      }
    } else if (first != ',' && at < text.length()) {
      at += PAIRS.contains(" " + first + text.charAt(at) + " ") ? 1 : 0;
    }
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }

  static boolean isWord(char each) {
    return each == '_' || (each < 128 && Character.isLetterOrDigit(each));
  }

  /** Returns the bytes between the quotes of a literal. */
  static byte[] unquote(String literal) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int end = literal.length() - 1;
    for (int at = 1; at < end; ) {
      char each = literal.charAt(at++);
      if (each != '\\') {
        bytes.write(each);
        continue;
      }
      char kind = literal.charAt(at);
      int radix = kind == 'x' ? 16 : 8;
      at += kind == 'x' ? 1 : 0;
      int start = at;
      int value = 0;
      while (at < end && (radix == 16 || at < start + 3) && isDigit(literal.charAt(at), radix)) {
        value = value * radix + HexFormat.fromHexDigit(literal.charAt(at++));
      }
      if (at > start || kind == 'x') {
        bytes.write(value);
        continue;
      }
      at++;
      if (kind != '\n') {
        int control = "abtnvfr".indexOf(kind);
        bytes.write(control < 0 ? kind : 7 + control);
      }
    }
    return bytes.toByteArray();
  }

  private static boolean isDigit(char each, int radix) {
    return HexFormat.isHexDigit(each) && HexFormat.fromHexDigit(each) < radix;
  }
}
