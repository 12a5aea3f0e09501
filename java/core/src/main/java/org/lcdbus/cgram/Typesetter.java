package org.lcdbus.cgram;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.lcdbus.cgram.internal.Shape;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Glyph;
import org.lcdbus.frame.Frame;
import org.lcdbus.internal.settings.CodePoints;

/** Sets a font's glyphs in cells, on one baseline. No dot is ever cut off. */
final class Typesetter {
  record Letter(int codePoint, Glyph glyph) {
    int descent() {
      return glyph.height() - glyph.ascent();
    }
  }

  private final BitmapFont font;
  private final List<Letter> letters;
  private final Letter highest;
  private final Letter lowest;

  /** The rows by which the font's letters end below its baseline, if that is known. */
  private final OptionalInt foot;

  /** A font without a descent, such as an array, only says where its cell ends. */
  Typesetter(BitmapFont font) {
    this(font, font.descent() > 0 ? OptionalInt.of(0) : OptionalInt.empty());
  }

  Typesetter(BitmapFont font, OptionalInt foot) {
    this.foot = foot;
    this.font = font;
    this.letters =
        font.codePoints().mapToObj(c -> new Letter(c, font.glyph(c).orElseThrow())).toList();
    if (letters.isEmpty()) {
      throw new InputException("no character of " + font + " is selected; choose at least one");
    }
    List<Letter> inked = letters.stream().filter(letter -> letter.glyph().height() > 0).toList();
    this.highest =
        inked.stream()
            .max(Comparator.comparingInt(letter -> letter.glyph().ascent()))
            .orElse(letters.get(0));
    this.lowest =
        inked.stream().max(Comparator.comparingInt(Letter::descent)).orElse(letters.get(0));
  }

  List<Letter> letters() {
    return letters;
  }

  /** Returns the rows from the highest dot of any glyph to the lowest. */
  int inkRows() {
    return highest.glyph().ascent() + lowest.descent();
  }

  /** Returns those or the font's own line, whichever is more. */
  int lineRows() {
    return Math.max(inkRows(), font.ascent() + font.descent());
  }

  /** Returns the cells that all the glyphs take. */
  long cells(Shape shape) {
    return letters.stream().mapToLong(letter -> cells(letter.glyph(), shape)).sum();
  }

  /** A narrow mark with a full-size advance, such as an ideographic comma, keeps its two cells. */
  static int cells(Glyph glyph, Shape shape) {
    int width = shape.cellWidth();
    return shape.takesWideGlyphs()
        ? Math.max(
            Math.max(
                (glyph.width() + width - 1) / width, (glyph.advance() + width / 2 - 1) / width),
            1)
        : 1;
  }

  /** Refuses glyphs that do not fit the cells, alone or on one baseline. */
  void requireFit(Shape shape, String module) {
    String cell =
        String.format("the %dx%d cell of %s", shape.cellWidth(), shape.cellHeight(), module);
    List<Letter> large =
        letters.stream()
            .filter(
                letter ->
                    letter.glyph().height() > shape.cellHeight()
                        || letter.glyph().width()
                            > cells(letter.glyph(), shape) * shape.cellWidth())
            .toList();
    if (!large.isEmpty()) {
      Glyph first = large.get(0).glyph();
      throw new InputException(
          String.format(
              "%s: too large for %s%s %dx%d dots: %s; use a smaller font, or leave %s out",
              font,
              cell,
              large.size() == 1 ? ", at" : ", the first at",
              first.width(),
              first.height(),
              CodePoints.describe(large.stream().mapToInt(Letter::codePoint).toArray()),
              large.size() == 1 ? "it" : "them"));
    }
    if (inkRows() > shape.cellHeight()) {
      throw new InputException(
          String.format(
              "%s: on one baseline, %s and %s span %d rows, too large for %s; use a smaller font, or leave one out",
              font,
              CodePoints.describe(highest.codePoint()),
              CodePoints.describe(lowest.codePoint()),
              inkRows(),
              cell));
    }
  }

  /**
   * Returns the baseline on which the letters stand level with the ROM's, if the cell allows it.
   */
  OptionalInt levelWithRom(Shape shape) {
    if (foot.isEmpty() || shape.romBaseline().isEmpty() || shape.store() == Store.WHOLE) {
      return OptionalInt.empty();
    }
    int baseline = shape.romBaseline().getAsInt() - foot.getAsInt();
    return nearest(baseline, shape.cellHeight()) == baseline
        ? OptionalInt.of(baseline)
        : OptionalInt.empty();
  }

  /** Returns the font's own baseline, as nearly as a cell of this height allows. */
  int ownBaseline(int height) {
    return nearest(font.ascent(), height);
  }

  private int nearest(int baseline, int height) {
    return clamp(baseline, highest.glyph().ascent(), height - lowest.descent());
  }

  /** A glyph keeps its left margin as nearly as its cell allows. */
  static Frame set(Glyph glyph, int width, int height, int baseline) {
    Frame cell = new Frame(width, height);
    int left = clamp(glyph.left(), 0, cell.width() - glyph.width());
    for (int y = 0; y < glyph.height(); y++) {
      for (int x = 0; x < glyph.width(); x++) {
        cell.set(left + x, baseline - glyph.ascent() + y, glyph.get(x, y));
      }
    }
    return cell;
  }

  private static int clamp(int value, int least, int most) {
    return Math.max(least, Math.min(value, most));
  }
}
