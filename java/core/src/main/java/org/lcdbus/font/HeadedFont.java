package org.lcdbus.font;

import java.util.stream.IntStream;
import org.lcdbus.internal.source.SourceArray;

/**
 * A font in one array that begins with a header, and what that says.
 *
 * @param guessed whether another order would take as many bytes
 */
record HeadedFont(
    SourceArray array,
    Kind kind,
    int width,
    int height,
    int first,
    int count,
    DotOrder order,
    boolean guessed)
    implements SourceFonts.Described {

  enum Kind {
    GLCD("an Arduino GLCD font", 6),
    PROPORTIONAL_GLCD("a proportional Arduino GLCD font", 6),
    UTFT("a UTFT font", 4),
    U8X8("a u8x8 font", 4),
    EARLY_U8X8("a u8x8 font", 2);

    private final String title;
    private final int headerLength;

    Kind(String title, int headerLength) {
      this.title = title;
      this.headerLength = headerLength;
    }
  }

  @Override
  public String name() {
    return array.name();
  }

  /** Tells whether any size that was given is the header's, or that in whole pages. */
  boolean suits(FontOptions options) {
    return options.width == 0
        || (options.width == width
            && (options.height == height || options.height == rows(order)));
  }

  @Override
  public BitmapFont read(FontFile file, FontOptions options, FontBuilder font) {
    options.allow(
        file, kind.title, "--size WxH", "--order", "--invert", "--first", "--array", "--charset");
    SourceFonts.requireSound(file, array, false);
    DotOrder taken = options.order == null ? order : options.order;
    if (taken != order && (isProportional() || taken.length(width, height, 8) != order.length(width, height, 8))) {
      throw file.refuse(
          "is " + kind.title + " in " + order + ", and does not fit " + taken + "; leave out --order");
    }
    if (guessed && options.order == null) {
      font.notice(
          String.format(
              "has UTFT's header, and is read in %s; if the glyphs look turned or torn, give --order %s",
              order, order == DotOrder.ROWS ? DotOrder.PAGES : DotOrder.ROWS));
    }
    SourceFonts.noteCharset(options, font, first, count);
    boolean tiled = kind == Kind.U8X8 || kind == Kind.EARLY_U8X8;
    int start = kind.headerLength + (isProportional() ? count : 0);
    int shift = isProportional() ? shift() : 0;
    int done = 0;
    for (; done < count; done++) {
      int end = start + taken.length(widthOf(done), height, 8);
      if (end > array.length() + (tiled ? 1 : 0)) {
        break;
      }
      Glyph glyph = glyph(font, taken, done, start, shift, Boolean.TRUE.equals(options.invert));
      int code = (options.first == null ? first : options.first) + done;
      if (widthOf(done) > 0 || first + done == ' ') {
        font.put(code, glyph, 0);
      }
      start = end;
    }
    if (done == 0) {
      throw file.damaged("the array " + Lines.quote(name()) + " ends within its first glyph");
    }
    if (done < count) {
      font.notice("counts " + count + " glyphs in its header, but has only " + done);
    } else if (start < array.length()) {
      font.notice(
          String.format(
              "has %s bytes after the %s glyphs that its header counts; they are left out",
              array.length() - start, count));
    }
    return font.build(height, null);
  }

  private Glyph glyph(
      FontBuilder font, DotOrder taken, int index, int start, int shift, boolean invert) {
    int across = widthOf(index);
    int down = isProportional() || invert ? height : rows(taken);
    int lastPage = (height - 1) / 8 * 8;
    // The GLCD libraries add a blank column, unless the size is given as 1.
    boolean spaced = isProportional() || (kind == Kind.GLCD && array.get(1) == 0);
    return font.glyph(
        across,
        down,
        0,
        height,
        (across > 0 ? across : width / 2) + (spaced ? 1 : 0),
        (x, y) -> {
          int at = taken.locate(x, y >= lastPage ? y + shift : y, across, height, 8);
          return ((array.get(start + at / 8) >> at % 8 & 1) != 0) != invert;
        });
  }

  /** The libraries draw a fixed font's pages whole, and some fonts keep descenders there. */
  private int rows(DotOrder taken) {
    return taken == DotOrder.PAGES ? (height + 7) / 8 * 8 : height;
  }

  /**
   * FontCreator puts the rows of a last, partial page in the high bits. A font that was typed in
   * may use the low bits, which shows since FontCreator leaves those clear.
   */
  private int shift() {
    int spare = -height & 7;
    int pages = (height + 7) / 8;
    int used = 0;
    for (int i = 0, start = kind.headerLength + count; i < count; i++) {
      start += pages * widthOf(i);
      used |= IntStream.range(start - widthOf(i), start).map(array::get).reduce(0, (a, b) -> a | b);
    }
    return (used & ((1 << spare) - 1)) != 0 && used >> (8 - spare) == 0 ? 0 : spare;
  }

  private boolean isProportional() {
    return kind == Kind.PROPORTIONAL_GLCD;
  }

  private int widthOf(int index) {
    return isProportional() ? array.get(kind.headerLength + index) : width;
  }
}
