package org.lcdbus.display.internal.engine;

import java.util.List;

/** A memory that the glass is drawn from, reached by single bytes for the {@link AliasCheck}. */
public interface ScreenRam {
  /** Returns a name for messages, such as "the RAM". */
  String name();

  /**
   * Returns the cells that may be changed for a moment. For each address line, one of them must
   * differ only in that line from another cell in use, if any two cells do.
   */
  List<Integer> scratchCells();

  /** Tells whether the engine counts on an address to have a byte of its own. */
  boolean isInUse(int address);

  /** Returns the size that a RAM chip is meant to have, or 0 for memory inside the controller. */
  default int describedBytes() {
    return 0;
  }

  /** Tells whether the pages and the glyphs stay apart in a RAM chip that repeats at this size. */
  default boolean fitsIn(int bytes) {
    return false;
  }

  /** Writes a byte by the end of the next read. The engine does not count it as content. */
  void write(int address, byte value);

  /** Reads one byte at each address. */
  byte[] read(int... addresses);

  /** Returns a cell's address as other messages give it. */
  default int reported(int address) {
    return address;
  }

  /** Tells whether pages from address 0, and glyphs above them, stay apart in a repeating RAM. */
  static boolean stayApart(long pageBytes, int firstGlyphByte, int lastGlyphByte, int bytes) {
    return firstGlyphByte / bytes == lastGlyphByte / bytes && pageBytes <= firstGlyphByte % bytes;
  }
}
