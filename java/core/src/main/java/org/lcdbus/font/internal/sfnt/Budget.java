package org.lcdbus.font.internal.sfnt;

/** Bounds the work that a font may cause. It counts steps, so every machine gives one verdict. */
public final class Budget {
  private final long perGlyph;
  private final long perFont;
  private long ofGlyph;
  private long ofFont;

  public Budget(long perGlyph, long perFont) {
    this.perGlyph = perGlyph;
    this.perFont = perFont;
  }

  public void startGlyph() {
    ofGlyph = 0;
  }

  public void spend(long steps) {
    ofGlyph += steps;
    ofFont += steps;
    if (ofGlyph > perGlyph || ofFont > perFont) {
      throw new ExceededException(
          ofGlyph > perGlyph
              ? perGlyph / 1_000_000 + " million steps to draw one glyph"
              : perFont / 1_000_000 + " million steps to draw its glyphs");
    }
  }

  /** Its message names the limit. */
  public static final class ExceededException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ExceededException(String limit) {
      super(limit);
    }
  }
}
