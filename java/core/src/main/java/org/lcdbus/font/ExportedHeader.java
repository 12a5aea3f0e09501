package org.lcdbus.font;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.error.InputException;

/**
 * Reads a C header that lcdbus exported. Each glyph is its whole cell, standing on the baseline.
 */
final class ExportedHeader {
  private static final int FORMAT = 1;
  private static final int LARGEST_NUMBER = 64;
  private static final Pattern MARK = Pattern.compile("lcdbus CGRAM image, format (\\d{1,6})");
  private static final Pattern ARRAY =
      Pattern.compile("_cgram\\[(\\d{1,6})\\]\\s*=\\s*\\{([^{}]*+)\\}");
  private static final Pattern BYTE = Pattern.compile("0x(\\p{XDigit}{2})\\b");
  private static final Pattern ROW = Pattern.compile("\\{\\s*+\\d");
  private static final Pattern ENTRY =
      Pattern.compile(
          "\\{\\s*0x(\\p{XDigit}{1,6}),\\s*0x\\p{XDigit}+,\\s*\\d+,\\s*(\\d{1,5}),\\s*(\\d{1,3})\\s*\\}");

  private final String name;
  private final String text;
  private final FontBuilder limits;

  private ExportedHeader(FontFile file, String text) {
    this.name = file.name();
    this.limits = new FontBuilder(file, FontOptions.defaults());
    this.text = text;
  }

  static boolean is(String text) {
    return MARK.matcher(text).find();
  }

  /** Returns the glyphs in the order in which they were exported, with that order as the font's. */
  static BitmapFont read(FontFile file, String text) {
    String name = file.name();
    ExportedHeader header = new ExportedHeader(file, text);
    int format = Integer.parseInt(header.find(MARK, "its first line").group(1));
    if (format > FORMAT) {
      throw new InputException(
          name + " has format " + format + ", from a later lcdbus; upgrade to read it");
    }
    Map<Integer, Glyph> glyphs = header.glyphs();
    return new BitmapFont(
        new BitmapFont.Facts(name, file.sha256(), header.number("CELL_HEIGHT"), 0, List.of()),
        glyphs.keySet().stream().mapToInt(Integer::intValue).toArray(),
        glyphs::get);
  }

  private Map<Integer, Glyph> glyphs() {
    int width = number("CELL_WIDTH");
    int height = number("CELL_HEIGHT");
    int cellBytes = number("CELL_BYTES");
    int across = number("ACROSS");
    int leftBit = number("LEFT_BIT");
    Matcher array = find(ARRAY, "its array of bytes");
    int[] bytes =
        BYTE.matcher(array.group(2))
            .results()
            .mapToInt(b -> Integer.parseInt(b.group(1), 16))
            .toArray();
    Matcher entry = ENTRY.matcher(text).region(array.end(), text.length());
    if (bytes.length != Integer.parseInt(array.group(1))
        || !text.stripTrailing().endsWith("#endif")) {
      throw damaged("its end, or some of its bytes");
    }
    Map<Integer, Glyph> glyphs = new LinkedHashMap<>();
    int rows = 0;
    for (; entry.find(); rows++) {
      int codePoint = Integer.parseInt(entry.group(1), 16);
      int first = Integer.parseInt(entry.group(2));
      int dots = Integer.parseInt(entry.group(3)) * width;
      if (!Character.isValidCodePoint(codePoint) || leftBit > 7 || width > leftBit + 1) {
        throw damaged("a valid code map");
      }
      glyphs.computeIfAbsent(
          codePoint,
          unused ->
              limits.glyph(
                  dots,
                  height,
                  0,
                  height,
                  dots,
                  (x, y) -> {
                    int cell = first + x / width;
                    int at = (cell / across * cellBytes + y) * across + cell % across;
                    if (at >= bytes.length) {
                      throw damaged("the bytes of cell " + cell);
                    }
                    return (bytes[at] >> (leftBit - x % width) & 1) != 0;
                  }));
    }
    // A row that is not understood would else be a glyph lost in silence.
    if (glyphs.isEmpty()
        || rows != ROW.matcher(text).region(array.end(), text.length()).results().count()) {
      throw damaged("a valid code map");
    }
    return glyphs;
  }

  private int number(String macro) {
    int value =
        Integer.parseInt(
            find(Pattern.compile("#define\\s+\\w{1,64}_" + macro + "\\s+(\\d{1,2})\\b"), macro)
                .group(1));
    if (value < 1 || value > LARGEST_NUMBER) {
      throw damaged("a sound " + macro);
    }
    return value;
  }

  private Matcher find(Pattern pattern, String what) {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.find()) {
      throw damaged(what);
    }
    return matcher;
  }

  private InputException damaged(String what) {
    return new InputException(
        name + " was exported by lcdbus but lacks " + what + "; export it again");
  }
}
