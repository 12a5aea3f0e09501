package org.lcdbus.font.internal.sfnt;

import static org.lcdbus.font.internal.sfnt.Fixed.DOT;
import static org.lcdbus.font.internal.sfnt.Fixed.UNIT;

/** The settings of a hint program. Those that the font's {@code prep} leaves start each glyph. */
final class GraphicsState {
  /** A direction, as a vector of length {@link Fixed#UNIT}. */
  record Direction(int x, int y) {
    static final Direction ACROSS = new Direction(UNIT, 0);
    static final Direction UP = new Direction(0, UNIT);

    static Direction of(double x, double y) {
      double length = Math.sqrt(x * x + y * y);
      return length == 0
          ? ACROSS
          : new Direction(
              (int) Math.round(x / length * Fixed.ONE) / 4,
              (int) Math.round(y / length * Fixed.ONE) / 4);
    }

    int project(int dx, int dy) {
      return Fixed.divide((long) dx * x + (long) dy * y, UNIT);
    }

    /** Measures from point {@code b} to point {@code a}. */
    int distance(int[][] ofA, int a, int[][] ofB, int b) {
      return project(ofA[0][a] - ofB[0][b], ofA[1][a] - ofB[1][b]);
    }
  }

  Direction projection = Direction.ACROSS;
  Direction dual = Direction.ACROSS;
  Direction freedom = Direction.ACROSS;
  final int[] reference = new int[3];
  int loop = 1;

  int minimumDistance = DOT;
  int cutIn = 68;
  int singleWidth;
  int singleWidthCutIn;
  int deltaBase = 9;
  int deltaShift = 3;
  boolean autoFlip = true;
  int instructControl;
  boolean scanControl;
  int scanType;

  private int period = DOT;
  private int phase;
  private int threshold = DOT / 2;

  /** Returns what a glyph's program starts with. */
  GraphicsState forGlyph() {
    GraphicsState next = new GraphicsState();
    next.scanControl = scanControl;
    next.scanType = scanType;
    if ((instructControl & 2) == 0) {
      next.minimumDistance = minimumDistance;
      next.cutIn = cutIn;
      next.singleWidth = singleWidth;
      next.singleWidthCutIn = singleWidthCutIn;
      next.deltaBase = deltaBase;
      next.deltaShift = deltaShift;
      next.autoFlip = autoFlip;
    }
    return next;
  }

  void roundTo(int period, int phase, int threshold) {
    this.period = Math.max(period, 1);
    this.phase = phase;
    this.threshold = threshold;
  }

  /** SROUND and S45ROUND. The grid is in the measure of a unit vector. */
  void superRound(int grid, int selector) {
    int kind = (selector >> 6) & 3;
    int step = kind == 0 ? grid / 2 : kind == 2 ? grid * 2 : grid;
    int limit = (selector & 15) == 0 ? step - 1 : ((selector & 15) - 4) * step / 8;
    roundTo(step >> 8, (step * ((selector >> 4) & 3) / 4) >> 8, limit >> 8);
  }

  int round(int distance) {
    int size = Math.floorDiv(Math.abs(distance) + threshold - phase, period) * period + phase;
    size = size < 0 ? phase : size;
    return distance < 0 ? -size : size;
  }
}
