package org.lcdbus.font;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcdbus.font.internal.sfnt.BadFontException;
import org.lcdbus.font.internal.sfnt.Budget;
import org.lcdbus.font.internal.sfnt.Sfnt;

/** The bitmaps of one size in an OTB or TTF font: its EBLC and EBDT, or Apple's bloc and bdat. */
final class Strike {
  private static final int NESTING = 8;
  private static final int NO_METRICS = -1;

  /** Where a glyph's bytes are, and where the index keeps its metrics if it does. */
  private record Entry(int format, int start, int length, int metrics) {}

  private record Bitmap(int width, int height, int left, int top, int advance, BitSet dots) {}

  private final ByteBuffer index;
  private final ByteBuffer images;
  private final int header;
  private final Map<Integer, Entry> entries = new HashMap<>();

  private Strike(ByteBuffer index, ByteBuffer images, int header) {
    this.index = index;
    this.images = images;
    this.header = header;
  }

  static List<Strike> all(Sfnt font) {
    boolean apple = !font.has("EBLC");
    List<Strike> all = new ArrayList<>();
    if (font.has(apple ? "bloc" : "EBLC") && font.has(apple ? "bdat" : "EBDT")) {
      ByteBuffer index = font.table(apple ? "bloc" : "EBLC");
      int count = index.getInt(4);
      if (count < 0 || count > Limits.SIZES || 8 + 48 * count > index.limit()) {
        throw new BadFontException("it claims " + Integer.toUnsignedLong(count) + " bitmap sizes");
      }
      for (int i = 0; i < count; i++) {
        all.add(new Strike(index, font.table(apple ? "bdat" : "EBDT"), 8 + 48 * i));
      }
    }
    return all;
  }

  /** Returns its dots to the em. */
  int size() {
    return index.get(header + 45) & 255;
  }

  boolean isSquare() {
    return index.get(header + 44) == index.get(header + 45);
  }

  boolean isGrey() {
    return index.get(header + 46) != 1;
  }

  /** Returns the rows above and below the baseline. Makers differ in the sign, or give none. */
  int[] line() {
    for (int at : new int[] {header + 16, header + 24}) {
      if (index.getShort(at) != 0) {
        return new int[] {index.get(at), Math.abs(index.get(at + 1))};
      }
    }
    return new int[] {size(), 0};
  }

  /** Reads the index, which {@link #has} and {@link #glyph} need. */
  void open(Budget budget) {
    int list = index.getInt(header);
    for (int i = 0; i < index.getInt(header + 8); i++) {
      int first = index.getChar(list + 8 * i);
      int last = index.getChar(list + 8 * i + 2);
      readRange(list + index.getInt(list + 8 * i + 4), first, last, budget);
    }
  }

  private void readRange(int at, int first, int last, Budget budget) {
    int kind = index.getChar(at);
    if (kind < 1 || kind > 5) {
      throw new BadFontException("its bitmaps have the unknown index format " + kind);
    }
    int count = kind < 4 ? last - first + 1 : index.getInt(at + (kind == 4 ? 8 : 20));
    budget.spend(10L * Math.max(count, 1));
    for (int i = 0; i < count; i++) {
      int glyph =
          kind < 4 ? first + i : index.getChar(kind == 4 ? at + 12 + 4 * i : at + 24 + 2 * i);
      int start = offset(kind, at, i);
      int length = offset(kind, at, i + 1) - start;
      if (length > 0) {
        int metrics = kind == 2 || kind == 5 ? at + 12 : NO_METRICS;
        entries.putIfAbsent(
            glyph, new Entry(index.getChar(at + 2), index.getInt(at + 4) + start, length, metrics));
      }
    }
  }

  private int offset(int kind, int at, int i) {
    return switch (kind) {
      case 1 -> index.getInt(at + 8 + 4 * i);
      case 3 -> index.getChar(at + 8 + 2 * i);
      case 4 -> index.getChar(at + 14 + 4 * i);
      default -> index.getInt(at + 8) * i;
    };
  }

  boolean has(int glyph) {
    return entries.containsKey(glyph);
  }

  Glyph glyph(int number, FontBuilder limits, Budget budget) {
    Bitmap it = bitmap(number, budget, 0);
    return limits.glyph(
        it.width, it.height, it.left, it.top, it.advance, (x, y) -> it.dots.get(y * it.width + x));
  }

  private Bitmap bitmap(int number, Budget budget, int depth) {
    Entry entry = entries.get(number);
    if (entry == null || depth > NESTING) {
      throw new BadFontException("a bitmap is made of itself, or of one that is missing");
    }
    ByteBuffer data = images.slice(entry.start, entry.length);
    int start =
        switch (entry.format) {
          case 1, 2 -> 5;
          case 5 -> 0;
          case 8 -> 6;
          case 6, 7, 9 -> 8;
          default ->
              throw new BadFontException(
                  "its bitmaps have the unknown or obsolete image format " + entry.format);
        };
    ByteBuffer metrics = entry.format == 5 ? index.slice(entry.metrics, 8) : data;
    int height = metrics.get(0) & 255;
    int width = metrics.get(1) & 255;
    budget.spend(20 + (long) width * height);
    Bitmap bitmap =
        new Bitmap(
            width, height, metrics.get(2), metrics.get(3), metrics.get(4) & 255, new BitSet());
    if (entry.format >= 8) {
      for (int i = 0; i < data.getChar(start); i++) {
        int at = start + 2 + 4 * i;
        Bitmap part = bitmap(data.getChar(at), budget, depth + 1);
        overlay(bitmap, part, data.get(at + 2), data.get(at + 3));
      }
      return bitmap;
    }
    boolean padded = entry.format == 1 || entry.format == 6;
    int stride = padded ? (width + 7) & ~7 : width;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int bit = y * stride + x;
        bitmap.dots.set(y * width + x, (data.get(start + bit / 8) & (0x80 >> (bit % 8))) != 0);
      }
    }
    return bitmap;
  }

  private static void overlay(Bitmap whole, Bitmap part, int left, int top) {
    for (int dot = part.dots.nextSetBit(0); dot >= 0; dot = part.dots.nextSetBit(dot + 1)) {
      int x = left + dot % part.width;
      int y = top + dot / part.width;
      if (x < 0 || y < 0 || x >= whole.width || y >= whole.height) {
        throw new BadFontException("a part of a bitmap lies outside the bitmap");
      }
      whole.dots.set(y * whole.width + x);
    }
  }
}
