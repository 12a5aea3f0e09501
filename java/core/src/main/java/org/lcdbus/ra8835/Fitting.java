package org.lcdbus.ra8835;

import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Slot;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.internal.settings.CodePoints;
import org.lcdbus.module.ModuleSpec;

/** Finds out whether glyphs and a layout go together, and refuses them if not. It sends nothing. */
record Fitting(CgramImage image, ModuleSpec module, int ramBytes) {
  private static final int WHOLE_RAM = 0x10000;

  /** Returns a fresh view of a layout, with the glyphs' RAM set aside. */
  View view(Layout layout) {
    Geometry geometry = new Geometry(layout, module);
    GlyphArea area = GlyphArea.above(RamMap.bytesNeeded(geometry), image, ramBytes);
    if (area.whole() && ramBytes < WHOLE_RAM) {
      throw new InputException(
          String.format(
              "the whole store is at F000h and %s has %d KiB of RAM, not 64; use the banks store",
              module, ramBytes / 1024));
    }
    if (!hasRoom(layout)) {
      throw new InputException(
          String.format(
              "the layout (%s) needs %d bytes of RAM and the glyphs of %s leave %d of %d; flash"
                  + " fewer glyphs, or arrange fewer or smaller pages",
              layout,
              RamMap.bytesNeeded(geometry),
              image.font(),
              Math.max(area.address(), 0),
              ramBytes));
    }
    if (layout.hasText()) {
      requireCells(geometry);
    }
    View view = new View(layout, module, ramBytes);
    view.map = view.map.with(area);
    return view;
  }

  /**
   * Chooses for a user who has arranged nothing: cells as tall as the glyphs, and text over a
   * picture. If the RAM is short the picture gives way, provided that it is blank.
   */
  View defaultView(boolean pictureInUse, boolean flipping) {
    Layout single = Layout.textOverPicture().withCell(module.fontWidth(), image.cellHeight());
    Layout both = flipping ? single.flippable() : single;
    Layout text = Layout.text().withCell(module.fontWidth(), image.cellHeight());
    View view = view(hasRoom(both) ? both : text);
    if (pictureInUse && view.layout().equals(text)) {
      throw new InputException(
          String.format(
              "%s has no room for text and the glyphs of %s beside its picture, in %d KiB of RAM;"
                  + " clear the picture to free its RAM, or flash fewer glyphs",
              module, image.font(), ramBytes / 1024));
    }
    return view;
  }

  private boolean hasRoom(Layout layout) {
    return RamMap.bytesNeeded(new Geometry(layout, module))
        <= GlyphArea.packed(image, ramBytes).address();
  }

  private void requireCells(Geometry geometry) {
    Layout.Size cell = geometry.layout().cell();
    int[] cut =
        image.slots().stream()
            .filter(slot -> isCut(slot.dots(), cell))
            .mapToInt(Slot::codePoint)
            .toArray();
    if (cut.length > 0) {
      throw new InputException(
          String.format(
              "cells of %s would cut %s of %s; arrange a layout withCell(%d, %d), or flash a"
                  + " smaller font",
              cell, CodePoints.describe(cut), image.font(), image.cellWidth(), image.cellHeight()));
    }
    if (geometry.rows() == 0) {
      throw new InputException(
          module + " has too few lines for a row of " + cell + " cells; flash a smaller font");
    }
  }

  private static boolean isCut(Frame dots, Layout.Size cell) {
    for (int y = 0; y < dots.height(); y++) {
      for (int x = y < cell.height() ? cell.width() : 0; x < dots.width(); x++) {
        if (dots.get(x, y)) {
          return true;
        }
      }
    }
    return false;
  }
}
