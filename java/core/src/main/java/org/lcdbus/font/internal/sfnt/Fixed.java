package org.lcdbus.font.internal.sfnt;

/** The fixed-point arithmetic that hints are written for. Halves round away from zero. */
final class Fixed {
  /** One as a scale factor. */
  static final int ONE = 0x10000;

  /** One as a part of a unit vector. */
  static final int UNIT = 0x4000;

  /** One dot as a distance. */
  static final int DOT = 64;

  private Fixed() {}

  static int mul(int value, int scale) {
    return mulDiv(value, scale, ONE);
  }

  static int mulDiv(int a, int b, int divisor) {
    return divide((long) a * b, divisor);
  }

  static int divide(long value, long divisor) {
    if (divisor == 0) {
      return Integer.MAX_VALUE;
    }
    long size = (Math.abs(value) + Math.abs(divisor) / 2) / Math.abs(divisor);
    return (int) ((value < 0) == (divisor < 0) ? size : -size);
  }

  static int toGrid(int distance) {
    return (distance + DOT / 2) & -DOT;
  }
}
