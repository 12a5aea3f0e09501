package org.lcdbus.display.internal.plan;

import java.util.Arrays;

/** A reusable list of rectangles that allocates nothing once it has grown. */
final class Rects {
  private static final int FIELDS = 4;

  private int[] values = new int[64 * FIELDS];
  private int size;

  int size() {
    return size;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  void add(int x, int y, int width, int height) {
    if ((size + 1) * FIELDS > values.length) {
      values = Arrays.copyOf(values, 2 * values.length);
    }
    set(size++, x, y, width, height);
  }

  void set(int index, int x, int y, int width, int height) {
    values[index * FIELDS] = x;
    values[index * FIELDS + 1] = y;
    values[index * FIELDS + 2] = width;
    values[index * FIELDS + 3] = height;
  }

  /** Removes a rectangle by moving the last one into its place. */
  void remove(int index) {
    System.arraycopy(values, --size * FIELDS, values, index * FIELDS, FIELDS);
  }

  int x(int index) {
    return values[index * FIELDS];
  }

  int y(int index) {
    return values[index * FIELDS + 1];
  }

  int width(int index) {
    return values[index * FIELDS + 2];
  }

  int height(int index) {
    return values[index * FIELDS + 3];
  }
}
