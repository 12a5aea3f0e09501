package org.lcdbus.ra8863;

import java.util.stream.IntStream;
import org.lcdbus.display.internal.engine.CharacterSet;
import org.lcdbus.module.ModuleSpec;

/** The two character ROMs (section 6-20). An RA8863 has both, and a T6963C one of them. */
public enum Rom {
  /** ASCII and 32 Western European characters: a T6963C's code 0101. */
  FONT_01("01", 0x02, range(' ', '~') + " ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ"),
  /** ASCII without its lower case, half-width katakana and three kanji: code 0201. */
  FONT_02("02", 0x03, range(' ', '_') + "千万円   " + range('ｦ', 'ﾟ'));

  /** The codes below this are the same characters in both. */
  static final int SHARED_CODES = 0x40;

  final String number;
  final int bits;

  /** A space stands for each code that is blank, or whose glyph is not known. */
  private final String byCode;

  Rom(String number, int bits, String byCode) {
    this.number = number;
    this.bits = bits;
    this.byCode = byCode;
  }

  static Rom of(ModuleSpec module) {
    return FONT_02.number.equals(module.rom()) ? FONT_02 : FONT_01;
  }

  int code(int codePoint) {
    int code = byCode.indexOf(codePoint);
    return code < 0 ? CharacterSet.MISSING : code;
  }

  char character(int code) {
    return byCode.charAt(code);
  }

  private static String range(char first, char last) {
    return new String(IntStream.rangeClosed(first, last).toArray(), 0, last - first + 1);
  }
}
