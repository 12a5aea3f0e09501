package org.lcdbus.font.internal.sfnt;

import java.nio.ByteBuffer;

/** A CFF table's list of byte strings. */
final class CffIndex {
  static final CffIndex EMPTY = new CffIndex(ByteBuffer.allocate(2), 0, false);

  private final ByteBuffer table;
  private final int count;
  private final int width;
  private final int offsets;

  CffIndex(ByteBuffer table, int start, boolean version2) {
    this.table = table;
    count = version2 ? table.getInt(start) : table.getChar(start);
    int after = start + (version2 ? 4 : 2);
    width = count == 0 ? 0 : table.get(after);
    offsets = count == 0 ? after : after + 1;
    if (count < 0 || count > table.limit() || (count > 0 && (width < 1 || width > 4))) {
      throw new BadFontException("a list in its CFF table is malformed");
    }
  }

  int count() {
    return count;
  }

  /** Returns where what follows it starts. */
  int end() {
    return count == 0 ? offsets : place(count);
  }

  ByteBuffer get(int index) {
    if (index < 0 || index >= count) {
      throw new BadFontException("its CFF table refers to a part that is missing");
    }
    return table.slice(place(index), place(index + 1) - place(index));
  }

  /** Subroutines are numbered from below zero, so that the most get short numbers. */
  ByteBuffer subroutine(int number) {
    return get(number + (count < 1240 ? 107 : count < 33_900 ? 1131 : 32_768));
  }

  private int place(int index) {
    int offset = 0;
    for (int i = 0; i < width; i++) {
      offset = (offset << 8) | (table.get(offsets + index * width + i) & 255);
    }
    return offsets + (count + 1) * width - 1 + offset;
  }
}
