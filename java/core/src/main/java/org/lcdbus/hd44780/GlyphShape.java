package org.lcdbus.hd44780;

import java.util.List;
import org.lcdbus.cgram.Store;
import org.lcdbus.cgram.internal.Shape;
import org.lcdbus.module.ModuleSpec;

/** 64 bytes of five dots each. A tall glyph has the room, and the codes, of two. */
record GlyphShape(boolean tall) implements Shape {
  /** Only a module that is driven as one line has the tall font. */
  static List<Shape> of(ModuleSpec module, int rows) {
    return List.of(new GlyphShape(rows > 8 && module.height() == 1 && !module.isSplitRow()));
  }

  @Override
  public Store store() {
    return Store.CGRAM;
  }

  @Override
  public int capacity() {
    return tall ? 4 : 8;
  }

  @Override
  public int cellWidth() {
    return 5;
  }

  @Override
  public int cellHeight() {
    return tall ? 11 : 8;
  }

  @Override
  public int leftmostBit() {
    return 4;
  }

  @Override
  public int cellBytes() {
    return tall ? 16 : 8;
  }

  @Override
  public List<Integer> codes(int first, int cells) {
    return List.of(tall ? 2 * first : first);
  }
}
