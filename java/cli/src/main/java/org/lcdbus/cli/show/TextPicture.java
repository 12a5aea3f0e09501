package org.lcdbus.cli.show;

import java.util.List;
import org.lcdbus.frame.Frame;

/** Draws a frame as text: in braille dots, or else in ASCII shades. */
public final class TextPicture {
  private static final int COLUMNS = 80;
  private static final char BRAILLE = 0x2800;
  private static final String SHADES = " .:+*#";

  /** The bit of each dot of a braille cell, by row and column. */
  private static final int[][] DOTS = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};

  private TextPicture() {}

  /** Takes 80 columns at most, and as many rows as that needs. */
  public static String of(Frame frame, boolean utf8) {
    return of(frame, utf8, COLUMNS, frame.height());
  }

  public static String of(Frame frame, boolean utf8, int columns, int rows) {
    int dot = 1 + Math.max((frame.width() - 1) / (2 * columns), (frame.height() - 1) / (4 * rows));
    StringBuilder text = new StringBuilder();
    for (int y = 0; y < frame.height(); y += 4 * dot) {
      for (int x = 0; x < frame.width(); x += 2 * dot) {
        text.append(utf8 ? braille(frame, x, y, dot) : shade(frame, x, y, dot));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Draws a border round rows of text that are already padded to the screen's width. */
  static String boxed(List<String> rows, int columns, boolean utf8) {
    String side = utf8 ? "│" : "|";
    String rule = (utf8 ? "─" : "-").repeat(columns);
    StringBuilder text = new StringBuilder(utf8 ? "┌" + rule + "┐\n" : "+" + rule + "+\n");
    rows.forEach(row -> text.append(side).append(row).append(side).append('\n'));
    return text.append(utf8 ? "└" + rule + "┘\n" : "+" + rule + "+\n").toString();
  }

  private static char braille(Frame frame, int left, int top, int dot) {
    int cell = BRAILLE;
    for (int row = 0; row < 4; row++) {
      for (int column = 0; column < 2; column++) {
        if (darkShare(frame, left + column * dot, top + row * dot, dot, dot) >= 0.5) {
          cell |= DOTS[row][column];
        }
      }
    }
    return (char) cell;
  }

  private static char shade(Frame frame, int left, int top, int dot) {
    double share = darkShare(frame, left, top, 2 * dot, 4 * dot);
    return SHADES.charAt((int) Math.round(share * (SHADES.length() - 1)));
  }

  private static double darkShare(Frame frame, int left, int top, int width, int height) {
    int dark = 0;
    for (int y = top; y < Math.min(top + height, frame.height()); y++) {
      for (int x = left; x < Math.min(left + width, frame.width()); x++) {
        dark += frame.get(x, y) ? 1 : 0;
      }
    }
    return (double) dark / (width * height);
  }
}
