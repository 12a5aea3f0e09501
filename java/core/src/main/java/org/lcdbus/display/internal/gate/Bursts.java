package org.lcdbus.display.internal.gate;

/**
 * How many bytes fit a window, from the most that the shim's encoders can spend on them. The shim
 * promises only least times, so this is the one place that needs to know how slow the link is.
 * Times are in nanoseconds.
 */
public sealed interface Bursts permits PortBursts, AdapterBursts {
  /** Returns what a port access or a pin command was found to take. */
  int measured();

  /** Returns what the sizes allow for such a step, which leaves some time spare. */
  int most();

  /** Returns the latest that a line's first write ends, from the edge. */
  int firstWriteEnds(ScanWindow window);

  /** Returns the most that each further write takes. */
  int writeNanos();

  /** Returns the latest that a line's first read ends, from the edge. */
  int firstReadEnds(ScanWindow window);

  /** Returns the most that each further read takes. */
  int readNanos();

  /** Returns what a port needs for a byte once it has looked at the clock. */
  default int strobeNanos(boolean reading) {
    return 0;
  }

  /** Returns the bytes that can be written in each line. */
  default int writes(ScanWindow window) {
    return fitting(window, firstWriteEnds(window), writeNanos());
  }

  /** Returns the bytes that can be read in each line. */
  default int reads(ScanWindow window) {
    return fitting(window, firstReadEnds(window), readNanos());
  }

  /** Tells whether a line has room for some bytes, and then for the work that they start. */
  default boolean fits(ScanWindow window, int bytes, long workNanos) {
    return firstWriteEnds(window) + (bytes - 1L) * writeNanos() + workNanos <= window.closes();
  }

  private static int fitting(ScanWindow window, int firstEnds, int each) {
    return firstEnds > window.closes() ? 0 : 1 + (window.closes() - firstEnds) / each;
  }
}
