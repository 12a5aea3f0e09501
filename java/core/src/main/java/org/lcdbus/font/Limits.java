package org.lcdbus.font;

/** Every bound on font input. They are set so that what passes is read within a 128 MB heap. */
final class Limits {
  /** A file, before and after any gzip. Unifont as BDF is under a third of it. */
  static final int FILE_BYTES = 32 << 20;

  /** C source is held as text, and each of its numbers as an int. */
  static final int SOURCE_BYTES = 8 << 20;

  static final int GLYPHS = 200_000;
  static final int SIDE = 512;

  /** Of all glyphs together, because many may share the same bytes of a small file. */
  static final long DOTS = 128_000_000;

  /** How far a glyph may stand from its origin, and advance. */
  static final int OFFSET = 32_767;

  private Limits() {}
}
