package org.lcdbus.font.internal.sfnt;

import java.util.Arrays;

/** The points of a TrueType glyph. Each array holds the x of every point, and then the y. */
final class Zone {
  static final int X = 0;
  static final int Y = 1;

  /** The last points of a glyph mark its origin and advance, across and down. */
  static final int PHANTOMS = 4;

  final int count;

  /** Where the points are now, in 64ths of a dot. */
  final int[][] now;

  /** Where they were before any hint. */
  final int[][] scaled;

  /** Where they are in font units. */
  final int[][] design;

  final boolean[][] touched;
  final boolean[] onCurve;

  /** The last point of each contour. */
  final int[] ends;

  Zone(int count, int[] ends) {
    this.count = count;
    this.ends = ends;
    now = new int[2][count];
    scaled = new int[2][count];
    design = new int[2][count];
    touched = new boolean[2][count];
    onCurve = new boolean[count];
  }

  Zone copy() {
    Zone copy = new Zone(count, ends);
    copy(now, copy.now);
    copy(scaled, copy.scaled);
    return copy;
  }

  static void copy(int[][] from, int[][] to) {
    Arrays.setAll(to, axis -> from[axis].clone());
  }

  boolean has(int point) {
    return point >= 0 && point < count;
  }

  /** Moves the points that no hint touched along with their neighbours: the IUP instruction. */
  void interpolateUntouched(int axis) {
    int start = 0;
    for (int end : ends) {
      int first = start;
      while (first <= end && !touched[axis][first]) {
        first++;
      }
      for (int from = first; from <= end; ) {
        int to = from;
        do {
          to = to == end ? start : to + 1;
        } while (!touched[axis][to]);
        for (int p = from == end ? start : from + 1; p != to; p = p == end ? start : p + 1) {
          now[axis][p] = from == to ? shifted(axis, p, from) : between(axis, p, from, to);
        }
        from = to > from ? to : end + 1;
      }
      start = end + 1;
    }
  }

  private int shifted(int axis, int point, int with) {
    return now[axis][point] + now[axis][with] - scaled[axis][with];
  }

  private int between(int axis, int point, int a, int b) {
    int[] units = design[axis];
    int[] was = scaled[axis];
    int[] is = now[axis];
    int low = units[a] <= units[b] ? a : b;
    int high = low == a ? b : a;
    if (was[point] <= was[low] || was[point] >= was[high]) {
      int near = was[point] <= was[low] ? low : high;
      return was[point] + is[near] - was[near];
    }
    if (units[low] == units[high]) {
      return is[low];
    }
    int ratio = Fixed.mulDiv(is[high] - is[low], Fixed.ONE, units[high] - units[low]);
    return is[low] + Fixed.mul(units[point] - units[low], ratio);
  }
}
