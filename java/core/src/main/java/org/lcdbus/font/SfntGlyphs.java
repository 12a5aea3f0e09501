package org.lcdbus.font;

import java.nio.BufferUnderflowException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdbus.font.internal.sfnt.BadFontException;
import org.lcdbus.font.internal.sfnt.Budget;
import org.lcdbus.font.internal.sfnt.Outline;
import org.lcdbus.font.internal.sfnt.Outlines;
import org.lcdbus.font.internal.sfnt.ScanConverter;

/** Draws each glyph of a TTF, OTF or OTB font when it is first asked for, from a bitmap if any. */
final class SfntGlyphs {
  private final FontFile file;
  private final FontBuilder limits;
  private final Budget budget;
  private final @Nullable Strike strike;
  private final @Nullable Outlines outlines;
  private final int size;
  private final Map<Integer, Glyph> drawn = new HashMap<>();

  SfntGlyphs(
      FontFile file,
      Budget budget,
      @Nullable Strike strike,
      @Nullable Outlines outlines,
      int size) {
    this.file = file;
    this.limits = new FontBuilder(file, FontOptions.defaults());
    this.budget = budget;
    this.strike = strike;
    this.outlines = outlines;
    this.size = size;
  }

  /** Turns what the readers of tables throw into an error that names the file. */
  static <T> T reading(FontFile file, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadFontException e) {
      throw file.damaged(String.valueOf(e.getMessage()));
    } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
      throw file.damaged("one of its tables is cut short, or points outside itself");
    } catch (Budget.ExceededException e) {
      throw file.refuse(
          "is over the limit of " + e.getMessage() + "; use fewer characters or another font");
    }
  }

  synchronized Glyph glyph(int number) {
    return drawn.computeIfAbsent(number, key -> reading(file, () -> draw(key)));
  }

  private Glyph draw(int number) {
    budget.startGlyph();
    if (strike != null && strike.has(number)) {
      return strike.glyph(number, limits, budget);
    }
    if (outlines == null) {
      throw new BadFontException("a glyph has neither a bitmap nor an outline");
    }
    Outline outline = outlines.outline(number, size);
    if (Math.abs(outline.advance()) > Limits.OFFSET) {
      throw new BadFontException("a glyph advances by " + outline.advance() + " dots");
    }
    ScanConverter dots = new ScanConverter(outline);
    limits.checkSize(dots.width(), dots.height());
    dots.fill();
    return limits.glyph(
        dots.width(), dots.height(), dots.left(), dots.top(), outline.advance(), dots::isDark);
  }
}
