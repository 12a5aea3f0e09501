package org.lcdbus.hd44780;

import java.util.Objects;
import org.lcdbus.display.internal.engine.Supervisor;
import org.lcdbus.error.InputException;

/**
 * The cursor of an {@link Hd44780}. It starts hidden at the top left, and {@code show} and {@code
 * print} leave it where it is. A module with two controllers shows it on one at a time.
 */
public final class Cursor {
  /** How the cursor looks. */
  public enum Shape {
    /** No cursor. */
    HIDDEN,
    /** A line under the character. */
    UNDERLINE,
    /** The character alternates with a solid block. */
    BLINKING_BLOCK,
    /** Both. */
    UNDERLINE_AND_BLOCK
  }

  /** What moves after each character that is typed. */
  public enum Entry {
    /** The cursor moves right. */
    RIGHT(1, 0),
    /** The cursor moves left. */
    LEFT(-1, 0),
    /** The cursor stands still on the glass while all the text moves left, as on a calculator. */
    PUSH_LEFT(1, 1),
    /** The cursor stands still on the glass while all the text moves right. */
    PUSH_RIGHT(-1, -1);

    private final int step;
    private final int shift;

    Entry(int step, int shift) {
      this.step = step;
      this.shift = shift;
    }

    int step() {
      return step;
    }

    int shift() {
      return shift;
    }
  }

  private final Supervisor supervisor;
  private final Layout layout;
  private final State state;
  private final Updater updater;
  private final Text text;

  Cursor(Supervisor supervisor, Layout layout, State state, Updater updater, Text text) {
    this.supervisor = supervisor;
    this.layout = layout;
    this.state = state;
    this.updater = updater;
    this.text = text;
  }

  /** Shows or hides the cursor. */
  public void setShape(Shape shape) {
    supervisor.change(
        () -> {
          state.cursorShape = Objects.requireNonNull(shape, "shape");
          updater.update();
        });
  }

  /** Moves to the cell that {@link Hd44780#print} knows by this column and row. */
  public void moveTo(int column, int row) {
    supervisor.change(
        () -> {
          text.grid().requireCell(column, row);
          state.cursorCell = layout.cell(column, row);
          updater.update();
        });
  }

  /**
   * Moves right, or left if negative, along the controller's {@link Lines}: off the glass if they
   * are longer than it, and from the end of one to the start of the other.
   */
  public void moveBy(int cells) {
    supervisor.change(
        () -> {
          state.cursorCell = layout.step(state.cursorCell, cells);
          updater.update();
        });
  }

  /**
   * Writes at the cursor, which moves on after each character as in {@link #moveBy}.
   *
   * @throws InputException if a character is missing, or there are more than a controller's 80
   */
  public void type(String characters, Entry entry) {
    supervisor.change(
        () -> {
          int[] codes = text.grid().encode(characters);
          if (codes.length > Layout.CELLS_PER_CHIP) {
            throw new InputException(
                codes.length + " characters would overwrite each other; type up to 80 at a time");
          }
          int first = state.cursorCell;
          text.put(first, entry.step(), codes);
          state.unsent.clear(); // typing sends them
          state.cursorCell = layout.step(first, codes.length * entry.step());
          state.shift =
              Math.floorMod(state.shift + codes.length * entry.shift(), layout.lineLength());
          updater.update(
              chip -> {
                if (chip.holds(first)) {
                  chip.type(first, codes, entry);
                }
              });
        });
  }
}
