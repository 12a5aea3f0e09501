package org.lcdbus.image;

import java.io.EOFException;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Reads X bitmaps: C arrays of bytes, or in the X10 form of 16-bit words, low bit leftmost. Unlike
 * {@link ArrayDecoder} it keeps no text, so a file may be of any length.
 */
final class XbmDecoder implements Decoder {
  private static final int MAX_WORD = 300;

  private final ByteInput input;
  private final Consumer<String> notices;
  private final StringBuilder word = new StringBuilder();
  private int line = 1;
  private int width = -1;
  private int height = -1;

  XbmDecoder(ByteInput input, Consumer<String> notices) {
    this.notices = notices;
    this.input = input;
  }

  @Override
  public boolean next(Renderer renderer) throws IOException {
    input.startPicture();
    int bitsPerValue = 8;
    boolean begun = false;
    boolean named = false;
    for (String token = token(); !token.equals("{"); token = token()) {
      switch (token) {
        case "" -> {
          if (begun) {
            throw new EOFException();
          }
          return false;
        }
        case "define" -> begun |= define();
        case "short", "uint16_t" -> bitsPerValue = 16;
        case ";" -> bitsPerValue = 8;
        default -> named |= token.endsWith("_bits");
      }
    }
    if (width < 0 || height < 0) {
      throw fault("the array comes before its #define of " + (width < 0 ? "width" : "height"));
    }
    Limits.checkSize(width, height, Limits.PIXELS);
    if (!named) {
      notices.accept(
          "an array whose name does not end in _bits is read as XBM too; if it is garbled, give --order rows");
    }
    readArray(renderer.begin(width, height), bitsPerValue);
    renderer.finish();
    return true;
  }

  /** Reads what follows a #define, and tells whether it gave a size. */
  private boolean define() throws IOException {
    String name = token().toLowerCase(Locale.ROOT);
    if (name.endsWith("width")) {
      width = number(token());
    } else if (name.endsWith("height")) {
      height = number(token());
    } else {
      return false;
    }
    return true;
  }

  private void readArray(Scaler scaler, int bitsPerValue) throws IOException {
    byte[] row = new byte[width];
    for (int y = 0; y < height; y++) {
      int bits = 0;
      for (int x = 0; x < width; x++) {
        bits = x % bitsPerValue == 0 ? value(bitsPerValue) : bits >> 1;
        row[x] = (byte) ((bits & 1) == 0 ? 0 : 255);
      }
      scaler.add(row);
    }
    if (!element().equals("}")) {
      throw fault("more values than " + width + "x" + height + " takes");
    }
  }

  private int value(int bits) throws IOException {
    String token = element();
    if (token.equals("}")) {
      throw fault("fewer values than " + width + "x" + height + " takes");
    }
    int value = number(token);
    if (value >> bits != 0) {
      throw fault(token + " does not fit in " + bits + " bits");
    }
    return value;
  }

  private String element() throws IOException {
    String token = token();
    token = token.equals(",") ? token() : token;
    if (input.peek() < 0 && !token.equals("}")) {
      throw new EOFException();
    }
    return token;
  }

  private int number(String token) throws ImageException {
    try {
      return token.regionMatches(true, 0, "0b", 0, 2)
          ? Integer.parseInt(token.substring(2), 2)
          : Integer.decode(token);
    } catch (NumberFormatException e) {
      throw fault("expected a number, not '" + token + "'");
    }
  }

  /** Returns the next word or punctuation mark outside comments, or "" at the end. */
  private String token() throws IOException {
    int first = read();
    while (first >= 0 && (first <= ' ' || first == 127 || skipComment(first))) {
      first = read();
    }
    if (first < 0) {
      return "";
    }
    word.setLength(0);
    word.append((char) first);
    while (inWord(first) && inWord(input.peek()) && word.length() < MAX_WORD) {
      word.append((char) read());
    }
    return word.toString();
  }

  private boolean skipComment(int first) throws IOException {
    if (first != '/' || (input.peek() != '/' && input.peek() != '*')) {
      return false;
    }
    boolean block = read() == '*';
    int previous = 0;
    for (int c = read(); c >= 0; previous = c, c = read()) {
      if (block ? previous == '*' && c == '/' : c == '\n' || c == '\r') {
        break;
      }
    }
    return true;
  }

  private int read() throws IOException {
    int c = input.read();
    line += c == '\n' ? 1 : 0;
    return c;
  }

  private static boolean inWord(int c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private ImageException fault(String detail) {
    return ImageException.damaged("line " + line + ": " + detail);
  }
}
