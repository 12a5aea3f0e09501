package org.lcdbus.font;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.source.SourceArray;
import org.lcdbus.internal.source.SourceScanner;

/** Tells which kind of font a file of C source holds, and has it read. */
final class SourceFonts {
  private static final int MOST_NAMED = 8;

  /** A font in the source that tells its own size, order and characters. */
  interface Described {
    String name();

    /** Tells whether {@code --array} with this name means it. */
    default boolean answersTo(String array) {
      return name().equals(array);
    }

    BitmapFont read(FontFile file, FontOptions options, FontBuilder font);
  }

  private SourceFonts() {}

  /** Gives nothing if the source has no array that could be a font. */
  static Optional<BitmapFont> read(FontFile file, FontOptions options, SourceScanner source) {
    FontBuilder font = new FontBuilder(file, options);
    Sketch sketch = new Sketch(file, source);
    if (options.arrays.isEmpty() && options.header == null && sketch.hasGlyphs()) {
      return Optional.of(SketchReader.read(file, options, font, sketch));
    }
    List<Described> found = options.header == null ? described(options, source, font) : List.of();
    if (found.size() > 1) {
      throw file.refuse(
          "has several fonts; give --array with one of "
              + names(found.stream().map(Described::name).toList()));
    }
    if (found.size() == 1) {
      Described only = found.get(0);
      if (options.arrays.size() > 1) {
        throw file.refuse(
            "has a whole font in " + Lines.quote(only.name()) + "; give --array with that alone");
      }
      if (options.arrays.isEmpty() && source.arrays().size() > (only instanceof GfxFont ? 2 : 1)) {
        font.notice("has several arrays; taken: " + Lines.quote(only.name()));
      }
      return Optional.of(only.read(file, options, font));
    }
    ForeignSources.check(file, options, source, font);
    if (source.arrays().isEmpty() && !sketch.untold().isEmpty()) {
      throw file.refuse(
          "calls createChar, but has no array for "
              + names(sketch.untold())
              + "; put the arrays and the calls in one file");
    }
    if (source.arrays().isEmpty()) {
      return Optional.empty();
    }
    options.allow(
        file,
        "C source",
        "--size WxH",
        "--order",
        "--invert",
        "--widths",
        "--first",
        "--array",
        "--header",
        "--charset");
    return Optional.of(ArrayReader.read(file, options, font, source, sketch));
  }

  private static List<Described> described(
      FontOptions options, SourceScanner source, FontBuilder font) {
    List<GfxFont> gfx = GfxFont.all(source);
    List<Described> found = new ArrayList<>(gfx);
    List<HeadedFont> headed =
        Stream.concat(
                source.arrays().stream().map(each -> FontHeaders.ofArray(each, source)),
                source.strings().stream().map(FontHeaders::ofU8x8))
            .flatMap(Optional::stream)
            .filter(each -> gfx.stream().noneMatch(other -> other.answersTo(each.name())))
            .filter(each -> options.arrays.isEmpty() || options.arrays.contains(each.name()))
            .toList();
    for (HeadedFont each : headed) {
      if (each.suits(options)) {
        found.add(each);
      } else {
        font.doubt(
            "its first numbers may be a header, but are taken as dots since --size differs; leave"
                + " out --size, or give --header with their count or 0",
            "array " + Lines.quote(each.name()));
      }
    }
    found.removeIf(
        each -> !options.arrays.isEmpty() && options.arrays.stream().noneMatch(each::answersTo));
    return found;
  }

  /** Refuses an array whose numbers cannot be used. */
  static void requireSound(FontFile file, SourceArray array, boolean signed) {
    String fault = signed ? array.signedFault() : array.fault();
    if (fault != null) {
      throw new InputException(
          file.name() + ", " + fault + "; correct the array " + Lines.quote(array.name()));
    }
  }

  /** Says which charset is taken, if the codes go beyond ASCII and are the file's own. */
  static void noteCharset(FontOptions options, FontBuilder font, int first, int count) {
    if (options.first == null && first <= 0xFF && first + count > 0x80) {
      font.charset(null);
    }
  }

  static String names(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return names.stream().limit(MOST_NAMED).map(Lines::quote).collect(joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
