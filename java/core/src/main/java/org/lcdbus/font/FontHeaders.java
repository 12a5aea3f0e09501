package org.lcdbus.font;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdbus.font.HeadedFont.Kind;
import org.lcdbus.internal.source.SourceArray;
import org.lcdbus.internal.source.SourceScanner;

/** Tells an array's header by whether it accounts for the array's length. */
final class FontHeaders {
  /** People add and remove glyphs without counting them, so a header may be off by so many. */
  private static final int MISCOUNT = 2;

  private static final int LARGEST = 128;

  private FontHeaders() {}

  static Optional<HeadedFont> ofArray(SourceArray array, SourceScanner source) {
    boolean declared =
        array.place() >= 5 && source.code().get(array.place() - 5).endsWith("FONTDECL");
    if (array.bits() > 8
        || array.group() > 0
        || array.glcdSize() != null
        || (!declared && ArrayLayout.hd44780Size(array) != null)) {
      return Optional.empty();
    }
    return Optional.of(array)
        .filter(FontHeaders::isNamedU8x8)
        .flatMap(FontHeaders::ofU8x8)
        .or(() -> ofGlcd(array, declared))
        .or(() -> ofUtft(array));
  }

  /** First and last character, then tiles across and down, which early versions lack. */
  static Optional<HeadedFont> ofU8x8(SourceArray array) {
    int first = array.get(0);
    int count = array.get(1) - first + 1;
    int across = array.get(2);
    int down = array.get(3);
    boolean tiled = across > 0 && across <= 16 && down > 0 && down <= 16;
    // The string's closing zero may be the last column.
    int lacking = 4 + count * across * down * 8 - array.length();
    int lackingIfEarly = 2 + count * 8 - array.length();
    if (count < 1) {
      return Optional.empty();
    }
    boolean named = isNamedU8x8(array);
    if (named && (lackingIfEarly == 0 || lackingIfEarly == 1)) {
      return Optional.of(
          new HeadedFont(array, Kind.EARLY_U8X8, 8, 8, first, count, DotOrder.PAGES, false));
    }
    return tiled && (named || lacking == 0 || lacking == 1)
        ? Optional.of(
            new HeadedFont(array, Kind.U8X8, 8 * across, 8 * down, first, count, DotOrder.PAGES, false))
        : Optional.empty();
  }

  private static boolean isNamedU8x8(SourceArray array) {
    return array.name().toLowerCase(Locale.ROOT).contains("u8x8_font");
  }

  /** Size in two bytes, width, height, first character, count, and widths unless the size is 0 or 1. */
  private static Optional<HeadedFont> ofGlcd(SourceArray array, boolean declared) {
    int width = array.get(2);
    int height = array.get(3);
    int count = array.get(5);
    boolean fixed = array.get(0) == 0 && array.get(1) < 2;
    int pages = (height + 7) / 8;
    int data = array.length() - 6 - (fixed ? 0 : count);
    if (height < 1 || height > LARGEST || count < 1 || data < 1 || (fixed && width < 1)) {
      return Optional.empty();
    }
    int columns = fixed ? count * width : IntStream.range(6, 6 + count).map(array::get).sum();
    int off = Math.abs(data - columns * pages);
    boolean likely =
        fixed
            ? array.get(4) == ' '
                || (data % (width * pages) == 0 && count > MISCOUNT && off <= MISCOUNT * width * pages)
            : count >= 16 && array.get(4) == ' ' && off <= MISCOUNT * width * pages;
    Kind kind = fixed ? Kind.GLCD : Kind.PROPORTIONAL_GLCD;
    return declared || off == 0 || likely
        ? Optional.of(
            new HeadedFont(array, kind, width, height, array.get(4), count, DotOrder.PAGES, false))
        : Optional.empty();
  }

  /** Width, height, first character and count. UTFT has rows, and its author's OLED fonts pages. */
  private static Optional<HeadedFont> ofUtft(SourceArray array) {
    int width = array.get(0);
    int height = array.get(1);
    if (width < 3 || height < 5 || width > LARGEST || height > LARGEST) {
      return Optional.empty();
    }
    int inRows = DotOrder.ROWS.length(width, height, 8);
    int inPages = DotOrder.PAGES.length(width, height, 8);
    int rows = utftMiscount(array, inRows);
    int pages = utftMiscount(array, inPages);
    if (Math.min(rows, pages) > MISCOUNT) {
      return Optional.empty();
    }
    boolean byRows = rows < pages || (rows == pages && (width % 8 == 0 || height % 8 != 0));
    int count = array.get(3) > 0 ? array.get(3) : (array.length() - 4) / (byRows ? inRows : inPages);
    DotOrder order = byRows ? DotOrder.ROWS : DotOrder.PAGES;
    return Optional.of(
        new HeadedFont(array, Kind.UTFT, width, height, array.get(2), count, order, rows == pages));
  }

  /** UTFT never reads the count, so some of its fonts leave it 0. */
  private static int utftMiscount(SourceArray array, int glyphLength) {
    int data = array.length() - 4;
    int count = data / glyphLength;
    if (count < 1 || data % glyphLength != 0) {
      return Integer.MAX_VALUE;
    }
    if (count == array.get(3)) {
      return 0;
    }
    if (array.get(2) < ' ' || count < 10) {
      return Integer.MAX_VALUE;
    }
    return array.get(3) == 0 ? MISCOUNT : Math.abs(count - array.get(3));
  }
}
