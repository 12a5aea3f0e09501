package org.lcdbus.font;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lcdbus.font.Sketch.Load;
import org.lcdbus.internal.source.SourceArray;

/**
 * Reads a sketch's characters so that each is flashed at the code that {@code createChar} gives it.
 * A font is flashed in its order, so a blank glyph stands at each code that is passed over.
 */
final class SketchReader {
  private static final int CODES = 8;
  private static final int WIDTH = 5;
  private static final int HEIGHT = 8;
  private static final int PRIVATE_USE = 0xE000;

  private final FontOptions options;
  private final FontBuilder font;
  private final int width;
  private final int height;
  private final DotOrder order;

  private SketchReader(FontOptions options, FontBuilder font) {
    this.options = options;
    this.font = font;
    this.width = options.width > 0 ? options.width : WIDTH;
    this.height = options.height > 0 ? options.height : HEIGHT;
    this.order = options.order == null ? DotOrder.ROWS_RIGHT : options.order;
  }

  static BitmapFont read(FontFile file, FontOptions options, FontBuilder font, Sketch sketch) {
    if (Boolean.TRUE.equals(options.widths)) {
      throw file.refuse("is a sketch, whose glyphs have no widths; leave out --widths");
    }
    options.allow(
        file, "a sketch", "--size WxH", "--order", "--invert", "--widths", "--first", "--charset");
    for (Load load : sketch.loads()) {
      SourceFonts.requireSound(file, load.array(), false);
      if (sketch.isChanged(load.array())) {
        font.doubt("the sketch changes it as it runs; its first contents are taken", name(load));
      }
    }
    if (!sketch.untold().isEmpty()) {
      font.notice(
          "gives createChar rows that are not written out in it, which are left out: "
              + SourceFonts.names(sketch.untold()));
    }
    return new SketchReader(options, font).read(sketch.loads());
  }

  private BitmapFont read(List<Load> loads) {
    TreeMap<Integer, Load> placed = new TreeMap<>();
    List<Load> others = new ArrayList<>();
    Set<Load> taken = new HashSet<>();
    for (Load load : loads) {
      Long code = load.code();
      // LiquidCrystal keeps the low three bits of a code.
      if (code != null && placed.putIfAbsent((int) (code & (CODES - 1)), load) == null) {
        taken.add(rowsOf(load));
        if (code < 0 || code >= CODES) {
          font.doubt("a code outside 0 to 7 wraps round, as in LiquidCrystal", name(load));
        }
      } else {
        others.add(load);
      }
    }
    for (Load load : others) {
      if (taken.add(rowsOf(load))) {
        placed.put(placed.isEmpty() ? 0 : placed.lastKey() + 1, load);
        font.doubt(
            load.code() == null
                ? "the code that createChar gives cannot be told, so the glyph takes the code after all others"
                : "its code is given to another glyph first, so this glyph takes the code after all others; choose with --array",
            name(load));
      }
    }
    return build(placed);
  }

  private BitmapFont build(SortedMap<Integer, Load> placed) {
    int first = options.first == null ? PRIVATE_USE : options.first;
    List<String> names = new ArrayList<>();
    for (Map.Entry<Integer, Load> each : placed.entrySet()) {
      font.put(first + each.getKey(), glyph(each.getValue()), 0);
      names.add(label(each.getValue()) + " at " + each.getKey());
    }
    List<Integer> gaps =
        IntStream.range(0, placed.lastKey()).filter(c -> !placed.containsKey(c)).boxed().toList();
    gaps.forEach(c -> font.put(first + c, font.glyph(0, 0, 0, 0, width, (x, y) -> false), 0));
    font.notice(
        String.format(
            "is a sketch, and its code 0 is U+%04X; taken: %s%s",
            first, SourceFonts.names(names), gaps.isEmpty() ? "" : "; blank: " + gaps));
    return font.build(height, 0);
  }

  private Glyph glyph(Load load) {
    SourceArray array = load.array();
    int length = order.length(width, height, 8);
    int rows =
        Math.min(length, array.group() > 0 && array.group() < HEIGHT ? array.group() : length);
    boolean invert = Boolean.TRUE.equals(options.invert);
    Glyph.Dots set =
        (x, y) -> {
          int at = order.locate(x, y, width, height, 8);
          return at / 8 < rows && (array.get(load.offset() + at / 8) >> at % 8 & 1) != 0;
        };
    Glyph glyph = font.glyph(width, height, 0, height, width, (x, y) -> set.isDark(x, y) != invert);
    long bits =
        IntStream.range(0, rows).map(i -> Integer.bitCount(array.get(load.offset() + i))).sum();
    if (bits
        != IntStream.range(0, width * height)
            .filter(i -> set.isDark(i % width, i / width))
            .count()) {
      font.doubt("bits outside a glyph are left out, as the module leaves them out", name(load));
    }
    return glyph;
  }

  private static Load rowsOf(Load load) {
    return new Load(load.array(), load.offset(), null);
  }

  private static String label(Load load) {
    int stride = Sketch.stride(load.array());
    return load.array().name()
        + (load.array().length() >= 2 * stride ? "[" + load.offset() / stride + "]" : "");
  }

  private static String name(Load load) {
    return "array " + Lines.quote(label(load));
  }
}
