package org.lcdbus.hd44780;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/**
 * Where the glass lies in DDRAM (section 1). A <em>cell</em> numbers the bytes of DDRAM without
 * gaps: line after line, and chip after chip.
 *
 * @param columns the width of the glass
 * @param rows its height
 * @param split whether the right half of its only row is the chip's second line
 * @param starts the address at which each row starts
 * @param fourLines whether the chip is a KS0073 in its four-line mode
 */
record Layout(int columns, int rows, boolean split, List<Integer> starts, boolean fourLines) {
  static final int CELLS_PER_CHIP = 80;

  /** The lines of a chip lie evenly among these. */
  private static final int ADDRESSES = 0x80;

  static Layout of(ModuleSpec module) {
    int columns = module.width();
    int rows = module.height();
    if (columns > 40 || rows == 3 || rows > 4) {
      throw new InputException(
          String.format(
              "the %s shows 1, 2 or 4 rows of up to 40 characters, not %dx%d; give the size in"
                  + " characters, such as 20x4",
              module.controller(), columns, rows));
    }
    if (module.isSplitRow() && columns % 2 != 0) {
      throw new InputException(
          module + " cannot split " + columns + " columns in two; set split-row = no");
    }
    return new Layout(
        columns, rows, module.isSplitRow(), module.rowAddresses(), module.needsFourLineMode());
  }

  int chips() {
    return columns * rows > CELLS_PER_CHIP ? 2 : 1;
  }

  int cells() {
    return chips() * CELLS_PER_CHIP;
  }

  boolean hasTwoLines() {
    return rows > 1 || split;
  }

  int lineLength() {
    return CELLS_PER_CHIP / lines();
  }

  private int lines() {
    return fourLines ? 4 : hasTwoLines() ? 2 : 1;
  }

  /** Returns the cell behind a place on the glass, while the display is not shifted. */
  int cell(int column, int row) {
    int pitch = ADDRESSES / lines();
    int start = starts.get(row);
    int first =
        (chips() == 1 ? 0 : row / 2 * CELLS_PER_CHIP)
            + start / pitch * lineLength()
            + start % pitch;
    return first
        + (split ? column / (columns / 2) * lineLength() + column % (columns / 2) : column);
  }

  /** Returns a cell of a chip that the glass does not show at this shift, if there is one. */
  OptionalInt hiddenCell(int chip, int shift) {
    BitSet shown = new BitSet();
    IntStream.range(0, rows * columns).forEach(i -> shown.set(cell(i % columns, i / columns)));
    for (int line = 0; line < lines(); line++) {
      int first = chip * CELLS_PER_CHIP + line * lineLength();
      int cell = shown.previousClearBit(first + lineLength() - 1);
      if (cell >= first) {
        return OptionalInt.of(first + (cell - first + shift) % lineLength());
      }
    }
    return OptionalInt.empty();
  }

  /** Returns a cell's DDRAM address in its chip. */
  int address(int cell) {
    return cell % CELLS_PER_CHIP / lineLength() * (ADDRESSES / lines()) + cell % lineLength();
  }

  /** Returns where the address counter gets to, going round its own chip. */
  int step(int cell, int by) {
    return cell - cell % CELLS_PER_CHIP + Math.floorMod((long) cell + by, CELLS_PER_CHIP);
  }
}
