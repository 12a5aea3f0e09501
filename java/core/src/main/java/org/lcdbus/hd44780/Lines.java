package org.lcdbus.hd44780;

import org.lcdbus.display.internal.engine.Supervisor;
import org.lcdbus.error.InputException;

/**
 * The lines of an {@link Hd44780}'s RAM. Each is a ring, usually longer than the glass, and a shift
 * turns them all together without rewriting a cell. The columns and rows of {@code show}, {@code
 * print} and the cursor name cells of the RAM, so they move with a shift.
 *
 * <p>Each row of the glass is the start of a line, with two exceptions. Up to 20x4, rows 2 and 3
 * continue lines 0 and 1. On a split 16x1, the right half of the row is line 1. The module's {@code
 * row-addresses} may place the rows otherwise.
 */
public final class Lines {
  private final Supervisor supervisor;
  private final Layout layout;
  private final State state;
  private final Updater updater;
  private final Text text;

  Lines(Supervisor supervisor, Layout layout, State state, Updater updater, Text text) {
    this.supervisor = supervisor;
    this.layout = layout;
    this.state = state;
    this.updater = updater;
    this.text = text;
  }

  /** Returns the number of lines: one or two, or four with two controllers or a KS0073. */
  public int count() {
    return layout.cells() / length();
  }

  /** Returns the cells in a line: 40, or 80 if there is only one, or 20 in a KS0073's four. */
  public int length() {
    return layout.lineLength();
  }

  /** Writes into a line, on the glass or off it. Positions and lines count from 0. */
  public void print(int position, int line, String characters) {
    supervisor.change(
        () -> {
          int[] codes = text.grid().encode(characters);
          if (line < 0 || line >= count() || position < 0 || position > length() - codes.length) {
            throw new InputException(
                String.format(
                    "%d characters at position %d of line %d do not fit the RAM's %dx%d cells,"
                        + " which count from 0",
                    codes.length, position, line, length(), count()));
          }
          text.put(line * length() + position, 1, codes);
          updater.updateCells();
        });
  }

  /** Moves all the text and the cursor left by some columns, or right if negative. */
  public void shift(int columns) {
    supervisor.change(
        () -> {
          state.shift = Math.floorMod((long) state.shift + columns, length());
          updater.update();
        });
  }

  /** Undoes the shift, and puts the cursor at the top left. */
  public void home() {
    supervisor.change(
        () -> {
          state.home();
          updater.update(Chip::returnHome);
        });
  }
}
