package org.lcdbus.cgram.internal;

import java.util.List;
import org.lcdbus.module.ModuleSpec;

/** Where a family keeps a program's own glyphs. */
public interface GlyphStores {
  /**
   * Returns a module's stores, in the order in which a font should try them.
   *
   * @param lineRows the height of the font's line
   * @param inkRows the rows that its dots need
   */
  List<Shape> shapes(ModuleSpec module, int lineRows, int inkRows);
}
