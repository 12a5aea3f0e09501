package org.lcdbus.sim.internal.bus;

/** The scan of a controller that shares its display memory with the host. Times are in ticks. */
public interface Beam {
  /** Tells whether the chip is reading memory for the glass, rather than pausing between lines. */
  boolean isReading(long time);

  /** Tells whether a memory access whose strobe ends at a time lies in the chip's safe window. */
  boolean isSafe(long time);

  /** Returns the first time after this one at which either of those two may change. */
  long nextEdge(long time);

  /** Returns the pixel being sent at a time. In a pause, that is the nearer end of a line. */
  Spot spot(long time);

  /** A place on the glass, which the scan may overshoot. */
  record Spot(int x, int y) {}
}
