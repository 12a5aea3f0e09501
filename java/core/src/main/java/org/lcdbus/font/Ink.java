package org.lcdbus.font;

import java.util.stream.IntStream;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.CodePoints;

/** Finds glyphs that are blank though their characters are not. */
final class Ink {
  /** Braille's empty cell, fillers, joiners, and the format characters that JDK 17 lacks. */
  private static final String BLANKS =
      "\u2800\u115F\u1160\u3164\uFFA0\u17B4\u17B5\u034F\uFFFC\u0890\u0891";

  private Ink() {}

  /** Private codes may mean anything, so they may be blank. */
  static boolean isExpected(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.PRIVATE_USE ->
          false;
      // Unassigned codes count as characters, because a later JDK may know them.
      default ->
          codePoint < 0xE0000
              && BLANKS.indexOf(codePoint) < 0
              && !(codePoint >= 0x180B && codePoint <= 0x180F)
              && !(codePoint >= 0x13430 && codePoint <= 0x13442)
              && !(codePoint >= 0xFE00 && codePoint <= 0xFE0F);
    };
  }

  /** Returns those of the characters whose glyphs should have dark dots and have none. */
  static int[] lacking(BitmapFont font, IntStream codePoints) {
    return codePoints.filter(c -> isExpected(c) && isBlank(font, c)).toArray();
  }

  /** Tells whether no glyph has a dark dot, though the font holds more than spaces. */
  static boolean isAbsent(BitmapFont font) {
    return font.codePoints().anyMatch(c -> !Character.isSpaceChar(c))
        && font.codePoints().allMatch(c -> isBlank(font, c));
  }

  static void require(BitmapFont font, IntStream codePoints) {
    int[] blank = lacking(font, codePoints);
    if (blank.length > 0) {
      throw new InputException(
          describe(font, blank) + "; choose other characters, another size or another font");
    }
  }

  static String describe(BitmapFont font, int[] blank) {
    return font.name() + " has only a blank glyph for " + CodePoints.describe(blank);
  }

  private static boolean isBlank(BitmapFont font, int codePoint) {
    return font.glyph(codePoint).filter(glyph -> glyph.width() == 0).isPresent();
  }
}
