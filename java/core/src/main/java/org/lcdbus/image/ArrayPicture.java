package org.lcdbus.image;

import org.lcdbus.internal.source.SourceArray;

/**
 * The frames in one C array, once their size is known.
 *
 * @param start how many numbers come before the dots
 * @param bits how many dots a number holds
 */
record ArrayPicture(SourceArray array, int start, int frames, int width, int height, int bits) {
  boolean fits(ArrayOrder order) {
    return start + frames * order.length(width, height, bits) == array.length();
  }

  boolean isDark(ArrayOrder order, int frame, int x, int y) {
    int at = order.locate(x, y, width, height, bits);
    int first = start + frame * ((array.length() - start) / frames);
    return (array.get(first + at / bits) >> (at % bits) & 1) != 0;
  }

  /** Returns how many pairs of dots {@link #edges} compares. */
  long pairs() {
    return 2L * frames * width * height;
  }

  /** Counts the neighbours that differ. A wrong order breaks lines up, which makes more. */
  long edges(ArrayOrder order) {
    long edges = 0;
    boolean[] above = new boolean[width];
    for (int frame = 0; frame < frames; frame++) {
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          boolean dark = isDark(order, frame, x, y);
          edges += (x > 0 && dark != above[x - 1] ? 1 : 0) + (y > 0 && dark != above[x] ? 1 : 0);
          above[x] = dark;
        }
      }
    }
    return edges;
  }

  void draw(ArrayOrder order, int frame, Renderer renderer) {
    Scaler scaler = renderer.begin(width, height);
    byte[] row = new byte[width];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        row[x] = (byte) (isDark(order, frame, x, y) ? 255 : 0);
      }
      scaler.add(row);
    }
    renderer.finish();
  }
}
