package org.lcdbus.font.internal.sfnt;

import java.util.Optional;

/** A font's glyphs as curves. One thread uses it at a time. */
public interface Outlines {
  /** Opens the outlines of a font that has any. */
  static Optional<Outlines> of(Sfnt font, Budget budget) {
    if (font.has("CFF ") || font.has("CFF2")) {
      return Optional.of(new CffOutlines(font, budget));
    }
    return font.has("glyf") ? Optional.of(new TrueTypeOutlines(font, budget)) : Optional.empty();
  }

  /** Tells, without drawing it, whether a glyph has any curve. */
  boolean hasCurves(int glyph);

  /** Returns a glyph at so many dots to the em, fitted to the dots by its hints. */
  Outline outline(int glyph, int size);
}
