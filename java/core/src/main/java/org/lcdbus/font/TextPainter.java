package org.lcdbus.font;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.internal.settings.CodePoints;

/**
 * Draws text on a frame, with the baseline and the advances of a font. A line break starts a new
 * line, and a letter is joined with its accents as by {@link Characters#compose}. There is no
 * kerning. A painter is immutable, and threads may share it.
 *
 * <pre>{@code
 * TextPainter large = TextPainter.of(font).withScale(3);
 * large.draw(frame, (frame.width() - large.bounds("21°C").width) / 2, 8, "21°C");
 * }</pre>
 */
public final class TextPainter {
  private static final int LARGEST_SCALE = 256;

  /** Keeps a box's edges and its size within an int. */
  private static final int FARTHEST = 1 << 29;

  private final BitmapFont font;
  private final int scale;
  private final boolean dark;

  private TextPainter(BitmapFont font, int scale, boolean dark) {
    this.font = font;
    this.scale = scale;
    this.dark = dark;
  }

  /** Returns a painter that draws dark, at the font's own size. */
  public static TextPainter of(BitmapFont font) {
    return new TextPainter(font, 1, true);
  }

  /** Draws each dot as a square of so many pixels a side, from 1 to 256. */
  public TextPainter withScale(int scale) {
    if (scale < 1 || scale > LARGEST_SCALE) {
      throw new InputException(
          "a scale of " + scale + " is out of range; give 1 to " + LARGEST_SCALE);
    }
    return new TextPainter(font, scale, dark);
  }

  /** Draws dark dots, or light ones for a dark background. */
  public TextPainter withDarkInk(boolean dark) {
    return new TextPainter(font, scale, dark);
  }

  /** Returns the pixels from one line's baseline to the next. */
  public int lineHeight() {
    return Math.max(font.ascent() + font.descent(), 1) * scale;
  }

  /**
   * Returns the box that a text takes when it is drawn at 0, 0: its lines at their full height and
   * advance, and any dot that overhangs them. An overhang can make {@code x} or {@code y} negative.
   *
   * @throws InputException naming the characters that the font lacks
   */
  public Rectangle bounds(String text) {
    Rectangle box = new Rectangle();
    long top = 0;
    for (List<Glyph> line : glyphs(text)) {
      long pen = 0;
      for (Glyph glyph : line) {
        if (glyph.width() > 0) {
          long x = pen + (long) glyph.left() * scale;
          long y = top + (long) (font.ascent() - glyph.ascent()) * scale;
          include(box, x, y);
          include(box, x + (long) glyph.width() * scale, y + (long) glyph.height() * scale);
        }
        pen += (long) glyph.advance() * scale;
      }
      top += lineHeight();
      include(box, pen, top);
    }
    return box;
  }

  /**
   * Draws a text with the top left of its first line at a pixel. The first baseline lies the font's
   * {@linkplain BitmapFont#ascent ascent}, times the scale, below that. Only the glyphs' own dots
   * change, and those outside the frame are left out.
   *
   * @throws InputException naming the characters that the font lacks, before anything is drawn
   */
  public void draw(Frame frame, int left, int top, String text) {
    long baseline = top + (long) font.ascent() * scale;
    for (List<Glyph> line : glyphs(text)) {
      long pen = left;
      for (Glyph glyph : line) {
        stamp(
            frame,
            glyph,
            pen + (long) glyph.left() * scale,
            baseline - (long) glyph.ascent() * scale);
        pen += (long) glyph.advance() * scale;
      }
      baseline += lineHeight();
    }
  }

  private void stamp(Frame frame, Glyph glyph, long left, long top) {
    long right = Math.min(left + (long) glyph.width() * scale, frame.width());
    long bottom = Math.min(top + (long) glyph.height() * scale, frame.height());
    for (long y = Math.max(top, 0); y < bottom; y++) {
      for (long x = Math.max(left, 0); x < right; x++) {
        if (glyph.get((int) (x - left) / scale, (int) (y - top) / scale)) {
          frame.set((int) x, (int) y, dark);
        }
      }
    }
  }

  private List<List<Glyph>> glyphs(String text) {
    String composed = Characters.compose(text);
    int[] missing = missing(composed);
    // A font may have the accent alone, to stand over any letter.
    if (missing.length > 0 && missing(text).length > 0) {
      throw new InputException(
          font
              + " has no "
              + CodePoints.describe(missing)
              + "; choose other characters or another font");
    }
    List<List<Glyph>> lines = new ArrayList<>();
    for (String line : (missing.length == 0 ? composed : text).lines().toList()) {
      Ink.require(font, line.codePoints().distinct());
      lines.add(line.codePoints().mapToObj(c -> font.glyph(c).orElseThrow()).toList());
    }
    return lines;
  }

  private int[] missing(String text) {
    return text.codePoints()
        .filter(c -> c != '\n' && c != '\r' && font.glyph(c).isEmpty())
        .distinct()
        .toArray();
  }

  private static void include(Rectangle box, long x, long y) {
    if (Math.abs(x) > FARTHEST || Math.abs(y) > FARTHEST) {
      throw new InputException("the text is over " + FARTHEST + " pixels long; shorten it");
    }
    box.add((int) x, (int) y);
  }
}
