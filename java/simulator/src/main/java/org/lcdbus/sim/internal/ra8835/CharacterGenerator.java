package org.lcdbus.sim.internal.ra8835;

import org.lcdbus.sim.internal.font.RomFace;

/** Turns character codes into pixels and into Unicode (7-14 to 7-17). */
final class CharacterGenerator {
  private static final int EXTERNAL_ROM = 0xF000;
  private static final int PRIVATE_USE = 0xE000;
  private static final int SOLID = '█';

  private final Registers registers;
  private final Memory memory;
  private final int sagMask;

  CharacterGenerator(Registers registers, Memory memory, boolean alignsSag) {
    this.registers = registers;
    this.memory = memory;
    this.sagMask = alignsSag ? 0xF800 : 0xFFFF;
  }

  /** Returns one row of a character, with the leftmost pixel in bit 7. */
  int row(int code, int row) {
    int rows = registers.glyphRows();
    if (row >= rows) {
      return 0;
    }
    if (isInRam(code)) {
      return memory.read((registers.sag & sagMask) + (code & ~0x40) * rows + row);
    }
    if (registers.externalRom()) {
      return memory.read(EXTERNAL_ROM + code * rows + row);
    }
    int character = romCharacter(code);
    if (character == SOLID) {
      return row < 8 ? 0xFC : 0;
    }
    return RomFace.row(character, row) << (8 - RomFace.WIDTH);
  }

  int codePoint(int code) {
    return isInRam(code) || registers.externalRom() ? PRIVATE_USE + code : romCharacter(code);
  }

  /** CG RAM1 is 80h-9Fh. CG RAM2, E0h-FFh, counts as ROM unless M1 is set (6-2-1-3). */
  private boolean isInRam(int code) {
    return (code & 0xE0) == 0x80 || (code >= 0xE0 && registers.bit6Correction());
  }

  /** JIS X 0201 with two arrows, and a row of blackened 6x8 cells (figures 7-29 and 8-14). */
  private static int romCharacter(int code) {
    if (code < 0x10 || code == 0xA0) {
      return ' ';
    }
    if (code < 0x20) {
      return SOLID;
    }
    if (code > 0xA0 && code != 0xDF) {
      return code < 0xE0 ? 0xFF61 + code - 0xA1 : 0xFFFD;
    }
    return switch (code) {
      case 0x5C -> '¥';
      case 0x7E -> '→';
      case 0x7F -> '←';
      case 0xDF -> '°';
      default -> code;
    };
  }
}
