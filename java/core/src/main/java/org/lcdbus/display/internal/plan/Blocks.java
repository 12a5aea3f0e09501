package org.lcdbus.display.internal.plan;

import java.util.Arrays;

/**
 * Covers changed bytes with column runs, and joins neighbouring runs into windows where it pays.
 */
final class Blocks {
  private static final int NONE = -1;

  private final int stride;
  private final Costs costs;

  /** The most unchanged bytes that a run goes through rather than start again. */
  private final int gap;

  private final Rects runs = new Rects();

  // By column: its first and its latest run. By run: the next one down the same column.
  private final int[] first;
  private final int[] latest;
  private final int[] below;

  /** By column, the row at which the run that is still growing began. */
  private final int[] top;

  /** The bytes to cover: for each strip of 64 columns, a word for each row. */
  private final long[][] strips;

  private int firstRow;
  private int lastRow;

  Blocks(int stride, int rows, Costs costs) {
    this.stride = stride;
    this.costs = costs;
    this.gap = Math.min(rows, Math.min(costs.column(), costs.window()) / costs.bytes().most());
    this.first = new int[stride];
    this.latest = new int[stride];
    this.below = new int[stride * (rows / 2 + 1)];
    this.top = new int[stride];
    this.strips = new long[(stride + Long.SIZE - 1) / Long.SIZE][rows + gap + 1];
  }

  /** Returns the most rows between two changes that one run may still join. */
  int gap() {
    return gap;
  }

  void begin() {
    runs.truncate(0);
    Arrays.fill(first, NONE);
    firstRow = NONE;
  }

  /** Takes the changed bytes of a range. Ranges come in order of address. */
  void cover(ByteMask changed, int from, int to) {
    int y = from / stride;
    firstRow = firstRow == NONE ? y : firstRow;
    for (int at = from, x = from - y * stride; at < to; ) {
      int count = Math.min(Math.min(to - at, stride - x), Long.SIZE - x % Long.SIZE);
      strips[x / Long.SIZE][y] |= changed.marks(at, count) << x;
      lastRow = y;
      at += count;
      x += count;
      if (x == stride) {
        x = 0;
        y++;
      }
    }
  }

  /**
   * Appends the blocks of one range or more to a list, and returns their cost. If their bytes alone
   * would cost {@code tooDear} or more, it appends none and returns that cost.
   */
  long finish(Rects out, long tooDear) {
    long least = 0;
    for (long[] strip : strips) {
      least += (long) stretch(strip) * costs.bytes().most();
    }
    if (least >= tooDear) {
      for (long[] strip : strips) {
        Arrays.fill(strip, firstRow, lastRow + gap + 1, 0);
      }
      return least;
    }
    for (int strip = 0; strip < strips.length; strip++) {
      takeRuns(strips[strip], strip * Long.SIZE);
    }
    int start = out.size();
    int open = start; // no block before this one reaches the previous column
    for (int x = 0; x < stride; x++) {
      while (open < out.size() && out.x(open) + out.width(open) < x) {
        open++;
      }
      int end = out.size();
      for (int run = first[x]; run != NONE; run = below[run]) {
        if (costs.window() == Costs.NEVER
            || !join(out, open, end, x, runs.y(run), runs.height(run))) {
          out.add(x, runs.y(run), 1, runs.height(run));
        }
      }
    }
    long cost = 0;
    for (int i = start; i < out.size(); i++) {
      cost += costs.block(out.width(i), out.height(i));
    }
    return cost;
  }

  /**
   * Stretches each mark down by the gap, so that a run has no hole and can be found by its two
   * ends. Returns the number of bytes in the runs.
   */
  private int stretch(long[] strip) {
    for (int reach = 1; reach <= gap; reach *= 2) {
      int down = Math.min(reach, gap + 1 - reach);
      for (int y = lastRow + reach - 1; y >= firstRow; y--) {
        strip[y + down] |= strip[y];
      }
    }
    int bytes = 0;
    for (int y = firstRow; y <= lastRow + gap; y++) {
      bytes += Long.bitCount(strip[y]) - gap * Long.bitCount(strip[y] & ~strip[y + 1]);
    }
    return bytes;
  }

  /** Notes the runs of a stretched strip, and leaves the strip empty. */
  private void takeRuns(long[] strip, int left) {
    long above = 0;
    for (int y = firstRow; y <= lastRow + gap + 1; y++) {
      long marks = strip[y];
      strip[y] = 0;
      for (long starts = marks & ~above; starts != 0; starts &= starts - 1) {
        top[left + Long.numberOfTrailingZeros(starts)] = y;
      }
      for (long ends = above & ~marks; ends != 0; ends &= ends - 1) {
        endRun(left + Long.numberOfTrailingZeros(ends), y - gap);
      }
      above = marks;
    }
  }

  private void endRun(int x, int bottom) {
    int run = runs.size();
    runs.add(x, top[x], 1, bottom - top[x]);
    below[run] = NONE;
    if (first[x] == NONE) {
      first[x] = run;
    } else {
      below[latest[x]] = run;
    }
    latest[x] = run;
  }

  /**
   * Widens a block to take a run in, if that is cheaper. A window's dearer start is left out of the
   * sum for its second column, where it would often stop a window that pays from the third on.
   */
  private boolean join(Rects out, int from, int to, int x, int y, int height) {
    for (int i = from; i < to; i++) {
      if (out.x(i) + out.width(i) >= x) {
        int newTop = Math.min(y, out.y(i));
        int newHeight = Math.max(y + height, out.y(i) + out.height(i)) - newTop;
        int newWidth = x + 1 - out.x(i);
        long extra = (long) newWidth * newHeight - (long) out.width(i) * out.height(i);
        if (extra * costs.bytes().most() < costs.block(1, height)) {
          out.set(i, out.x(i), newTop, newWidth, newHeight);
          return true;
        }
      }
    }
    return false;
  }
}
