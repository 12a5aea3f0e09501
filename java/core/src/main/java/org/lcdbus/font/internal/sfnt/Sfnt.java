package org.lcdbus.font.internal.sfnt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The tables of a TTF, OTF or OTB file, or of the first font of a collection. Here and in the rest
 * of the package, reading past a table's end throws {@link IndexOutOfBoundsException}.
 */
public final class Sfnt {
  private static final int FULL_NAME = 4;
  private static final int USE_TYPO_METRICS = 0x80;

  private final Map<String, ByteBuffer> tables = new HashMap<>();
  private final boolean collection;

  public Sfnt(byte[] bytes) {
    ByteBuffer data = ByteBuffer.wrap(bytes);
    collection = bytes[0] == 't' && bytes[1] == 't';
    int start = collection ? data.getInt(12) : 0;
    for (int i = 0; i < data.getChar(start + 4); i++) {
      int entry = start + 12 + 16 * i;
      int offset = data.getInt(entry + 8);
      int length = data.getInt(entry + 12);
      if (offset < 0 || length < 0 || (long) offset + length > bytes.length) {
        throw new BadFontException("it ends before its tables do");
      }
      if (length > 0) {
        tables.putIfAbsent(new String(bytes, entry, 4, ISO_8859_1), data.slice(offset, length));
      }
    }
  }

  public boolean isCollection() {
    return collection;
  }

  public boolean has(String tag) {
    return tables.containsKey(tag);
  }

  public ByteBuffer table(String tag) {
    ByteBuffer table = tables.get(tag);
    if (table == null) {
      throw new BadFontException("it has no '" + tag + "' table");
    }
    return table;
  }

  ByteBuffer tableOrEmpty(String tag) {
    return has(tag) ? table(tag) : ByteBuffer.allocate(0);
  }

  public int glyphCount() {
    return table("maxp").getChar(4);
  }

  public int unitsPerEm() {
    int units = table("head").getChar(18);
    if (units == 0) {
      throw new BadFontException("its em has no size");
    }
    return units;
  }

  /** Returns how far a line reaches above and below the baseline, in font units. */
  public int[] line() {
    ByteBuffer os2 = tableOrEmpty("OS/2");
    int[] line = {table("hhea").getShort(4), -table("hhea").getShort(6)};
    boolean unset = line[0] == 0 && line[1] == 0;
    if (os2.limit() < 78 || (!unset && (os2.getChar(62) & USE_TYPO_METRICS) == 0)) {
      return line;
    }
    return os2.getInt(68) != 0
        ? new int[] {os2.getShort(68), -os2.getShort(70)}
        : new int[] {os2.getShort(74), os2.getShort(76)};
  }

  /** Returns a glyph's advance in font units. */
  public int advance(int glyph) {
    return table("hmtx").getChar(4 * Math.min(glyph, table("hhea").getChar(34) - 1));
  }

  int leftBearing(int glyph) {
    int pairs = table("hhea").getChar(34);
    int at = glyph < pairs ? 4 * glyph + 2 : 2 * (pairs + glyph);
    return at + 2 <= table("hmtx").limit() ? table("hmtx").getShort(at) : 0;
  }

  /** Returns the font's full name in English. */
  public Optional<String> name() {
    ByteBuffer names = tableOrEmpty("name");
    for (int at = 6; at + 12 <= names.limit() && at < 6 + 12 * names.getChar(2); at += 12) {
      int language = names.getChar(at + 4);
      int start = names.getChar(4) + names.getChar(at + 10);
      int length = names.getChar(at + 8);
      if (names.getChar(at + 6) == FULL_NAME
          && (language == 0 || language == 0x409)
          && start + length <= names.limit()) {
        return Optional.of(
            (names.getChar(at) == 1 ? ISO_8859_1 : UTF_16BE)
                .decode(names.slice(start, length))
                .toString());
      }
    }
    return Optional.empty();
  }
}
