package org.lcdbus.display.internal.engine;

/** The place in an open controller that one image of glyphs goes to. */
public interface GlyphMemory {
  /**
   * Takes earlier glyphs off the screen and out of use, and makes room so that nothing shown will
   * ever overlap the place. What does not fit is refused before anything is sent.
   */
  void prepare();

  /** Writes an image's worth of bytes, and returns once they are in the controller. */
  void write(byte[] bytes);

  /** Reads as many back. Bits that the controller does not keep are cleared. */
  void read(byte[] bytes);

  /** Returns the controller's address of a byte of the image, for messages. */
  int address(int offset);

  /** Precedes a second attempt, before the chip is set up again. */
  default void beforeRetry() {}

  /**
   * Lets text use the glyphs, which are also restored from now on when the chip is set up again.
   */
  void adopt();

  /** Tells whether making room has rewritten a picture, which the flash must then read back too. */
  default boolean rewrotePicture() {
    return false;
  }
}
