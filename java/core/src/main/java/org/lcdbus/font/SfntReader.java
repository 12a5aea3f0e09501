package org.lcdbus.font;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.font.internal.sfnt.Budget;
import org.lcdbus.font.internal.sfnt.Cmap;
import org.lcdbus.font.internal.sfnt.Outlines;
import org.lcdbus.font.internal.sfnt.Sfnt;

/** Reads TTF, OTF, TTC and OTB: finds the characters, and chooses between bitmaps and outlines. */
final class SfntReader {
  private static final int SMALLEST_LEGIBLE = 5;

  private final FontFile file;
  private final FontOptions options;
  private final Sfnt font;
  private final Budget budget = new Budget(Limits.GLYPH_STEPS, Limits.FONT_STEPS);
  private final List<String> notices = new ArrayList<>();

  /** The number of each character's glyph. */
  private final Map<Integer, Integer> numbers = new HashMap<>();

  private SfntReader(FontFile file, FontOptions options) {
    this.file = file;
    this.options = options;
    this.font = new Sfnt(file.bytes());
  }

  static boolean is(FontFile file) {
    return file.startsWith(0, 1, 0, 0)
        || file.startsWith('O', 'T', 'T', 'O')
        || file.startsWith('t', 'r', 'u', 'e', 0)
        || file.startsWith('t', 't', 'c', 'f');
  }

  static BitmapFont read(FontFile file, FontOptions options) {
    return SfntGlyphs.reading(file, () -> new SfntReader(file, options).read());
  }

  private BitmapFont read() {
    if (font.isCollection()) {
      notice(
          "is a collection; its first font is taken"
              + font.name().map(name -> ", " + Lines.quote(name)).orElse(""));
    }
    Cmap.of(font).ifPresent(this::readCharacters);
    requireCharacters();
    List<Strike> all = Strike.all(font);
    List<Strike> strikes =
        all.stream()
            .filter(each -> !each.isGrey())
            .sorted(Comparator.comparing(Strike::size).thenComparing(each -> !each.isSquare()))
            .toList();
    boolean colour = Stream.of("CBDT", "sbix", "COLR", "SVG ").anyMatch(font::has);
    Outlines outlines = Outlines.of(font, budget).orElse(null);
    if (outlines != null && (colour || !all.isEmpty()) && arePlaceholders(outlines)) {
      outlines = null;
    }
    if (outlines == null && strikes.isEmpty()) {
      throw file.refuse(
          colour
              ? "is a colour font, whose glyphs are pictures; use a black-and-white font, such as Noto Emoji"
              : all.isEmpty()
                  ? "has neither outlines nor bitmaps; get or export it again"
                  : "has only grey bitmaps; export it with one bit a dot");
    }
    if (colour) {
      notice("is a colour font; only its black-and-white glyphs are taken");
    }
    return outlines == null ? bitmaps(strikes) : outlines(outlines, strikes);
  }

  /** Bitmap and colour fonts often carry empty outlines, so that Windows will install them. */
  private boolean arePlaceholders(Outlines outlines) {
    long inked = numbers.keySet().stream().filter(Ink::isExpected).count();
    long curved = numbers.values().stream().filter(outlines::hasCurves).count();
    return curved == 0 || 2 * curved < inked;
  }

  private BitmapFont bitmaps(List<Strike> strikes) {
    boolean one = strikes.get(0).size() == strikes.get(strikes.size() - 1).size();
    Strike strike = open(strikes, options.size == 0 && one ? strikes.get(0).size() : options.size);
    if (strike == null) {
      throw file.refuse(
          "is a bitmap font with "
              + (one ? "only size " : "the sizes ")
              + sizes(strikes)
              + (options.size == 0 ? "" : ", and cannot be drawn at " + options.size)
              + (one ? "; leave --size out" : "; choose one with --size"));
    }
    numbers.values().removeIf(number -> !strike.has(number));
    return build(strike, null, strike.line());
  }

  private BitmapFont outlines(Outlines outlines, List<Strike> strikes) {
    if (options.size == 0) {
      throw file.refuse(
          "is an outline font; give its size in dots, such as --size 12"
              + (strikes.isEmpty() ? "" : ". It has bitmaps for " + sizes(strikes)));
    }
    Strike strike = open(strikes.stream().filter(Strike::isSquare).toList(), options.size);
    if (strike == null && options.size < SMALLEST_LEGIBLE) {
      notice("loses its shapes at " + options.size + " dots to the em; give a larger --size");
    }
    numbers.keySet().removeIf(Character::isISOControl);
    int[] line = font.line();
    for (int i = 0; i < line.length; i++) {
      line[i] = (int) Math.round((double) line[i] * options.size / font.unitsPerEm());
    }
    return build(strike, outlines, line);
  }

  private @Nullable Strike open(List<Strike> strikes, int size) {
    Optional<Strike> found = strikes.stream().filter(each -> each.size() == size).findFirst();
    found.ifPresent(strike -> strike.open(budget));
    return found.orElse(null);
  }

  private static String sizes(List<Strike> strikes) {
    return strikes.stream().map(each -> "" + each.size()).distinct().collect(joining(", "));
  }

  private BitmapFont build(@Nullable Strike strike, @Nullable Outlines outlines, int[] line) {
    requireCharacters();
    SfntGlyphs glyphs = new SfntGlyphs(file, budget, strike, outlines, options.size);
    return new BitmapFont(
        new BitmapFont.Facts(file.name(), file.sha256(), line[0], line[1], List.copyOf(notices)),
        numbers.keySet().stream().mapToInt(Integer::intValue).sorted().toArray(),
        codePoint -> {
          Integer number = numbers.get(codePoint);
          return number == null ? null : glyphs.glyph(number);
        });
  }

  private void readCharacters(Cmap cmap) {
    boolean symbol = cmap.charset().equals(Cmap.SYMBOL);
    Encoding encoding = options.charset != null ? options.charset : encoding(cmap.charset());
    // A symbol font keeps the codes of a byte at F000h.
    int mask = symbol && options.charset != null ? 0xFF : -1;
    int count = font.glyphCount();
    cmap.forEach(
        (code, number) -> {
          int codePoint = code < 0 ? Encoding.NONE : encoding.toUnicode(code & mask);
          if (codePoint != Encoding.NONE && number > 0 && number < count) {
            numbers.putIfAbsent(codePoint, number);
          }
          if (numbers.size() > Limits.GLYPHS) {
            throw file.refuse(
                "is over the limit of " + Limits.GLYPHS + " characters; cut it down to fewer");
          }
        });
  }

  private Encoding encoding(String charset) {
    if (charset.equals(Cmap.SYMBOL)) {
      notice(
          "is a symbol font, whose characters are usually U+F020 to U+F0FF; --charset ISO8859-1 puts them at U+0020 on");
      return Encoding.UNICODE;
    }
    Optional<Encoding> known = Encoding.named(charset);
    if (known.isEmpty()) {
      notice("is in " + charset + ", so only its ASCII is taken" + Encoding.unknownRemark());
    }
    return known.or(() -> Encoding.named("ASCII")).orElseThrow();
  }

  private void requireCharacters() {
    if (numbers.isEmpty()) {
      throw file.refuse("has no glyph with a Unicode value; use another font");
    }
  }

  private void notice(String words) {
    notices.add(file.name() + " " + words);
  }
}
