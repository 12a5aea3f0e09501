package org.lcdbus.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** Reads PCF. A table's declared size is ignored, since it commonly runs past the file's end. */
final class PcfReader {
  private static final int PROPERTIES = 1;
  private static final int ACCELERATORS = 2;
  private static final int METRICS = 4;
  private static final int BITMAPS = 8;
  private static final int ENCODINGS = 32;
  private static final int BDF_ACCELERATORS = 256;

  private static final int HIGH_BYTE_FIRST = 4;
  private static final int HIGH_BIT_FIRST = 8;
  private static final int COMPRESSED = 0x100;
  private static final int NO_GLYPH = 0xFFFF;
  private static final int MOST_TABLES = 64;
  private static final int MOST_PROPERTIES = 10_000;
  private static final int LONGEST_STRING = 256;

  /** A table's format word, and what follows that in the table's own byte order. */
  private record Table(int format, ByteBuffer data) {
    boolean has(int flag) {
      return (format & flag) != 0;
    }
  }

  private final FontFile file;
  private final FontBuilder font;
  private final Map<Integer, Integer> offsets = new HashMap<>();

  private PcfReader(FontFile file, FontOptions options) {
    this.file = file;
    this.font = new FontBuilder(file, options);
  }

  static boolean is(FontFile file) {
    return file.startsWith(1, 'f', 'c', 'p');
  }

  static BitmapFont read(FontFile file, FontOptions options) {
    try {
      return new PcfReader(file, options).read();
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw file.damaged("a table is cut short, or points outside the file");
    }
  }

  private BitmapFont read() {
    ByteBuffer header = ByteBuffer.wrap(file.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0, tables = count(header.getInt(4), MOST_TABLES); i < tables; i++) {
      offsets.put(header.getInt(8 + 16 * i), header.getInt(20 + 16 * i));
    }
    FontProperties properties = properties();
    font.charset(properties.charset());
    encode(glyphs());
    int line = offsets.containsKey(BDF_ACCELERATORS) ? BDF_ACCELERATORS : ACCELERATORS;
    if (!offsets.containsKey(line)) {
      return font.build(properties.number("FONT_ASCENT"), properties.number("FONT_DESCENT"));
    }
    ByteBuffer measures = table(line, "accelerators").data();
    return font.build((int) (short) measures.getInt(8), (int) (short) measures.getInt(12));
  }

  private FontProperties properties() {
    FontProperties properties = new FontProperties();
    if (offsets.containsKey(PROPERTIES)) {
      ByteBuffer data = table(PROPERTIES, "properties").data();
      int count = count(data.getInt(), MOST_PROPERTIES);
      int strings = 4 + (count * 9 + 3) / 4 * 4 + 4;
      for (int i = 0; i < count; i++) {
        String key = string(data, strings + data.getInt());
        boolean isString = data.get() != 0;
        int value = data.getInt();
        properties.put(key, isString ? string(data, strings + value) : Integer.toString(value));
      }
    }
    return properties;
  }

  private Glyph[] glyphs() {
    Table metrics = table(METRICS, "metrics");
    Table bitmaps = table(BITMAPS, "bitmaps");
    ByteBuffer data = bitmaps.data();
    int count = metrics.has(COMPRESSED) ? metrics.data().getChar() : metrics.data().getInt();
    if (count(count, Limits.GLYPHS) != data.getInt()) {
      throw file.damaged("its metrics and its bitmaps differ in number");
    }
    int start = 4 + 4 * count + 16;
    int pad = 1 << (bitmaps.format() & 3);
    int unit = 1 << (bitmaps.format() >> 4 & 3);
    int byteSwap = bitmaps.has(HIGH_BYTE_FIRST) == bitmaps.has(HIGH_BIT_FIRST) ? 0 : unit - 1;
    int bitSwap = bitmaps.has(HIGH_BIT_FIRST) ? 7 : 0;
    if (byteSwap >= pad) {
      throw file.refuse(
          "swaps bytes in units larger than its rows' padding, which is ambiguous; compile it again with bdftopcf's defaults");
    }
    Glyph[] glyphs = new Glyph[count];
    for (int i = 0; i < count; i++) {
      int left = metric(metrics);
      int width = metric(metrics) - left;
      int advance = metric(metrics);
      int ascent = metric(metrics);
      int height = ascent + metric(metrics);
      if (!metrics.has(COMPRESSED)) {
        metric(metrics); // its attributes
      }
      int first = start + count(data.getInt(), Limits.FILE_BYTES);
      int stride = (width + 8 * pad - 1) / (8 * pad) * pad;
      glyphs[i] =
          font.glyph(
              width,
              height,
              left,
              ascent,
              advance,
              (x, y) ->
                  (data.get(first + y * stride + ((x >> 3) ^ byteSwap)) >> ((x & 7) ^ bitSwap) & 1)
                      != 0);
    }
    return glyphs;
  }

  private void encode(Glyph[] glyphs) {
    ByteBuffer data = table(ENCODINGS, "encodings").data();
    int firstLow = data.getChar();
    int lastLow = count(data.getChar(), 0xFF);
    int firstHigh = data.getChar();
    int lastHigh = count(data.getChar(), 0xFF);
    data.getChar(); // the default character, which must not stand in for a missing one
    for (int high = firstHigh; high <= lastHigh; high++) {
      for (int low = firstLow; low <= lastLow; low++) {
        int index = data.getChar();
        if (index != NO_GLYPH) {
          font.put(high << 8 | low, glyphs[index], 0);
        }
      }
    }
  }

  private Table table(int type, String name) {
    Integer offset = offsets.get(type);
    if (offset == null) {
      throw file.damaged("it has no table of " + name);
    }
    ByteBuffer all = ByteBuffer.wrap(file.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    int format = all.getInt(offset);
    ByteOrder order =
        (format & HIGH_BYTE_FIRST) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    return new Table(format, all.slice(offset + 4, all.limit() - offset - 4).order(order));
  }

  private int count(int value, int most) {
    if (value < 0 || value > most) {
      throw file.damaged(
          "it gives " + Integer.toUnsignedString(value) + " where the limit is " + most);
    }
    return value;
  }

  private static int metric(Table metrics) {
    return metrics.has(COMPRESSED) ? (metrics.data().get() & 255) - 128 : metrics.data().getShort();
  }

  private static String string(ByteBuffer data, int at) {
    int length = 0;
    while (length < LONGEST_STRING && data.get(at + length) != 0) {
      length++;
    }
    return new String(data.array(), data.arrayOffset() + at, length, ISO_8859_1);
  }
}
