package org.lcdbus.sim.internal.bus;

/**
 * How much later than in the usual chip each edge of the safe window lies, in ticks. No model lets
 * its window reach beyond the pause.
 */
public record WindowEdges(long start, long end) {
  public static final WindowEdges USUAL = new WindowEdges(0, 0);

  /** Returns the start's move in periods of a clock, to the nearest one. */
  public int startClocks(long hertz) {
    return clocks(start, hertz);
  }

  /** Returns the end's move in periods of a clock, to the nearest one. */
  public int endClocks(long hertz) {
    return clocks(end, hertz);
  }

  private static int clocks(long ticks, long hertz) {
    return (int) Math.round((double) ticks * hertz / Ticks.PER_SECOND);
  }
}
