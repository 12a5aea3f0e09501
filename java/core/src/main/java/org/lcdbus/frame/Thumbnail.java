package org.lcdbus.frame;

import java.util.Locale;

/**
 * Describes a frame in few lines. A test framework prints two of these when a comparison fails, so
 * a change to any one pixel changes the character that covers it.
 */
final class Thumbnail {
  private static final int COLUMNS = 80;
  private static final int ROWS = 40;
  private static final int LETTERS = 26;

  private Thumbnail() {}

  static String of(Frame frame) {
    int side = 1;
    while (frame.width() > COLUMNS * side || frame.height() > ROWS * side) {
      side *= 2;
    }
    int dark = 0;
    for (byte bits : frame.toBytes()) {
      dark += Integer.bitCount(bits & 0xFF);
    }
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "Frame[%dx%d, %d dark, hash %08x]",
                frame.width(),
                frame.height(),
                dark,
                frame.hashCode()));
    if (side > 1) {
      text.append(
          " at " + side + "x" + side + " pixels a character; difference() gives each pixel");
    }
    for (int top = 0; top < frame.height(); top += side) {
      text.append(String.format(Locale.ROOT, "\n%5d ", top));
      for (int left = 0; left < frame.width(); left += side) {
        text.append(mark(frame, left, top, side));
      }
    }
    return text.append('\n').toString();
  }

  /** A mixed square is a letter, which is a checksum of its pixels, and a capital if half dark. */
  private static char mark(Frame frame, int left, int top, int side) {
    int pixels = 0;
    int dark = 0;
    int sum = 0;
    for (int y = top; y < Math.min(top + side, frame.height()); y++) {
      for (int x = left; x < Math.min(left + side, frame.width()); x++, pixels++) {
        if (frame.get(x, y)) {
          dark++;
          sum += 1 + pixels % (LETTERS - 1);
        }
      }
    }
    if (dark == 0 || dark == pixels) {
      return dark == 0 ? '.' : '#';
    }
    return (char) ((2 * dark < pixels ? 'a' : 'A') + sum % LETTERS);
  }
}
