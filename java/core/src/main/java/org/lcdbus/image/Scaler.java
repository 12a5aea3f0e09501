package org.lcdbus.image;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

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

  /** The tones of the panel so far, for a picture that comes in parts. */
  private float[] totals = new float[0];

  private boolean sawInk;
  private boolean sawLight;
  private boolean transparent;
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
    Arrays.fill(totals, 0);
    sawInk = false;
    sawLight = false;
    transparent = false;
  }

  /** Notes that the picture may have transparent pixels, which look the same as white ones. */
  void markTransparent() {
    transparent = true;
  }

  /** Tells how the panel's levels have lost all of the picture, or returns null. */
  @Nullable String loss(byte[] levels, int top) {
    int light = 0;
    int dark = 0;
    for (int i = 0; i < levels.length; i++) {
      light += levels[i] == 0 ? 1 : 0;
      dark += levels[i] == top ? 1 : 0;
    }
    if (light == levels.length && sawInk) {
      return "it comes out blank, as its ink is too faint, too fine or cut off; try another --dither or --fit";
    }
    if (light == levels.length && transparent) {
      return "it comes out blank, as it is all white or transparent; give it dark ink or a dark background";
    }
    if (dark == x.toLength() * y.toLength() && dark + light == levels.length && sawLight) {
      return "it comes out all dark, as its light parts are too dim, too fine or cut off; try another --dither or --fit";
    }
    return null;
  }

  /** Takes some pixels of any row, in place of {@link #add}. Each pixel must come once. */
  void addPart(int rowIndex, byte[] row, boolean[] given) {
    for (int i = 0; i < row.length; i++) {
      sawLight |= given[i] && row[i] != (byte) 255;
      row[i] = given[i] ? row[i] : 0;
      sawInk |= row[i] != 0;
    }
    int index = rowIndex - y.from();
    if (index < 0 || index >= y.fromLength()) {
      return;
    }
    if (totals.length == 0) {
      totals = new float[x.toLength() * y.toLength()];
    }
    scaleAcross(row);
    int top = index * y.toLength();
    int bottom = top + y.toLength();
    for (int to = top / y.fromLength(); to * y.fromLength() < bottom; to++) {
      int weight = Math.min(bottom, (to + 1) * y.fromLength()) - Math.max(top, to * y.fromLength());
      if (y.toLength() >= y.fromLength()) {
        weight = nearest(y, to) == index ? y.fromLength() : 0;
      }
      float share = (float) weight / y.fromLength() / x.fromLength();
      for (int i = 0; i < across.length; i++) {
        totals[to * across.length + i] += across[i] * share;
      }
    }
  }

  /** Fills the panel, once {@link #addPart} has had every pixel. */
  void finishParts() {
    for (int i = 0; i < totals.length; i++) {
      panel[(y.to() + i / across.length) * panelWidth + x.to() + i % across.length] =
          (byte) Math.min(255, Math.round(totals[i]));
    }
  }

  /** Takes the picture's next row, shown or not. */
  void add(byte[] row) {
    for (int i = 0; i < row.length && !(sawInk && sawLight); i++) {
      sawInk |= row[i] != 0;
      sawLight |= row[i] != (byte) 255;
    }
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
