package org.lcdbus.display.internal.plan;

/**
 * Carries a plan out. Positions are in bytes and rows from the picture's top left. A target needs
 * only the methods that its {@link Costs} offer.
 */
public interface Target {
  /**
   * Comes first in every plan, and names the row of the RAM at which the picture is to start. The
   * writes that follow count from there, and the glass should move only after them.
   */
  default void origin(int row) {}

  /** Writes a rectangle of the picture whose bytes are all alike. */
  default void fill(byte[] picture, int x, int y, int width, int height) {
    throw new UnsupportedOperationException("fill");
  }

  /** Writes bytes of the picture along its rows, running on from the end of one into the next. */
  void span(byte[] picture, int offset, int length);

  /** Writes a rectangle of the picture. One of width 1 is a column. Blocks come after all spans. */
  default void block(byte[] picture, int x, int y, int width, int height) {
    throw new UnsupportedOperationException("block");
  }
}
