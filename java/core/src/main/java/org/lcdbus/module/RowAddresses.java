package org.lcdbus.module;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdbus.error.InputException;

/**
 * The DDRAM address at which each row of a character module starts.
 *
 * @param starts from the top; the lower two rows of a module with two chips are in the second
 */
record RowAddresses(List<Integer> starts, int columns, boolean split) {
  private static final int CELLS = 80;
  private static final int ADDRESSES = 0x80;

  static List<Integer> parse(String text) {
    return Stream.of(text.split(" ?, ?| ", -1)).map(each -> Values.register(each, 0)).toList();
  }

  /** Returns the usual addresses, as a file would spell them. */
  static String usual(int columns, int rows, boolean fourLines) {
    if (rows != 4) {
      return rows == 1 ? "00h" : "00h, 40h";
    }
    if (columns * rows > CELLS) {
      return "00h, 40h, 00h, 40h";
    }
    return fourLines
        ? "00h, 20h, 40h, 60h"
        : String.format("00h, 40h, %02Xh, %02Xh", columns, 0x40 + columns);
  }

  /** Tells whether the rows lie in four lines of 20 cells, one line every 20h. */
  boolean needFourLines() {
    return starts.size() == 4
        && !hasTwoChips()
        && starts.stream().allMatch(start -> fits(start, 4))
        && starts.stream().anyMatch(start -> (start & 0x20) != 0);
  }

  /** Refuses rows that leave the chip's lines, or share a cell. */
  RowAddresses checked(int rows) {
    if (starts.size() != rows) {
      throw new InputException(
          String.format(
              "give one address for each row, which is %d and not %d%s",
              rows, starts.size(), rows == 1 ? "; 'split-row' adds 40h for the right half" : ""));
    }
    int lines = needFourLines() ? 4 : rows > 1 || split ? 2 : 1;
    for (int row = 0; row < rows; row++) {
      int start = starts.get(row);
      if (!fits(start, lines) || (split && !fits(start + 0x40, lines))) {
        throw new InputException(
            String.format(
                "%d cells from %02Xh leave the chip's %s; write a hexadecimal address as 40h",
                width(),
                start,
                lines == 1
                    ? "line at 00h-4Fh"
                    : split
                        ? "first line at 00h-27h"
                        : "lines at 00h-27h and 40h-67h, and only four rows of up to 20 may start"
                            + " at 00h, 20h, 40h and 60h"));
      }
      if (IntStream.range(hasTwoChips() ? row / 2 * 2 : 0, row)
          .anyMatch(other -> Math.abs(starts.get(other) - start) < columns)) {
        throw new InputException(
            String.format("the row of %d cells at %02Xh overlaps another", columns, start));
      }
    }
    return this;
  }

  private boolean hasTwoChips() {
    return columns * starts.size() > CELLS;
  }

  private int width() {
    return split ? columns / 2 : columns;
  }

  private boolean fits(int start, int lines) {
    return start < ADDRESSES && start % (ADDRESSES / lines) + width() <= CELLS / lines;
  }
}
