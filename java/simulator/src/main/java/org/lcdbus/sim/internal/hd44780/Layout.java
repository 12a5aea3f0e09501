package org.lcdbus.sim.internal.hd44780;

import java.util.List;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/** How a module's cells are wired to the lines and positions of its one or two chips. */
record Layout(int columns, int rows, boolean split, List<Integer> starts, int pitch) {
  record Place(int chip, int line, int position) {}

  static Layout of(ModuleSpec module) {
    int rows = module.height();
    if (module.width() > Memory.LINE_BYTES || (rows != 1 && rows != 2 && rows != 4)) {
      throw new InputException(
          "%s: the %s cannot drive %dx%d characters; give up to 40 columns and 1, 2 or 4 rows"
              .formatted(module, module.controller(), module.width(), rows));
    }
    boolean oneLine = rows == 1 && !module.isSplitRow();
    int pitch = oneLine ? 0x80 : module.needsFourLineMode() ? 0x20 : 0x40;
    return new Layout(module.width(), rows, module.isSplitRow(), module.rowAddresses(), pitch);
  }

  int chips() {
    return columns * rows > Memory.DDRAM_BYTES ? 2 : 1;
  }

  Place place(int column, int row) {
    int start = starts.get(row);
    if (split) {
      int half = (columns + 1) / 2;
      return new Place(0, column / half, start + column % half);
    }
    // The lower two rows have a chip of their own, if there are two.
    return new Place(chips() == 2 ? row / 2 : 0, start / pitch, start % pitch + column);
  }
}
