package org.lcdbus.image;

import java.util.Arrays;

/**
 * Scales a picture that arrives row by row. Along an axis that shrinks, a pixel is the mean of the
 * area it covers. Along one that grows, pixels are repeated, so edges stay sharp.
 */
final class Scaler {
  private final byte[] panel;
  private final int panelWidth;
  private final Placement.Axis x;
  private final Placement.Axis y;

  /** The latest row, scaled across. */
  private final int[] across;

  /** The weighted sums for the panel row that is being gathered. */
  private final long[] sums;

  private int rowsTaken;
  private int rowsDone;

  Scaler(Placement placement, byte[] panel, int panelWidth) {
    this.panel = panel;
    this.panelWidth = panelWidth;
    this.x = placement.x();
    this.y = placement.y();
    this.across = new int[x.toLength()];
    this.sums = new long[x.toLength()];
  }

  /** Makes ready for another picture with the same placement. */
  void restart() {
    Arrays.fill(panel, (byte) 0);
    rowsTaken = 0;
    rowsDone = 0;
  }

  /** Takes the picture's next row, shown or not. */
  void add(byte[] row) {
    int index = rowsTaken++ - y.from();
    if (index < 0 || index >= y.fromLength()) {
      return;
    }
    if (x.toLength() == x.fromLength() && y.toLength() == y.fromLength()) {
      System.arraycopy(row, x.from(), panel, (y.to() + index) * panelWidth + x.to(), x.toLength());
      return;
    }
    scaleAcross(row);
    if (y.toLength() >= y.fromLength()) {
      while (rowsDone < y.toLength() && nearest(y, rowsDone) == index) {
        gather(y.fromLength());
        emit();
      }
      return;
    }
    // In units that make both whole, a picture row is toLength high and a panel row fromLength.
    int over = (index + 1) * y.toLength() - (rowsDone + 1) * y.fromLength();
    gather(y.toLength() - Math.max(over, 0));
    if (over >= 0) {
      emit();
      gather(over);
    }
  }

  /** Fills {@code across} with tones multiplied by the length of the shown part. */
  private void scaleAcross(byte[] row) {
    if (x.toLength() >= x.fromLength()) {
      for (int i = 0; i < across.length; i++) {
        across[i] = (row[x.from() + nearest(x, i)] & 255) * x.fromLength();
      }
      return;
    }
    int done = 0;
    int sum = 0;
    int over = -x.fromLength();
    for (int i = 0; i < x.fromLength(); i++) {
      int tone = row[x.from() + i] & 255;
      sum += tone * x.toLength();
      over += x.toLength();
      if (over >= 0) {
        across[done++] = sum - tone * over;
        sum = tone * over;
        over -= x.fromLength();
      }
    }
  }

  private static int nearest(Placement.Axis axis, int index) {
    return (2 * index + 1) * axis.fromLength() / (2 * axis.toLength());
  }

  private void gather(int weight) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += (long) across[i] * weight;
    }
  }

  private void emit() {
    long area = (long) x.fromLength() * y.fromLength();
    int start = (y.to() + rowsDone++) * panelWidth + x.to();
    for (int i = 0; i < sums.length; i++) {
      panel[start + i] = (byte) ((sums[i] + area / 2) / area);
      sums[i] = 0;
    }
  }
}
