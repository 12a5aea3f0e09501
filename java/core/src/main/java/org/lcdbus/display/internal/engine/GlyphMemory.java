package org.lcdbus.display.internal.engine;

import java.util.List;
import java.util.Optional;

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

  /** Returns the address in messages at which the memory that holds the image starts. */
  default int origin() {
    return 0;
  }

  /** Returns the memories that hold text and pictures, in which no two cells may be the same. */
  List<ScreenRam> screenRams();

  /** Returns what opening found of the RAM, if that is less than described. */
  default Optional<ShortRam> shortRam() {
    return Optional.empty();
  }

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
