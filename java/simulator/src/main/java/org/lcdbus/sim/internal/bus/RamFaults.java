package org.lcdbus.sim.internal.bus;

import java.util.HashMap;
import java.util.Map;

/** What is wrong with a module's memory. A cell is named by its index in {@link Panel#ram}. */
public final class RamFaults {
  /** What bit 0 of a bad cell does with a write. */
  public enum Cell {
    LOW,
    HIGH,
    /** It takes the wrong level at the next write, and works from then on. */
    ONCE
  }

  private final Map<Integer, Cell> cells = new HashMap<>();
  private int deadLines;

  /** Holds an address line low. */
  public void kill(int line) {
    deadLines |= 1 << line;
  }

  public void spoil(int index, Cell fault) {
    cells.put(index, fault);
  }

  public void clear() {
    cells.clear();
    deadLines = 0;
  }

  /** Returns the address that reaches the memory. */
  public int address(int address) {
    return address & ~deadLines;
  }

  /** Returns what a cell holds after a write. */
  public byte stored(int index, int value) {
    Cell fault = cells.isEmpty() ? null : cells.get(index);
    if (fault == null) {
      return (byte) value;
    }
    cells.remove(index, Cell.ONCE);
    return (byte)
        switch (fault) {
          case LOW -> value & ~1;
          case HIGH -> value | 1;
          case ONCE -> value ^ 1;
        };
  }
}
