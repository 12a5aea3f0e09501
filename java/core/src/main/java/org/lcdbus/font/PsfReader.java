package org.lcdbus.font;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;

/** Reads the Linux console's PSF 1 and 2. They have no baseline, so a glyph stands on its foot. */
final class PsfReader {
  private static final int MODE_512 = 1;
  private static final int MODE_TABLE_OR_SEQUENCES = 6;

  private final FontFile file;
  private final FontBuilder font;
  private final ByteBuffer data;
  private final boolean ownCodes;

  private PsfReader(FontFile file, FontOptions options) {
    this.file = file;
    this.font = new FontBuilder(file, options);
    this.data = ByteBuffer.wrap(file.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    this.ownCodes = options.charset == null;
  }

  static boolean is(FontFile file) {
    // The mode keeps out a text in UTF-16 that starts with U+0436.
    return file.startsWith(0x72, 0xB5, 0x4A, 0x86)
        || (file.startsWith(0x36, 0x04) && file.bytes().length > 2 && (file.bytes()[2] & ~7) == 0);
  }

  static BitmapFont read(FontFile file, FontOptions options) {
    PsfReader reader = new PsfReader(file, options);
    try {
      return file.startsWith(0x36) ? reader.version1() : reader.version2();
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw file.damaged("its header or its Unicode table is cut short");
    }
  }

  private BitmapFont version1() {
    int mode = data.get(2);
    int height = data.get(3) & 255;
    Glyph[] glyphs = glyphs(4, (mode & MODE_512) == 0 ? 256 : 512, 8, height, height);
    if ((mode & MODE_TABLE_OR_SEQUENCES) == 0 || !ownCodes) {
      return bySlot(glyphs, height);
    }
    for (Glyph glyph : glyphs) {
      boolean inSequences = false;
      for (int code = data.getChar(); code != 0xFFFF; code = data.getChar()) {
        inSequences |= code == 0xFFFE;
        if (!inSequences) {
          font.put(code, glyph, 0);
        }
      }
    }
    return font.build(height, 0);
  }

  private BitmapFont version2() {
    if (data.getInt(4) != 0) {
      throw file.refuse("is a later version of PSF 2 than lcdbus reads; convert it to BDF");
    }
    int height = data.getInt(24);
    if (data.getInt(8) < 32) {
      throw file.damaged("its header gives too small a size for itself");
    }
    Glyph[] glyphs =
        glyphs(data.getInt(8), data.getInt(16), data.getInt(28), height, data.getInt(20));
    if ((data.getInt(12) & 1) == 0 || !ownCodes) {
      return bySlot(glyphs, height);
    }
    for (Glyph glyph : glyphs) {
      characters().codePoints().forEach(code -> font.put(code, glyph, 0));
    }
    return font.build(height, 0);
  }

  /** Reads one glyph's entry in a version 2 table, but for its sequences of several characters. */
  private String characters() {
    int start = data.position();
    int length = 0;
    boolean inSequences = false;
    for (byte next = data.get(); next != (byte) 0xFF; next = data.get()) {
      inSequences |= next == (byte) 0xFE;
      length += inSequences ? 0 : 1;
    }
    if (length > 4 * Limits.GLYPHS) {
      throw file.damaged("an entry of its Unicode table has no end");
    }
    try {
      return UTF_8.newDecoder().decode(data.slice(start, length)).toString();
    } catch (CharacterCodingException e) {
      throw file.damaged("its Unicode table is not UTF-8");
    }
  }

  /** Reads the glyphs, and moves on to what follows them. */
  private Glyph[] glyphs(int start, int count, int width, int height, int bytes) {
    font.checkRoom(Integer.toUnsignedLong(count), width, height);
    int stride = (width + 7) / 8;
    if (bytes < 1 || bytes != stride * height) {
      throw file.damaged("it gives " + bytes + " bytes to a glyph of " + width + "x" + height);
    }
    if (start + (long) count * bytes > data.limit()) {
      throw file.damaged("it ends before the last of its " + count + " glyphs");
    }
    Glyph[] glyphs = new Glyph[count];
    for (int i = 0; i < count; i++) {
      int first = start + i * bytes;
      glyphs[i] =
          font.glyph(
              width,
              height,
              0,
              height,
              width,
              (x, y) -> (data.get(first + y * stride + (x >> 3)) & 0x80 >> (x & 7)) != 0);
    }
    data.position(start + count * bytes);
    return glyphs;
  }

  private BitmapFont bySlot(Glyph[] glyphs, int height) {
    if (ownCodes) {
      font.notice(
          "has no Unicode table, so its slots' numbers are taken as Unicode; if they are not, give --charset, such as cp437");
    }
    for (int slot = 0; slot < glyphs.length; slot++) {
      font.put(slot, glyphs[slot], 0);
    }
    return font.build(height, 0);
  }
}
