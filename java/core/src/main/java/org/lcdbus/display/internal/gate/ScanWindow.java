package org.lcdbus.display.internal.gate;

/**
 * One line of a scan, in nanoseconds from the edge at which its pause begins.
 *
 * @param opens when memory may first be reached
 * @param closes when the last access must have ended
 * @param pause when the scan reads again
 * @param line when the next pause begins
 */
public record ScanWindow(int opens, int closes, int pause, int line) {
  /** Returns how long memory may be reached in each line. */
  public int length() {
    return Math.max(closes - opens, 0);
  }

  /**
   * Returns the scan of a chip whose clock seems slower by this factor. The window is what it
   * shares with this one, so that a wrong measurement can cost speed but cause no snow.
   */
  ScanWindow stretched(double factor) {
    return new ScanWindow(
        (int) Math.ceil(opens * Math.max(factor, 1)),
        (int) (closes * Math.min(factor, 1)),
        (int) (pause * factor),
        (int) (line * factor));
  }
}
