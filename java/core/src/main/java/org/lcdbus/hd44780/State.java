package org.lcdbus.hd44780;

import java.util.Arrays;
import java.util.BitSet;

/** All that the module should hold but its glyphs. A call changes this first, and then sends. */
final class State {
  /** DDRAM, by {@link Layout}'s cells. */
  final byte[] cells;

  /** The cells that have changed since the last update. */
  final BitSet unsent = new BitSet();

  /** The cells that hold what an earlier program left. */
  final BitSet foreign = new BitSet();

  boolean displayOn = true;
  Cursor.Shape cursorShape = Cursor.Shape.HIDDEN;
  int cursorCell;

  /** The position of each line that is at the left edge of the glass. */
  int shift;

  State(Layout layout) {
    cells = new byte[layout.cells()];
    clear();
  }

  void put(int cell, int code) {
    if (cells[cell] != (byte) code || foreign.get(cell)) {
      foreign.clear(cell);
      cells[cell] = (byte) code;
      unsent.set(cell);
    }
  }

  /** As Clear Display. */
  void clear() {
    Arrays.fill(cells, (byte) ' ');
    foreign.clear();
    home();
  }

  /** As Return Home. */
  void home() {
    cursorCell = 0;
    shift = 0;
  }
}
