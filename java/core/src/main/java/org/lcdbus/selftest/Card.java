package org.lcdbus.selftest;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.font.internal.HexDigits;
import org.lcdbus.frame.Frame;

/**
 * The test card. Each part of it is spoilt by one wrong setting, as docs/reference/production.md
 * lists.
 */
final class Card {
  /** A character that is solid in its top left corner. */
  private static final int[] WEDGE = {0x1F, 0x1E, 0x1C, 0x18, 0x10, 0, 0, 0};

  private static final int TICK = 8;
  private static final int LABEL = 32;

  private final Frame frame;
  private final int width;
  private final int height;

  private Card(int width, int height) {
    this.frame = new Frame(width, height);
    this.width = width;
    this.height = height;
  }

  static Frame picture(int width, int height) {
    Card card = new Card(width, height);
    card.border();
    card.rulers();
    card.diamond();
    card.size();
    return card.frame;
  }

  static int[] wedge() {
    return WEDGE.clone();
  }

  /**
   * Each row starts with its letter and ends in a bracket. Below the first, digits count columns.
   */
  static List<String> text(int columns, int rows, char wedge) {
    List<String> lines = new ArrayList<>();
    for (int row = 1; row <= rows; row++) {
      String middle =
          row == 1
              ? wedge + (columns + "x" + rows) + "-".repeat(columns)
              : "2345678901".repeat(columns / 10 + 1);
      lines.add(((char) ('A' + row - 1) + middle).substring(0, columns - 1) + "]");
    }
    return lines;
  }

  private void border() {
    box(0, 0, width, 1);
    box(0, height - 1, width, 1);
    box(0, 0, 1, height);
    box(width - 1, 0, 1, height);
    int side = Math.min(2 * TICK, Math.min(width, height) / 2);
    for (int y = 0; y < side; y++) {
      box(0, y, side - y, 1);
    }
  }

  /** The last label that shows tells how large the glass really is. */
  private void rulers() {
    for (int x = TICK; x < width; x += TICK) {
      box(x, 0, 1, x % LABEL == 0 ? 5 : 3);
    }
    for (int y = TICK; y < height; y += TICK) {
      box(0, y, y % LABEL == 0 ? 5 : 3, 1);
    }
    for (int x = LABEL; x + TICK < width && height >= LABEL; x += LABEL) {
      HexDigits.draw("" + x, x - HexDigits.width("" + x) / 2, 7, this::plot);
    }
    for (int y = LABEL; y + TICK < height; y += LABEL) {
      HexDigits.draw("" + y, 7, y - HexDigits.HEIGHT / 2, this::plot);
    }
  }

  /** Slopes of 45 degrees break into a saw if the bits of a byte are reversed, dropped or added. */
  private void diamond() {
    int radius = Math.min(width, height) / 2 - (height >= 2 * LABEL ? 15 : 2);
    for (int x = -radius; x <= radius; x++) {
      int y = radius - Math.abs(x);
      box(width / 2 + x, height / 2 - y, 1, 2);
      box(width / 2 + x, height / 2 + y - 1, 1, 2);
    }
    for (int x = 0; x < Math.min(width / 4, height / 2); x++) {
      box(width - 1 - x, height - Math.min(width / 4, height / 2) + x, 1, height);
    }
  }

  /** Writes the width above the height, in the middle. */
  private void size() {
    int scale = Math.max(1, Math.min(width, height) / 56);
    number(width, height / 2 - (HexDigits.HEIGHT + 1) * scale, scale);
    number(height, height / 2 + scale, scale);
  }

  private void number(int value, int top, int scale) {
    String digits = Integer.toString(value);
    int left = (width - HexDigits.width(digits) * scale) / 2 + 1;
    HexDigits.draw(digits, 0, 0, (x, y) -> box(left + x * scale, top + y * scale, scale, scale));
  }

  private void box(int left, int top, int across, int down) {
    for (int y = top; y < top + down; y++) {
      for (int x = left; x < left + across; x++) {
        plot(x, y);
      }
    }
  }

  private void plot(int x, int y) {
    if (x >= 0 && x < width && y >= 0 && y < height) {
      frame.set(x, y, true);
    }
  }
}
