package org.lcdbus.ra8806a;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.lcdbus.cgram.Store;
import org.lcdbus.cgram.internal.Shape;
import org.lcdbus.module.ModuleSpec;

/**
 * Section 6-10. A cell is a half-size glyph, and a full-size one is an even cell and the next. In a
 * layer the cells stand 40 to a row, so its image is the layer's lines from the top.
 */
record GlyphShape(Store store, int capacity) implements Shape {
  private static final int ACROSS = 40;

  /** A panel above 320x240 shows both layers. */
  static List<Shape> of(ModuleSpec module) {
    Shape cgram = new GlyphShape(Store.CGRAM, 32);
    return module.width() > 320 || module.height() > 240
        ? List.of(cgram)
        : List.of(cgram, new GlyphShape(Store.LAYER, 600));
  }

  @Override
  public int cellWidth() {
    return 8;
  }

  @Override
  public int cellHeight() {
    return 16;
  }

  /** The data sheet does not give it. */
  @Override
  public OptionalInt romBaseline() {
    return OptionalInt.empty();
  }

  @Override
  public boolean takesWideGlyphs() {
    return true;
  }

  @Override
  public int across() {
    return store == Store.LAYER ? ACROSS : 1;
  }

  /** Tables 6-29, 6-32 and 6-33. A pair that starts on an odd cell is drawn as two halves. */
  @Override
  public List<Integer> codes(int first, int cells) {
    List<Integer> codes = new ArrayList<>();
    for (int cell = first; cell < first + cells; ) {
      int row = store == Store.LAYER ? cell / ACROSS : 0xF;
      boolean pair = cell % 2 == 0 && cell + 1 < first + cells;
      codes.add(pair ? 0x9000 | row << 8 | cell % ACROSS / 2 : 0x8000 | row << 8 | cell % ACROSS);
      cell += pair ? 2 : 1;
    }
    return codes;
  }
}
