package org.lcdbus.cgram.internal;

import java.util.List;
import java.util.OptionalInt;

/** How one store of one controller holds glyphs. A cell is a byte wide, or less. */
public interface Shape {
  /** Returns a {@code Store}, which lies above this package. */
  Enum<?> store();

  /** Returns how many cells it holds. */
  int capacity();

  int cellWidth();

  int cellHeight();

  /** Returns the rows of a cell above the baseline of the ROM's letters, if that is known. */
  default OptionalInt romBaseline() {
    return OptionalInt.of(7); // a 5x7 face, at the top of a cell of any height
  }

  /** Tells whether a glyph may take several cells side by side. */
  default boolean takesWideGlyphs() {
    return false;
  }

  /** Returns the bit of a byte that holds a cell's leftmost dot. */
  default int leftmostBit() {
    return 7;
  }

  /** Returns the bytes from one cell to the next. */
  default int cellBytes() {
    return cellHeight();
  }

  /** Returns how many cells stand side by side, with their rows interleaved. */
  default int across() {
    return 1;
  }

  /** Returns where in the image a row of a cell is. */
  default int offset(int cell, int row) {
    return (cell / across() * cellBytes() + row) * across() + cell % across();
  }

  /** Returns the length of an image of some cells. */
  default int length(int cells) {
    return (cells + across() - 1) / across() * across() * cellBytes();
  }

  default int bank(int cell) {
    return 0;
  }

  /** Returns the codes that draw some cells in a row. */
  List<Integer> codes(int first, int cells);
}
