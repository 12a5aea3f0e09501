package org.lcdbus.image;

import java.io.IOException;
import org.lcdbus.frame.internal.Tones;

/** Reads a run of PBM, PGM and PPM images, plain (P1 to P3) or binary (P4 to P6). */
final class NetpbmDecoder implements Decoder {
  private static final int MAX_SAMPLE = 65_535;
  private static final int DOS_END_OF_FILE = 0x1A;

  private final ByteInput input;
  private byte[] row = new byte[0];
  private int kind;
  private int max;
  private boolean headerHasCrLf;

  NetpbmDecoder(ByteInput input) {
    this.input = input;
  }

  @Override
  public boolean next(Renderer renderer) throws IOException {
    input.startPicture();
    if (skipBlanks() < 0) {
      return false;
    }
    kind = input.u8() == 'P' ? input.u8() - '0' : 0;
    if (kind < 1 || kind > 6) {
      throw ImageException.damaged("it holds more data than its header declares");
    }
    headerHasCrLf = false;
    int width = number();
    int height = number();
    Limits.checkSize(width, height, Limits.PIXELS);
    max = kind == 1 || kind == 4 ? 1 : number();
    if (max < 1 || max > MAX_SAMPLE) {
      throw ImageException.damaged("its maximum value is " + max + ", not 1 to " + MAX_SAMPLE);
    }
    if (kind >= 4) {
      endHeader();
    }
    if (kind != 4 || !renderer.loadIfExact(width, height, input)) {
      readRows(renderer.begin(width, height), width, height);
      renderer.finish();
    }
    return true;
  }

  /** Takes one separator and no more, since the first byte of data may look like white space. */
  private void endHeader() throws IOException {
    if (input.peek() == '#') {
      skipComment();
    }
    int separator = input.u8();
    if (!Character.isWhitespace(separator)) {
      throw unexpected(separator);
    }
    if (separator == '\r' && headerHasCrLf && input.peek() == '\n') {
      input.u8();
    }
  }

  private void readRows(Scaler scaler, int width, int height) throws IOException {
    if (row.length != width) {
      row = new byte[width];
    }
    for (int y = 0; y < height; y++) {
      int bits = 0;
      for (int x = 0; x < width; x++) {
        if (kind == 4) {
          bits = x % 8 == 0 ? input.u8() : bits << 1;
          row[x] = (byte) ((bits & 0x80) == 0 ? 0 : 255);
        } else {
          row[x] = pixel();
        }
      }
      scaler.add(row);
    }
  }

  private byte pixel() throws IOException {
    return switch (kind) {
      case 1 -> plainBit();
      case 2, 5 -> (byte) (255 - sample());
      default -> Tones.of(sample(), sample(), sample(), 255);
    };
  }

  private byte plainBit() throws IOException {
    skipBlanks();
    int digit = input.u8();
    if (digit != '0' && digit != '1') {
      throw unexpected(digit);
    }
    return (byte) (digit == '1' ? 255 : 0);
  }

  private int sample() throws IOException {
    int sample = kind < 4 ? number() : max > 255 ? input.u16BigEndian() : input.u8();
    if (sample > max) {
      throw ImageException.damaged("a value of " + sample + " is above its maximum of " + max);
    }
    return Tones.toByte(sample, max);
  }

  private int number() throws IOException {
    if (!isDigit(skipBlanks())) {
      throw unexpected(input.u8());
    }
    long value = 0;
    while (isDigit(input.peek())) {
      value = Math.min(Integer.MAX_VALUE, value * 10 + input.u8() - '0');
    }
    return (int) value;
  }

  /** Skips white space and comments, and returns the byte after them without taking it. */
  private int skipBlanks() throws IOException {
    while (true) {
      int next = input.peek();
      if (next == '#') {
        skipComment();
      } else if (next == ' ' || (next >= '\t' && next <= '\r') || next == DOS_END_OF_FILE) {
        headerHasCrLf |= input.u8() == '\r' && input.peek() == '\n';
      } else {
        return next;
      }
    }
  }

  private void skipComment() throws IOException {
    for (int next = input.peek(); next >= 0 && next != '\n' && next != '\r'; next = input.peek()) {
      input.u8();
    }
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private static ImageException unexpected(int character) {
    boolean printable = character > ' ' && character < 127;
    return ImageException.damaged(
        "unexpected "
            + String.format(printable ? "'%c'" : "byte %02Xh", character)
            + " among its numbers");
  }
}
