package org.lcdbus.ra8835;

import org.lcdbus.display.internal.engine.CharacterSet;
import org.lcdbus.module.Controller;

/** The 160 characters of the internal ROM (sections 7-17 and 8-7): JIS X 0201, and two arrows. */
record Rom(Controller controller) implements CharacterSet {
  static final byte SPACE = 0x20;

  private static final int FIRST_KANA = 0xFF61;
  private static final int LAST_KANA = 0xFF9F;

  @Override
  public int code(int codePoint) {
    if (codePoint >= FIRST_KANA && codePoint <= LAST_KANA) {
      return 0xA1 + codePoint - FIRST_KANA;
    }
    return switch (codePoint) {
      case '¥' -> 0x5C;
      case '→' -> 0x7E;
      case '←' -> 0x7F;
      case '°' -> 0xDF; // the kana's small ring
      case '\\' -> MISSING;
      default -> codePoint >= ' ' && codePoint <= '}' ? codePoint : MISSING;
    };
  }

  /** The other codes are the CG RAM's. */
  @Override
  public int raw(int chipCode) {
    return chipCode < 0x80 || (chipCode >= 0xA0 && chipCode < 0xE0) ? chipCode : MISSING;
  }

  @Override
  public String name() {
    return "the " + controller + "'s ROM";
  }
}
