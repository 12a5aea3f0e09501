package org.lcdbus.sim.internal.ra8806a;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lcdbus.sim.internal.bus.RamFaults;

/**
 * One DDRAM. The chip keeps only pixels, so beside them is a record of the characters drawn, each
 * of which is forgotten as soon as one of its bytes is written again.
 */
final class Layer {
  static final int COLUMNS = 40;
  static final int LINES = 240;
  static final int BYTES = COLUMNS * LINES;

  private static final short NOBODY = -1;

  private final byte[] bytes = new byte[BYTES];

  /** For each byte, the top left corner of the character that covers it. */
  private final short[] corners = new short[BYTES];

  /** For each such corner, the character and its size in bytes and lines. */
  private final char[] characters = new char[BYTES];

  private final byte[] widths = new byte[BYTES];
  private final byte[] heights = new byte[BYTES];
  private final boolean[] rotations = new boolean[BYTES];

  private RamFaults faults = new RamFaults();
  private int firstIndex;

  /** A character as it lies in the layer, in bytes across and lines down. */
  record Cell(char character, int column, int line, int width, int height, boolean rotated) {
    Cell movedBy(int columns, int lines) {
      return new Cell(character, column + columns, line + lines, width, height, rotated);
    }
  }

  Layer(Random random) {
    random.nextBytes(bytes);
    Arrays.fill(corners, NOBODY);
  }

  static int address(int column, int line) {
    return line * COLUMNS + column;
  }

  /** Takes the faults, and the index that they give this memory's first byte. */
  void applyFaults(RamFaults faults, int firstIndex) {
    this.faults = faults;
    this.firstIndex = firstIndex;
  }

  int read(int address) {
    return bytes[faults.address(address)] & 0xFF;
  }

  void write(int address, int value) {
    int cell = faults.address(address);
    bytes[cell] = faults.stored(firstIndex + cell, value);
    if (corners[address] != NOBODY) {
      cover(corners[address], NOBODY);
    }
  }

  /** Notes a character whose bytes have just been written. */
  void remember(int corner, char character, int width, int height, boolean rotated) {
    characters[corner] = character;
    widths[corner] = (byte) width;
    heights[corner] = (byte) height;
    rotations[corner] = rotated;
    cover(corner, (short) corner);
  }

  /** Returns the characters that are still whole. */
  List<Cell> cells() {
    return IntStream.range(0, BYTES)
        .filter(at -> corners[at] == at)
        .mapToObj(
            at ->
                new Cell(
                    characters[at],
                    at % COLUMNS,
                    at / COLUMNS,
                    widths[at],
                    heights[at],
                    rotations[at]))
        .toList();
  }

  byte[] copy() {
    return bytes.clone();
  }

  private void cover(int corner, short owner) {
    for (int line = 0; line < heights[corner]; line++) {
      int start = corner + address(0, line);
      Arrays.fill(corners, start, start + widths[corner], owner);
    }
  }
}
