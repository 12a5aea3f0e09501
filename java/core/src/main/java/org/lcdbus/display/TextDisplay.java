package org.lcdbus.display;

import java.util.List;

/**
 * A module that shows text through its controller's character generator. A full-width character
 * takes two columns. Text that does not fit, or that has a character the module lacks, is refused
 * with an {@link org.lcdbus.error.InputException} that names it, before anything is sent. {@link
 * RawCodes} reaches a code of the ROM by its number.
 */
public interface TextDisplay extends Display {
  /** Returns the number of half-width characters in a row. */
  int columns();

  /** Returns the number of rows. */
  int rows();

  /** Shows these rows from the top and blanks the rest, sending only the cells that changed. */
  void show(List<String> rows);

  /** Writes into one row, counting from 0, and leaves every other cell as it is. */
  void print(int column, int row, String text);

  /** Tells whether the module has a glyph for a character. */
  boolean canShow(int codePoint);
}
