package org.lcdbus.ra8835;

import org.lcdbus.error.InputException;

/**
 * Where everything is in the RAM. The layers' pages lie end to end from address 0, as in section
 * 8-1, so that what is free follows the last picture, up to the glyphs. Until some are flashed CG
 * RAM is the top bank; no code refers to them, so a layout may cover them.
 */
record RamMap(Geometry geometry, int ramBytes, GlyphArea glyphs) {
  /** Refuses a layout that does not fit. */
  RamMap {
    long needed = bytesNeeded(geometry);
    if (needed > ramBytes) {
      throw new InputException(
          String.format(
              "the layout (%s) needs %d bytes of RAM and the module has %d; use fewer or smaller"
                  + " pages, or correct the module's ram line",
              geometry.layout(), needed, ramBytes));
    }
  }

  RamMap(Geometry geometry, int ramBytes) {
    this(geometry, ramBytes, topBank(geometry, ramBytes));
  }

  RamMap with(GlyphArea area) {
    return new RamMap(geometry, ramBytes, area);
  }

  static long bytesNeeded(Geometry geometry) {
    return start(geometry, geometry.layout().layers() + 1);
  }

  int address(int layer, int page) {
    return (int) (start(geometry, layer) + page * pageBytes(geometry, layer));
  }

  /** Returns the free rows after a layer's picture, which only a lone last page has. */
  int spareRows(int layer) {
    Layout layout = geometry.layout();
    // A whole bank is always kept clear, so that a small font moves no picture.
    int limit = Math.min(glyphs.address(), topBank(geometry, ramBytes).address());
    long free = limit - bytesNeeded(geometry);
    return layer == layout.layers() && layout.pages(layer) == 1
        ? (int) Math.max(free / geometry.pitch(), 0)
        : 0;
  }

  private static GlyphArea topBank(Geometry geometry, int ramBytes) {
    int rows = geometry.layout().cell().height() > 8 ? 16 : 8; // table 21
    return GlyphArea.aligned(1, rows, ramBytes);
  }

  private static long start(Geometry geometry, int layer) {
    long start = 0;
    for (int before = 1; before < layer; before++) {
      start += geometry.layout().pages(before) * pageBytes(geometry, before);
    }
    return start;
  }

  private static long pageBytes(Geometry geometry, int layer) {
    return (long) geometry.pitch() * geometry.rowsInRam(layer);
  }
}
