package org.lcdbus.hd44780;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.display.internal.engine.CharacterSet;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.CodePoints;
import org.lcdbus.module.ModuleSpec;

/** The characters of the ROM, and those that the program has put in CGRAM. */
final class Characters implements CharacterSet {
  /** The five dots of a glyph's row. The other bits of a CGRAM byte are not shown. */
  static final int DOTS = 0x1F;

  private static final int PRIVATE_USE = 0xE000;
  private static final int CGRAM_BYTES = 64;
  private static final int BYTES_PER_CODE = 8;

  private final Rom rom;
  private final SortedMap<Integer, byte[]> glyphs = new TreeMap<>();
  private final Map<Integer, Integer> flashedByCode = new HashMap<>();
  private Map<Integer, Integer> lookAlikes = Map.of();
  private Hd44780.Font font = Hd44780.Font.NORMAL;

  Characters(ModuleSpec module) {
    this.rom = new Rom(module);
  }

  /** Returns the text that codes show. One glyph is both a degree sign and a katakana's mark. */
  String text(IntStream codes) {
    StringBuilder text = new StringBuilder();
    codes.forEach(
        code ->
            text.appendCodePoint(
                flashedByCode.getOrDefault(
                    code, isInCgram(code) ? privateUse(code) : rom.character(code))));
    return text.toString().replaceAll("(?<![ﾊ-ﾎ])ﾟ", "°");
  }

  /** Returns the character that stands for a code of CGRAM. Codes 8 to 15 repeat 0 to 7. */
  static char privateUse(int code) {
    return (char) (PRIVATE_USE + code % 8);
  }

  static boolean isInCgram(int code) {
    return code < 0x10;
  }

  @Override
  public int code(int codePoint) {
    for (Map.Entry<Integer, Integer> flashed : flashedByCode.entrySet()) {
      if (flashed.getValue() == codePoint && codePoint != ' ') {
        return flashed.getKey();
      }
    }
    int slot = codePoint - PRIVATE_USE;
    if (slot >= 0 && slot < 8 && glyphs.containsKey(slot * BYTES_PER_CODE)) {
      return slot;
    }
    OptionalInt raw = CodePoints.rawCode(codePoint);
    return raw.isPresent()
        ? rom.raw(raw.getAsInt())
        : rom.code(lookAlikes.getOrDefault(codePoint, codePoint));
  }

  @Override
  public String name() {
    return rom.name();
  }

  Hd44780.Font font() {
    return font;
  }

  void setFont(Hd44780.Font next) {
    if (next != font && !glyphs.isEmpty()) {
      throw new InputException(
          "the font decides how CGRAM is divided; set it before defining glyphs");
    }
    font = next;
  }

  /** Keeps a glyph, and returns its code. A tall one takes the room of two. */
  int define(int slot, int[] rows) {
    boolean tall = font == Hd44780.Font.TALL;
    int room = tall ? 2 * BYTES_PER_CODE : BYTES_PER_CODE;
    byte[] glyph = new byte[tall ? 11 : 8];
    if (slot < 0 || slot >= CGRAM_BYTES / room) {
      throw new InputException(
          "CGRAM has slots 0 to " + (CGRAM_BYTES / room - 1) + " in this font, not " + slot);
    }
    if (rows.length > glyph.length) {
      throw new InputException(
          "a glyph has up to " + glyph.length + " rows in this font, not " + rows.length);
    }
    for (int row = 0; row < rows.length; row++) {
      if ((rows[row] & ~DOTS) != 0) {
        throw new InputException(
            "a glyph is five dots wide, so row " + row + " must be 0 to 31, not " + rows[row]);
      }
      glyph[row] = (byte) rows[row];
    }
    glyphs.put(slot * room, glyph);
    return slot * room / BYTES_PER_CODE;
  }

  void forgetGlyphs() {
    glyphs.clear();
    flashedByCode.clear();
    lookAlikes = Map.of();
  }

  /** Keeps the glyphs of a CGRAM image. */
  void load(byte[] image) {
    int room = font == Hd44780.Font.TALL ? 2 * BYTES_PER_CODE : BYTES_PER_CODE;
    for (int at = 0; at < image.length; at += room) {
      glyphs.put(at, Arrays.copyOfRange(image, at, at + room));
    }
  }

  /** Gives the glyphs that were loaded their characters. */
  void adopt(CgramImage image) {
    image.slots().forEach(slot -> flashedByCode.put(slot.codes().get(0), slot.codePoint()));
    lookAlikes = image.lookAlikes();
  }

  /** Returns the rows of each glyph, by CGRAM address. */
  SortedMap<Integer, byte[]> glyphs() {
    return Collections.unmodifiableSortedMap(glyphs);
  }

  /** Returns the rows of a code that has been defined. */
  byte[] glyph(int code) {
    return Objects.requireNonNull(glyphs.get(address(code)));
  }

  /** Returns the CGRAM address of a code's glyph. */
  static int address(int code) {
    return code * BYTES_PER_CODE;
  }
}
