package org.lcdbus.display.internal.engine;

import org.lcdbus.bus.Connection;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;
import org.lcdbus.error.LcdException;

/**
 * A RAM chip in which opening found less than the module's description has.
 *
 * @param bytes the size found, which is a power of two
 * @param goesOn whether there is RAM at twice that address, which a smaller chip would not have
 */
public record ShortRam(int bytes, boolean goesOn) {
  /** Returns what to throw for a font that was refused, which may be the unit's fault. */
  LcdException explain(Connection connection, InputException refusal) {
    int line = Integer.numberOfTrailingZeros(bytes);
    if (goesOn) {
      return new CheckException(
          String.format(
              "%s has no room for the glyphs, as its RAM has a gap after %d bytes; address line A%d"
                  + " is dead, or a cell is bad. Run selftest",
              connection, bytes, line),
          refusal);
    }
    return new InputException(
        String.format(
            "%s. The RAM is smaller than described, so address line A%d may be dead",
            refusal.getMessage(), line),
        refusal);
  }
}
