package org.lcdbus.font;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects a reader's glyphs under their Unicode values, within the limits, and its warnings. */
final class FontBuilder {
  private final FontFile file;
  private final FontOptions options;
  private final Map<Integer, Glyph> glyphs = new HashMap<>();
  private final List<String> notices = new ArrayList<>();
  private final Map<String, String> firstPlaces = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  private Encoding encoding;
  private int made;
  private int codes;
  private long dots;

  /** Codes are Unicode unless the options or {@link #charset} say otherwise. */
  FontBuilder(FontFile file, FontOptions options) {
    this.file = file;
    this.options = options;
    this.encoding = Optional.ofNullable(options.charset).orElse(Encoding.UNICODE);
  }

  /** Takes the charset that the file names, if any, before the first glyph is put. */
  void charset(@Nullable String name) {
    if (options.charset != null) {
      return;
    }
    Optional<Encoding> known = Optional.ofNullable(name).flatMap(Encoding::named);
    encoding = known.orElse(Encoding.UNICODE);
    if (known.isEmpty()) {
      notice(
          (name == null
                  ? "names no charset"
                  : "has the unknown charset " + Lines.quote(name) + Encoding.unknownRemark())
              + ", so its codes are taken as Unicode; if they are not, give --charset");
    }
  }

  /** Checks a size that the file declares, before anything is allocated for it. */
  void checkSize(long width, long height) {
    if (width < 0 || height < 0) {
      throw file.damaged("a glyph's size is given as " + width + "x" + height);
    }
    if (width > Limits.SIDE || height > Limits.SIDE) {
      throw file.refuse(
          String.format(
              "has a glyph of %sx%s, over the limit of %s a side; use a smaller font",
              width, height, Limits.SIDE));
    }
  }

  /** Checks so many glyphs of one size, before any is made. */
  void checkRoom(long count, int width, int height) {
    checkSize(width, height);
    checkCount(count);
    if (count * width * height > Limits.DOTS) {
      throw tooMany();
    }
  }

  private void checkCount(long count) {
    if (count > Limits.GLYPHS) {
      throw tooMany();
    }
  }

  Glyph glyph(int width, int height, int left, int ascent, int advance, Glyph.Dots source) {
    checkSize(width, height);
    dots += (long) width * height;
    if (++made > Limits.GLYPHS || dots > Limits.DOTS) {
      throw tooMany();
    }
    return new Glyph(width, height, left, ascent, advance, source);
  }

  /** Files a glyph under a code of the font's charset. The line is 0 in a binary file. */
  void put(int code, Glyph glyph, int line) {
    int codePoint = encoding.toUnicode(code);
    Glyph earlier = codePoint == Encoding.NONE ? null : glyphs.putIfAbsent(codePoint, glyph);
    if (codePoint == Encoding.NONE) {
      doubt("a code that is no character in its charset is left out", place(code, line));
    } else if (earlier != null && !earlier.equals(glyph)) {
      doubt("a character with several glyphs keeps the first", place(code, line));
    }
    checkCount(++codes);
  }

  /** Warns in words that follow the file's name. */
  void notice(String words) {
    notices.add(file.name() + " " + words);
  }

  /** Warns of something that may recur: once, with its first place and a count. */
  void doubt(String what, String place) {
    firstPlaces.putIfAbsent(what, place);
    counts.merge(what, 1, Integer::sum);
  }

  /** Makes the font. A measure of its line that the file did not give follows from the glyphs. */
  BitmapFont build(@Nullable Integer ascent, @Nullable Integer descent) {
    firstPlaces.forEach(
        (what, place) -> {
          int more = counts.getOrDefault(what, 1) - 1;
          notices.add(
              file.name() + ", " + place + (more > 0 ? " and " + more + " more: " : ": ") + what);
        });
    if (glyphs.isEmpty()) {
      throw file.refuse(
          "has no glyph with a character's code; "
              + (made == 0 ? "use another font" : "give --charset, or use another font"));
    }
    int above = glyphs.values().stream().mapToInt(Glyph::ascent).max().orElse(0);
    int below = glyphs.values().stream().mapToInt(g -> g.height() - g.ascent()).max().orElse(0);
    return new BitmapFont(
        new BitmapFont.Facts(
            file.name(),
            file.sha256(),
            ascent == null ? above : ascent,
            descent == null ? Math.max(below, 0) : descent,
            List.copyOf(notices)),
        glyphs.keySet().stream().mapToInt(Integer::intValue).sorted().toArray(),
        glyphs::get);
  }

  private static String place(int code, int line) {
    return line > 0 ? "line " + line : "code 0x" + Integer.toHexString(code);
  }

  private RuntimeException tooMany() {
    return file.refuse(
        String.format(
            "is over the limit of %s glyphs or %s million dots; cut it down to fewer glyphs",
            Limits.GLYPHS, Limits.DOTS / 1_000_000));
  }
}
