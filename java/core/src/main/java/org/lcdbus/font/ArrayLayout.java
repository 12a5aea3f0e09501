package org.lcdbus.font;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.source.SourceArray;
import org.lcdbus.internal.source.SourceArray.Size;

/** How one C array holds its glyphs: from the options, else from the file, else an error. */
final class ArrayLayout {
  private static final int HD44780_WIDTH = 5;
  private static final int HD44780_ROW = 0x1F;

  private final FontFile file;
  private final FontBuilder font;
  private final SourceArray array;
  private final Size size;
  private final DotOrder order;

  /** The numbers of a glyph's dots, and of the whole glyph with any width before them. */
  private final int length;

  private final int stride;

  /** The numbers that are skipped, and those after them. */
  private final int header;

  private final int total;

  /** {@code created} tells that a sketch gives the array to an HD44780. */
  ArrayLayout(
      FontFile file, FontOptions options, FontBuilder font, SourceArray array, boolean created) {
    this.file = file;
    this.font = font;
    this.array = array;
    SourceFonts.requireSound(file, array, false);
    this.header = options.header == null ? 0 : options.header;
    Size given = options.width > 0 ? new Size(options.width, options.height) : array.glcdSize();
    Size rows = hd44780Size(array);
    boolean hd44780 =
        rows != null && (given == null ? created || !hasPictureSize(rows) : given.equals(rows));
    this.size = given != null ? given : rows != null && hd44780 ? rows : commentSize();
    font.checkSize(size.width(), size.height());
    this.total = Math.max(array.length(), hd44780 ? size.height() : 0) - header;
    if (options.order != null) {
      this.order = options.order;
    } else if (array.glcdSize() != null) {
      this.order = DotOrder.COLUMNS;
    } else if (hd44780) {
      this.order = DotOrder.ROWS_RIGHT;
      if (!created) {
        font.doubt("7 or 8 numbers below 32 are taken as an HD44780's rows of 5 dots", place());
      }
    } else {
      throw ask("the order of its dots", "--order " + orders());
    }
    this.length = order.length(size.width(), size.height(), array.bits());
    this.stride = length + (hasWidths(options.widths) ? 1 : 0);
    if (!fits(stride)) {
      throw ask(
          String.format(
              "a fitting size: its %s numbers, as grouped, do not make whole glyphs of %sx%s in %s, which take %s each",
              Math.max(total, 0), size.width(), size.height(), order, stride),
          "the right --size, --order or --widths, or --header with the count of numbers to skip");
    }
    font.checkRoom(count(), size.width(), size.height());
    if (options.header == null && count() > 2 && mayBeHeader()) {
      font.doubt(
          "its first glyph holds the font's size, so it may be a header; give --header with its length, or --header 0",
          place());
    }
    boolean known = options.invert != null || hd44780 || array.glcdSize() != null;
    if (!known && isMostlySet()) {
      throw ask(
          "its polarity, and most of its bits are set",
          "--invert if the clear bits are dark, or else --no-invert");
    }
  }

  /** Returns the size of an array that looks like an HD44780 generator's. */
  static @Nullable Size hd44780Size(SourceArray array) {
    List<Integer> declared = array.dimensions();
    int whole =
        declared.size() == 1 && declared.get(0) == 8 && array.length() < 7 ? 8 : array.length();
    int rows = array.group() > 0 ? array.group() : whole;
    return (rows == 7 || rows == 8) && array.allAtMost(HD44780_ROW)
        ? new Size(HD44780_WIDTH, rows)
        : null;
  }

  int count() {
    return total / stride;
  }

  /** Returns how many glyphs the array's first numbers hold. */
  int glyphsIn(int numbers) {
    return (numbers - header) / stride;
  }

  int height() {
    return size.height();
  }

  /** Returns a glyph whose top row is {@code ascent} above the baseline. */
  Glyph glyph(int index, int ascent, boolean invert) {
    if (!invert && setBits(index) != setDots(index)) {
      font.doubt(
          "bits outside a glyph are left out, so its size or order may be wrong",
          "glyph " + (index + 1) + " of " + name());
    }
    return font.glyph(
        size.width(),
        size.height(),
        0,
        ascent,
        stride > length ? get(index * stride) : size.width(),
        (x, y) -> isSet(index, x, y) != invert);
  }

  private boolean isSet(int index, int x, int y) {
    int at = order.locate(x, y, size.width(), size.height(), array.bits());
    return (get((index + 1) * stride - length + at / array.bits()) >> at % array.bits() & 1) != 0;
  }

  private int get(int index) {
    return array.get(header + index);
  }

  /** Most headers give the width and then the height. */
  private boolean mayBeHeader() {
    return IntStream.range(0, Math.min(length - 1, 4))
        .anyMatch(i -> get(i) == size.width() && get(i + 1) == size.height() && get(i + 2) >= ' ');
  }

  private int setBits(int index) {
    int end = (index + 1) * stride;
    return IntStream.range(end - length, end).map(i -> Integer.bitCount(get(i))).sum();
  }

  private long setDots(int index) {
    return IntStream.range(0, size.width() * size.height())
        .filter(dot -> isSet(index, dot % size.width(), dot / size.width()))
        .count();
  }

  private boolean isMostlySet() {
    long set = IntStream.range(0, count()).mapToLong(this::setDots).sum();
    return 2 * set > (long) count() * size.width() * size.height();
  }

  /** Tells whether a comment gives a size for which the rows would do, unlike "16x2 LCD". */
  private boolean hasPictureSize(Size rows) {
    return array.sizes().stream().anyMatch(each -> each.equals(new Size(8, rows.height())));
  }

  private Size commentSize() {
    if (array.sizes().size() != 1) {
      throw ask("the size of its glyphs", "--size WxH, and --order " + orders());
    }
    Size found = array.sizes().iterator().next();
    font.doubt(
        "the size is taken from a comment; if it is wrong, give --size",
        place() + " of " + found.width() + "x" + found.height());
    return found;
  }

  private boolean hasWidths(@Nullable Boolean given) {
    boolean may =
        fits(length + 1)
            && IntStream.range(0, total / (length + 1))
                .map(i -> get(i * (length + 1)))
                .allMatch(width -> width >= 0 && width <= size.width());
    if (given != null) {
      if (given && !may && fits(length + 1)) {
        throw ask("a width within the size before each glyph", "the right --size, or --no-widths");
      }
      return given;
    }
    if (!may || (fits(length) && array.firstLineLength() == length)) {
      return false;
    }
    if (array.firstLineLength() == length + 1 || (array.glcdSize() != null && !fits(length))) {
      return true;
    }
    throw ask("whether a width leads each glyph", "--widths or --no-widths");
  }

  /** Tells whether the numbers, the inner braces and the labels all agree with a glyph's length. */
  private boolean fits(int numbers) {
    return total > 0
        && total % numbers == 0
        && (array.group() == 0 || numbers % array.group() == 0)
        && array.labels().stream()
            .allMatch(label -> label.after() > header && (label.after() - header) % numbers == 0);
  }

  private InputException ask(String what, String remedy) {
    return new InputException(
        file.name() + ": the array " + name() + " does not show " + what + "; give " + remedy);
  }

  private String name() {
    return Lines.quote(array.name());
  }

  private String place() {
    return "array " + name();
  }

  private static String orders() {
    return "with one of "
        + Stream.of(DotOrder.values()).map(DotOrder::toString).collect(joining(", "))
        + " (a tool's 'horizontal' is rows, and its 'vertical' pages)";
  }
}
