package org.lcdbus.ra8806a;

import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/**
 * How the two DDRAMs cover the panel: each all of it, as layers, or in an extension mode each one
 * half (section 6-13).
 *
 * @param width of the panel in pixels
 * @param height of the panel in pixels
 */
record RamMap(int width, int height) {
  // MAMR's MW_MD
  static final int CGRAM = 0;
  static final int DDRAM1 = 1;
  static final int DDRAM2 = 2;

  // MAMR's DISPMD
  static final int GREY = 0;
  static final int ONLY_DDRAM1 = 1;
  static final int ONLY_DDRAM2 = 2;
  static final int TWO_LAYERS = 3;
  private static final int SIDE_BY_SIDE = 6;
  private static final int STACKED = 7;

  private static final int RAM_WIDTH = 320;
  private static final int RAM_HEIGHT = 240;
  private static final int LEAST_SIDE = 16;

  static RamMap of(ModuleSpec module) {
    RamMap map = new RamMap(module.width(), module.height());
    if (Math.min(map.width, map.height) < LEAST_SIDE
        || map.width > 2 * RAM_WIDTH
        || map.height > 2 * RAM_HEIGHT
        || (map.isWide() && map.isTall())) {
      throw new InputException(
          String.format(
              "the RA8806A drives 16x16 up to 640x240 or 320x480 pixels, not %dx%d; correct the size",
              map.width, map.height));
    }
    if ((map.isWide() && map.width % 16 != 0) || (map.isTall() && map.height % 2 != 0)) {
      throw new InputException(
          String.format(
              "the RA8806A drives a panel above 320x240 as two equal halves of whole bytes, and %dx%d does not split that way; correct the size",
              map.width, map.height));
    }
    return map;
  }

  boolean isWide() {
    return width > RAM_WIDTH;
  }

  boolean isTall() {
    return height > RAM_HEIGHT;
  }

  boolean isExtended() {
    return isWide() || isTall();
  }

  /** Returns the DISPMD that shows all there is. */
  int displayMode() {
    return isWide() ? SIDE_BY_SIDE : isTall() ? STACKED : TWO_LAYERS;
  }

  /** Returns the bytes in a line of the panel. */
  int stride() {
    return (width + 7) / 8;
  }

  /** Returns the bytes in use in a line of one DDRAM. */
  int ramStride() {
    return isWide() ? stride() / 2 : stride();
  }

  /** Returns the lines in use in one DDRAM. */
  int ramLines() {
    return isTall() ? height / 2 : height;
  }

  /** Returns the DDRAM that holds a byte of the panel, for a layer whose first byte is in home. */
  int ram(int home, int column, int line) {
    return home + column / ramStride() + line / ramLines();
  }

  /** Returns an address for messages: each DDRAM has 240 lines of 40 bytes, DDRAM1 first. */
  int address(int home, int column, int line) {
    int lines = (ram(home, column, line) - DDRAM1) * RAM_HEIGHT + line % ramLines();
    return lines * (RAM_WIDTH / 8) + column % ramStride();
  }

  Window panel() {
    return new Window(0, 0, width, height);
  }

  /** Returns the part of the panel that a DDRAM covers. */
  Window partOf(int ram) {
    int half = ram - DDRAM1;
    int pixels = ramStride() * 8;
    return new Window(
        isWide() ? half * pixels : 0, isTall() ? half * ramLines() : 0, pixels, ramLines());
  }

  /** Refuses a window that leaves the panel, or that the chip cannot address. */
  void require(Window window) {
    if (!panel().contains(window)) {
      throw new InputException(window + " is not within the " + width + "x" + height + " panel");
    }
    if (window.x() % 8 != 0 || (window.right() % 8 != 0 && window.right() != width)) {
      throw new InputException(
          "the RA8806A addresses 8 pixels at a time; make x and the width of "
              + window
              + " multiples of 8");
    }
  }

  /** As {@link #require}, for what the chip does within one DDRAM. */
  void requireInOneRam(Window window) {
    require(window);
    if (!partOf(DDRAM1).contains(window) && !partOf(DDRAM2).contains(window)) {
      throw new InputException(
          window + " crosses the middle of the panel, where the RA8806A's two RAMs meet; split it");
    }
  }
}
