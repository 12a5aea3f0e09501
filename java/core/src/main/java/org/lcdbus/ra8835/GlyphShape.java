package org.lcdbus.ra8835;

import java.util.List;
import org.lcdbus.cgram.Store;
import org.lcdbus.cgram.internal.Shape;
import org.lcdbus.module.ModuleSpec;

/** Sections 7-14 to 7-17. With the bit-6 correction, 80h-9Fh and E0h-FFh lie end to end. */
record GlyphShape(Store store, int capacity, int cellHeight) implements Shape {
  private static final int BANK = 64;
  private static final int HALF_BANK = 32;
  private static final int WHOLE_RAM = 0x10000;

  /** Banks come last, since one screen cannot mix them. The display's own needs are not counted. */
  static List<Shape> of(ModuleSpec module, int rows) {
    int height = rows > 8 ? 16 : 8;
    Shape single = new GlyphShape(Store.CGRAM, BANK, height);
    Shape banks = new GlyphShape(Store.BANKS, module.ramBytes() / height / BANK * BANK, height);
    return module.ramBytes() < WHOLE_RAM
        ? List.of(single, banks)
        : List.of(single, new GlyphShape(Store.WHOLE, 256, height), banks);
  }

  @Override
  public int cellWidth() {
    return 8;
  }

  @Override
  public int bank(int cell) {
    return store == Store.BANKS ? cell / BANK : 0;
  }

  @Override
  public List<Integer> codes(int first, int cells) {
    int slot = first % BANK;
    return List.of(
        store == Store.WHOLE ? first : (slot < HALF_BANK ? 0x80 : 0xE0) + slot % HALF_BANK);
  }
}
