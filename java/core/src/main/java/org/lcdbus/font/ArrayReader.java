package org.lcdbus.font;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.source.SourceArray;
import org.lcdbus.internal.source.SourceArray.Label;
import org.lcdbus.internal.source.SourceScanner;

/** Reads C arrays as a font: chooses the arrays, and gives each glyph its character. */
final class ArrayReader {
  private final FontFile file;
  private final FontOptions options;
  private final SourceScanner source;
  private final FontBuilder font;
  private final Sketch sketch;

  private ArrayReader(
      FontFile file, FontOptions options, FontBuilder font, SourceScanner source, Sketch sketch) {
    this.file = file;
    this.options = options;
    this.source = source;
    this.font = font;
    this.sketch = sketch;
  }

  static BitmapFont read(
      FontFile file, FontOptions options, FontBuilder font, SourceScanner source, Sketch sketch) {
    return new ArrayReader(file, options, font, source, sketch).read();
  }

  private BitmapFont read() {
    List<SourceArray> arrays = options.arrays.isEmpty() ? likely() : named();
    boolean guessed = options.arrays.isEmpty() && arrays.size() > 1;
    boolean invert = Boolean.TRUE.equals(options.invert);
    int done = 0;
    List<ArrayLayout> layouts =
        arrays.stream()
            .map(a -> new ArrayLayout(file, options, font, a, sketch.isCreated(a)))
            .toList();
    // All hang from one top row, so 7 rows beside 8 stand as they do on an HD44780.
    int height = layouts.stream().mapToInt(ArrayLayout::height).max().orElseThrow();
    for (int index = 0; index < arrays.size(); index++) {
      SourceArray array = arrays.get(index);
      ArrayLayout layout = layouts.get(index);
      if (guessed && layout.count() > 1) {
        throw whichOf(arrays);
      }
      Integer first = options.first;
      int[] labelled = first == null ? labelled(array, layout) : new int[0];
      for (int i = 0; i < layout.count(); i++) {
        font.put(
            first == null ? labelled[i] : first + done + i, layout.glyph(i, height, invert), 0);
      }
      done += layout.count();
    }
    if (options.arrays.isEmpty() && source.arrays().size() > 1) {
      font.notice("has several arrays; taken, in this order: " + names(arrays));
    }
    if (options.arrays.isEmpty() && !sketch.untold().isEmpty()) {
      font.notice("does not show which rows createChar is given, so its codes are not followed");
    }
    return font.build(height, 0);
  }

  private List<SourceArray> named() {
    List<SourceArray> arrays = new ArrayList<>();
    for (String name : options.arrays) {
      List<SourceArray> found = source.arrays().stream().filter(a -> a.name().equals(name)).toList();
      if (found.size() != 1) {
        throw file.refuse(
            found.isEmpty()
                ? "has no array '" + name + "'; give --array with one of " + names(source.arrays())
                : "has several arrays called '" + name + "'; rename all but one");
      }
      arrays.addAll(found);
    }
    return arrays;
  }

  /** Returns the only array, or several icons. */
  private List<SourceArray> likely() {
    List<SourceArray> numeric = source.arrays().stream().filter(a -> a.length() > 0).toList();
    if (numeric.isEmpty()) {
      return source.arrays().subList(0, 1);
    }
    if (numeric.stream().allMatch(a -> a.length() == numeric.get(0).length())
        || numeric.stream().allMatch(a -> ArrayLayout.hd44780Size(a) != null)
        || numeric.stream().allMatch(a -> a.sizes().size() == 1)) {
      return numeric;
    }
    throw whichOf(numeric);
  }

  /** Takes the codes from GLCD Font Creator's comments. One it cannot print follows the last. */
  private int[] labelled(SourceArray array, ArrayLayout layout) {
    int[] codes = new int[layout.count()];
    Arrays.fill(codes, -1);
    for (Label label : array.labels()) {
      codes[layout.glyphsIn(label.after()) - 1] = label.code();
    }
    int known = 0;
    while (known < codes.length && codes[known] < 0) {
      known++;
    }
    if (array.labels().size() < codes.length || known == codes.length || codes[known] < known) {
      throw file.refuse(
          "does not show which characters its glyphs are; give the first, such as --first 0x20 for a font that starts with a space, or --first U+E000 for symbols");
    }
    if (known > 0) {
      codes[0] = known == 1 && codes[1] > ' ' ? ' ' : codes[known] - known;
    }
    for (int i = 1; i < codes.length; i++) {
      codes[i] = codes[i] < 0 ? codes[i - 1] + 1 : codes[i];
    }
    if (Arrays.stream(codes).anyMatch(code -> code >= 0x80 && code <= 0xFF)) {
      font.charset(null);
    }
    return codes;
  }

  private InputException whichOf(List<SourceArray> arrays) {
    return file.refuse("has several arrays; give --array with one or more of " + names(arrays));
  }

  private static String names(List<SourceArray> arrays) {
    return SourceFonts.names(arrays.stream().map(SourceArray::name).toList());
  }
}
