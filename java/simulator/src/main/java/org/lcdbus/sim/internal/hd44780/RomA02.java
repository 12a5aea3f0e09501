package org.lcdbus.sim.internal.hd44780;

/** The character ROM with code A02: symbols, ASCII, Cyrillic and Greek, and most of ISO 8859-1. */
final class RomA02 {
  /** A line for each high nibble from 1 on. U+FFFD stands for a symbol that has no sure name. */
  private static final String CHART =
      """
      ▶◀“”\uFFFD\uFFFD●↲↑↓→←≤≥▲▼\
       !"#$%&'()*+,-./\
      0123456789:;<=>?\
      @ABCDEFGHIJKLMNO\
      PQRSTUVWXYZ[\\]^_\
      `abcdefghijklmno\
      pqrstuvwxyz{|}~⌂\
      БДЖЗИЙЛПУЦЧШЩЪЫЭ\
      α♪ГπΣσ♫τ⍾θΩδ∞❤ε⋂\
      ‖¡¢£¤¥¦§ƒ©ª≪ЮЯ®‘\
      °±²³₧µ¶·ω¹º≫¼½¾¿\
      ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ\
      ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß\
      àáâãäåæçèéêëìíîï\
      ðñòóôõö÷φùúûüýþÿ\
      """;

  private RomA02() {}

  /** Returns the character for a code from 10h on. */
  static char character(int code) {
    return CHART.charAt(code - 0x10);
  }
}
