package org.lcdbus.ra8863;

import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/**
 * Where things are in the RAM (section 6-4). From address 0 come the text, its attributes and the
 * picture; the last 2 KiB are the CG RAM, and what lies between is free. With dual scan the lower
 * half of the glass has the same layout from 8000h.
 *
 * @param stride the bytes in a row of text or of pixels
 * @param lines the pixel rows in one bank
 * @param banks 2 with dual scan, or else 1
 * @param bankBytes the size of each bank
 */
record RamMap(int stride, int lines, int banks, int bankBytes) {
  static final int ADDRESS_SPACE = 0x10000;
  static final int SECOND_BANK = 0x8000;
  static final int GLYPH_BYTES = 2048;
  static final int CELL_HEIGHT = 8;

  /** Refuses a size that the chip's pins cannot select (table 5-4), or that overfills the RAM. */
  static RamMap of(ModuleSpec module) {
    int banks = module.isDualScan() ? 2 : 1;
    int stride = (module.width() + module.fontWidth() - 1) / module.fontWidth();
    int height = module.height();
    if (stride > 80 || module.width() < module.fontWidth()) {
      throw new InputException(
          String.format(
              "the %s drives 1 to 80 columns of %d pixels, not a width of %d; correct the size or"
                  + " the font-width",
              module.controller(), module.fontWidth(), module.width()));
    }
    if (height < CELL_HEIGHT || height > 128 * banks || (banks == 2 && height % 32 != 0)) {
      throw new InputException(
          String.format(
              "the %s drives 8 to 128 lines, or with dual scan a multiple of 32 up to 256, not %d;"
                  + " correct the size or dual-scan",
              module.controller(), height));
    }
    RamMap map = new RamMap(stride, height / banks, banks, module.ramBytes() / banks);
    if (map.end() > map.bankBytes) {
      throw new InputException(
          String.format(
              "%s needs %d bytes of RAM for its text and picture; correct the 'ram' line in its module file",
              module, map.end() * banks));
    }
    return map;
  }

  RamMap withBankBytes(int found) {
    return new RamMap(stride, lines, banks, found);
  }

  /** Returns the rows of text in one bank, counting one that the glass cuts short. */
  int textRows() {
    return (lines + CELL_HEIGHT - 1) / CELL_HEIGHT;
  }

  int text() {
    return 0;
  }

  int attributes() {
    return text() + stride * textRows();
  }

  int picture() {
    return attributes() + stride * textRows();
  }

  /** Returns the first free address. */
  int end() {
    return picture() + stride * lines;
  }

  /** In a small RAM the picture may reach past this address. */
  int glyphs() {
    return Math.max(bankBytes - GLYPH_BYTES, 0);
  }

  /** Tells whether the addresses from first to last all have RAM of their own. */
  boolean contains(long first, long last) {
    long base = banks == 2 && first >= SECOND_BANK ? SECOND_BANK : 0;
    return first >= 0 && last - base < bankBytes;
  }
}
