package org.lcdbus.sim.internal.ra8806a;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Charsets;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.font.TallFace;

/** The mask ROM (6-9-1-2, 6-9-1-3): the real codes, with stand-ins for the shapes. */
final class FontRom {
  private static final char UNKNOWN = '\uFFFD';
  private static final char NO_BREAK_SPACE = '\u00A0';
  private static final char SOFT_HYPHEN = '\u00AD';
  private static final char IDEOGRAPHIC_SPACE = '\u3000';

  /** Tables C-5 to C-8. */
  private static final List<String> LATIN =
      IntStream.rangeClosed(1, 4).mapToObj(FontRom::latin).toList();

  private final String charset;
  private final @Nullable CharsetDecoder chinese;
  private final ByteBuffer code = ByteBuffer.allocate(2);
  private final CharBuffer decoded = CharBuffer.allocate(2);

  FontRom(ModuleSpec module) {
    charset =
        switch (module.rom()) {
          case "big5" -> "Big5";
          case "gb" -> "GB2312";
          default ->
              throw new InputException(
                  "no RA8806A has ROM " + module.rom() + "; set rom to big5 or gb");
        };
    chinese = Charsets.find(charset).map(Charset::newDecoder).orElse(null);
  }

  /** Loads a half-size character. Of the maker's own blocks, only the first's ASCII is known. */
  void loadHalf(int value, boolean iso, int block, Glyph glyph) {
    boolean ascii = block == 0 && value >= ' ' && value <= '~';
    if (iso && value >= LATIN.get(block).length()) {
      throw unreadable("ISO-8859-" + (block + 1));
    }
    glyph.full = false;
    glyph.character = iso || ascii ? LATIN.get(block).charAt(value) : UNKNOWN;
    int shape = glyph.character == NO_BREAK_SPACE ? ' ' : glyph.character;
    int[] rows = TallFace.rows(shape == SOFT_HYPHEN ? '-' : shape);
    Arrays.setAll(glyph.rows, y -> rows[y] << 10);
  }

  /** Loads a full-size character as a box around its code, and tells whether the ROM has it. */
  boolean loadFull(int value, Glyph glyph) {
    if (chinese == null) {
      throw unreadable(charset);
    }
    code.clear().putShort((short) value).flip();
    if (chinese.reset().decode(code, decoded.clear(), true).isError() || decoded.position() != 1) {
      return false;
    }
    glyph.full = true;
    glyph.character = decoded.get(0);
    Arrays.fill(glyph.rows, 0);
    if (glyph.character != IDEOGRAPHIC_SPACE) {
      int sides = 0x4002;
      Arrays.fill(glyph.rows, 1, 15, 0x7FFE);
      Arrays.fill(glyph.rows, 2, 14, sides);
      Arrays.fill(glyph.rows, 4, 7, sides | (value >> 8) << 4);
      Arrays.fill(glyph.rows, 9, 12, sides | (value & 0xFF) << 4);
    }
    return true;
  }

  private static InputException unreadable(String charset) {
    return new InputException(
        "the simulated RA8806A cannot draw this character: " + Charsets.lacking(charset));
  }

  /**
   * Codes 01h-1Fh are symbols, and whatever else the standard leaves out is blank. A part that the
   * runtime lacks ends after ASCII.
   */
  private static String latin(int part) {
    Charset charset = Charsets.find("ISO-8859-" + part).orElse(StandardCharsets.US_ASCII);
    int size = charset.equals(StandardCharsets.US_ASCII) ? 128 : 256;
    StringBuilder table = new StringBuilder();
    for (int value = 0; value < size; value++) {
      char character = new String(new byte[] {(byte) value}, charset).charAt(0);
      boolean blank = character == UNKNOWN || Character.isISOControl(character);
      table.append(value > 0 && value < ' ' ? UNKNOWN : blank ? ' ' : character);
    }
    return table.toString();
  }
}
