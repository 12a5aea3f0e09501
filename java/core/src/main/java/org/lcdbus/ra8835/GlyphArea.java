package org.lcdbus.ra8835;

import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Store;

/**
 * The RAM that an image of glyphs takes (sections 7-14-3 and 7-16). The sheet allows any SAG, but
 * drivers for real panels keep to multiples of 2 KiB, and so does lcdbus where there is room.
 *
 * @param address of the first glyph
 * @param rows the bytes to a glyph, 8 or 16
 * @param whole whether it has all 256 codes, in place of the ROM
 * @param bankPitch the bytes from the start of one bank to the start of the next
 */
record GlyphArea(int address, int rows, boolean whole, int bankPitch) {
  static final int BANK = 64;
  static final int WHOLE_ADDRESS = 0xF000;

  private static final int FIRST_CODE = 0x80; // 7-17
  private static final int ALIGNMENT = 2048;

  /** Returns the area that takes least room: glyphs beside the ROM end at the top of the RAM. */
  static GlyphArea packed(CgramImage image, int ramBytes) {
    boolean whole = image.store() == Store.WHOLE;
    int address = whole ? WHOLE_ADDRESS : ramBytes - image.toBytes().length;
    return new GlyphArea(address, image.cellHeight(), whole, BANK * image.cellHeight());
  }

  /** Returns the highest area in which every bank has an aligned SAG. */
  static GlyphArea aligned(int banks, int rows, int ramBytes) {
    int address = ramBytes - banks * ALIGNMENT + FIRST_CODE * rows % ALIGNMENT;
    return new GlyphArea(address, rows, false, ALIGNMENT);
  }

  /** Returns the aligned area if it stays above the pages, and otherwise the packed one. */
  static GlyphArea above(long pageBytes, CgramImage image, int ramBytes) {
    GlyphArea packed = packed(image, ramBytes);
    int banks = (image.toBytes().length - 1) / packed.bankBytes() + 1;
    GlyphArea aligned = aligned(banks, packed.rows, ramBytes);
    return packed.whole || aligned.address < pageBytes ? packed : aligned;
  }

  /** Returns SAG, which is where the glyph of code 0 would be. */
  int base(int bank) {
    return whole ? address : (address + bank * bankPitch - FIRST_CODE * rows) & 0xFFFF;
  }

  /** Returns the address of a byte of the image. */
  int address(int offset) {
    return address + offset / bankBytes() * bankPitch + offset % bankBytes();
  }

  /** Queues a whole image. */
  void write(Memory memory, byte[] image) {
    int run = runBytes(image);
    for (int offset = 0; offset < image.length; offset += run) {
      memory.write(address(offset), image, offset, Math.min(run, image.length - offset));
    }
  }

  /** Reads a whole image back. */
  void read(Memory memory, byte[] image) {
    int run = runBytes(image);
    for (int offset = 0; offset < image.length; offset += run) {
      byte[] part = new byte[Math.min(run, image.length - offset)];
      memory.read(address(offset), part);
      System.arraycopy(part, 0, image, offset, part.length);
    }
  }

  private int runBytes(byte[] image) {
    return bankPitch == bankBytes() ? image.length : bankBytes();
  }

  private int bankBytes() {
    return BANK * rows;
  }
}
