package org.lcdbus.font.internal.sfnt;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/** The best of a font's tables from character codes to glyph numbers. */
public final class Cmap {
  /** Takes each code that has a glyph. */
  public interface Visitor {
    void accept(int code, int glyph);
  }

  public static final String UNICODE = "unicode";
  public static final String SYMBOL = "symbol";
  public static final String MAC_ROMAN = "x-MacRoman";

  private static final List<String> BY_PREFERENCE =
      List.of(
          UNICODE,
          SYMBOL,
          "windows-31j",
          "GBK",
          "x-windows-950",
          "x-windows-949",
          "x-Johab",
          MAC_ROMAN);
  private static final List<Integer> FORMATS = List.of(12, 10, 4, 6, 2, 0, 13);

  private final ByteBuffer data;
  private final String charset;

  private Cmap(ByteBuffer data, String charset) {
    this.data = data;
    this.charset = charset;
  }

  public static Optional<Cmap> of(Sfnt font) {
    ByteBuffer table = font.table("cmap");
    Cmap best = null;
    int bestRank = Integer.MAX_VALUE;
    for (int i = 0; i < table.getChar(2); i++) {
      int platform = table.getChar(4 + 8 * i);
      int charset = charsetRank(platform, table.getChar(6 + 8 * i));
      int start = table.getInt(8 + 8 * i);
      if (charset < 0 || start <= 0 || start > table.limit() - 2) {
        continue;
      }
      int format = FORMATS.indexOf((int) table.getChar(start));
      int rank = 100 * charset + 2 * format + (platform == 3 ? 0 : 1);
      if (format >= 0 && rank < bestRank) {
        bestRank = rank;
        best = new Cmap(table.slice(start, table.limit() - start), BY_PREFERENCE.get(charset));
      }
    }
    return Optional.ofNullable(best);
  }

  private static int charsetRank(int platform, int encoding) {
    return switch (platform) {
      case 0, 2 -> 0;
      case 1 -> encoding == 0 ? BY_PREFERENCE.indexOf(MAC_ROMAN) : -1;
      case 3 ->
          switch (encoding) {
            case 1, 10 -> 0;
            case 0 -> 1;
            case 2, 3, 4, 5, 6 -> encoding;
            default -> -1;
          };
      default -> -1;
    };
  }

  /** Returns {@link #UNICODE}, {@link #SYMBOL} or the Java name of what its codes are in. */
  public String charset() {
    return charset;
  }

  public void forEach(Visitor visitor) {
    int[] seen = {0};
    Visitor counted =
        (code, glyph) -> {
          if (++seen[0] > 2 * Character.MAX_CODE_POINT) {
            throw new BadFontException("its character map has more codes than Unicode");
          }
          if (glyph != 0) {
            visitor.accept(code, glyph);
          }
        };
    switch (data.getChar(0)) {
      case 0 -> {
        for (int code = 0; code < 256; code++) {
          counted.accept(code, data.get(6 + code) & 255);
        }
      }
      case 2 -> mixedWidths(counted);
      case 4 -> segments(counted);
      case 6 -> run(data.getChar(6), data.getChar(8), 10, counted);
      case 10 -> run(data.getInt(12), data.getInt(16), 20, counted);
      default -> groups(data.getChar(0) == 12 ? 1 : 0, counted);
    }
  }

  private void run(int first, int count, int start, Visitor visitor) {
    for (int i = 0; i < count; i++) {
      visitor.accept(first + i, data.getChar(start + 2 * i));
    }
  }

  private void mixedWidths(Visitor visitor) {
    for (int high = 0; high < 256; high++) {
      int key = data.getChar(6 + 2 * high);
      int header = 518 + key;
      for (int i = 0; i < data.getChar(header + 2); i++) {
        int low = data.getChar(header) + i;
        if (key == 0 ? low == high : low < 256) {
          int glyph = data.getChar(header + 6 + data.getChar(header + 6) + 2 * i);
          visitor.accept(
              key == 0 ? low : (high << 8) | low,
              glyph == 0 ? 0 : (glyph + data.getShort(header + 4)) & 0xFFFF);
        }
      }
    }
  }

  private void segments(Visitor visitor) {
    int bytes = data.getChar(6) & ~1;
    for (int i = 0; i < bytes; i += 2) {
      int last = Math.min(data.getChar(14 + i), 0xFFFE);
      int first = data.getChar(16 + bytes + i);
      int delta = data.getShort(16 + 2 * bytes + i);
      int at = 16 + 3 * bytes + i;
      int offset = data.getChar(at);
      for (int code = first; code <= last && offset != 0xFFFF; code++) {
        int glyph = offset == 0 ? code : data.getChar(at + offset + 2 * (code - first));
        visitor.accept(code, offset != 0 && glyph == 0 ? 0 : (glyph + delta) & 0xFFFF);
      }
    }
  }

  private void groups(int step, Visitor visitor) {
    for (int i = 0; i < data.getInt(12); i++) {
      int first = data.getInt(16 + 12 * i);
      int last = Math.min(data.getInt(20 + 12 * i), Character.MAX_CODE_POINT);
      for (int code = first; code <= last; code++) {
        visitor.accept(code, data.getInt(24 + 12 * i) + step * (code - first));
      }
    }
  }
}
