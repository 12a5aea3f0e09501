package org.lcdbus.cli.tune;

import java.awt.image.BufferedImage;

/** A simulated glass in a few lines of ASCII, in which one fleck of snow still shows. */
final class GlassText {
  private static final int COLUMNS = 40;
  private static final int ROWS = 8;

  private GlassText() {}

  static String of(BufferedImage glass) {
    int columns = Math.min(COLUMNS, glass.getWidth());
    int rows = Math.min(ROWS, glass.getHeight());
    String edge = "  +" + "-".repeat(columns) + "+";
    StringBuilder text = new StringBuilder(edge + " simulated; * is snow\n");
    for (int row = 0; row < rows; row++) {
      int top = row * glass.getHeight() / rows;
      int height = (row + 1) * glass.getHeight() / rows - top;
      text.append("  |");
      for (int column = 0; column < columns; column++) {
        int left = column * glass.getWidth() / columns;
        int width = (column + 1) * glass.getWidth() / columns - left;
        text.append(shade(glass.getRGB(left, top, width, height, null, 0, width)));
      }
      text.append("|\n");
    }
    return text + edge + "\n";
  }

  /** The simulator marks snow in colour, and all else in grey. */
  private static char shade(int[] pixels) {
    int dark = 0;
    for (int pixel : pixels) {
      if ((pixel >> 16 & 0xFF) != (pixel & 0xFF)) {
        return '*';
      }
      dark += (pixel & 0xFF) < 0x80 ? 1 : 0;
    }
    return dark == 0 ? ' ' : dark == pixels.length ? '=' : ':';
  }
}
