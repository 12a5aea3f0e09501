package org.lcdbus.image;

import java.io.IOException;
import java.time.Duration;

/** Reads the pictures of one file in turn. */
interface Decoder {
  /** Draws the next picture, or returns false after the last. */
  boolean next(Renderer renderer) throws IOException;

  /** Returns how long the picture last drawn should stay, or zero if the file does not say. */
  default Duration delay() {
    return Duration.ZERO;
  }

  /** Frees what the decoder holds beside its input. */
  default void close() throws IOException {}
}
