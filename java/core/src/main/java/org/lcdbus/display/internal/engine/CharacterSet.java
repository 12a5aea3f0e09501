package org.lcdbus.display.internal.engine;

/** The characters that a controller can draw, and its codes for them. */
public interface CharacterSet {
  /** The code of a character that the controller lacks. */
  int MISSING = -1;

  /** Returns a code, of whatever form suits the engine but not negative, or {@link #MISSING}. */
  int code(int codePoint);

  /** Returns the engine's code for one of the chip's own, 00h to FFh, or {@link #MISSING}. */
  default int raw(int chipCode) {
    return chipCode;
  }

  /** Returns how many cells the character with this code covers. */
  default int cells(int code) {
    return 1;
  }

  /** Returns a name for messages, such as "the HD44780's ROM A00". */
  String name();
}
