package org.lcdbus.ra8863;

/** The time that the chip is given for a byte. It only ever grows. */
final class Pace {
  /** Five machine cycles of the slowest clock, and about the time of a USB round trip. */
  private static final int LONGEST_NANOS = 200_000;

  private int nanos;

  Pace(int nanos) {
    this.nanos = nanos;
  }

  int nanos() {
    return nanos;
  }

  void slowDown() {
    nanos += nanos / 8;
  }

  /** Tells whether polling would be no slower. */
  boolean isExhausted() {
    return nanos > LONGEST_NANOS;
  }
}
