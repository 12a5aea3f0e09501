package org.lcdbus.ra8863;

import java.util.List;
import org.lcdbus.cgram.Store;
import org.lcdbus.cgram.internal.Shape;
import org.lcdbus.module.ModuleSpec;

/** Section 6-6-2. The FS pins set a cell's width, and its dots are a byte's low bits. */
record GlyphShape(Store store, int capacity, int cellWidth) implements Shape {
  static List<Shape> of(ModuleSpec module) {
    return List.of(
        new GlyphShape(Store.CGRAM, 128, module.fontWidth()),
        new GlyphShape(Store.WHOLE, 256, module.fontWidth()));
  }

  @Override
  public int cellHeight() {
    return 8;
  }

  @Override
  public int leftmostBit() {
    return cellWidth - 1;
  }

  @Override
  public List<Integer> codes(int first, int cells) {
    return List.of(256 - capacity + first);
  }
}
