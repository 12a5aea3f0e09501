package org.lcdbus.ra8835;

import java.util.Objects;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;

/**
 * The cursor. It is in layer 1, or in layer 3 if there is one, on the page being drawn on. Showing
 * frames and printing leave it where it is. Over a picture it is a bar, one line tall.
 */
public final class Cursor {
  /** Whether the cursor is seen. */
  public enum Visibility {
    /** Hidden, as at the start. */
    OFF,
    /** Steady. */
    ON,
    /** Flashes once in 32 frames, about twice a second. */
    FAST_FLASH,
    /** Flashes once in 64 frames, about once a second. */
    SLOW_FLASH
  }

  /** What the cursor looks like. */
  public enum Shape {
    /** A rectangle from the cell's top left corner. At the start it fills the cell. */
    BLOCK,
    /** The bottom line of that rectangle. */
    UNDERSCORE
  }

  /** Which way the cursor moves after each character that is typed. */
  public enum Direction {
    /** To the next column, as at the start. */
    RIGHT(1, 0),
    /** To the previous column. */
    LEFT(-1, 0),
    /** To the previous row. */
    UP(0, -1),
    /** To the next row. */
    DOWN(0, 1);

    private final int across;
    private final int down;

    Direction(int across, int down) {
      this.across = across;
      this.down = down;
    }

    int across() {
      return across;
    }

    int down() {
      return down;
    }

    Position step(Position from, int cells) {
      return new Position(from.column() + cells * across, from.row() + cells * down);
    }
  }

  /**
   * A place in the cursor's layer, counting from 0.
   *
   * @param column in cells
   * @param row in rows of text, or in a picture's lines
   */
  public record Position(int column, int row) {}

  private final Chip chip;

  Cursor(Chip chip) {
    this.chip = chip;
  }

  /** Shows, hides or flashes the cursor. */
  public void setVisibility(Visibility visibility) {
    chip.change(
        () -> {
          chip.view().cursorVisibility = Objects.requireNonNull(visibility);
          chip.registers.display();
        });
  }

  /** Sets the shape, and its rectangle in pixels: at least 1x2, and at most a cell. */
  public void setShape(Shape shape, int width, int height) {
    chip.change(
        () -> {
          View view = chip.view();
          Require.within("the cursor's width", width, 1, view.layout().cell().width());
          Require.within("the cursor's height", height, 2, view.layout().cell().height());
          if (shape == Shape.UNDERSCORE && !view.layout().hasText()) {
            // Section 6-3-3-3.
            throw new InputException("an underscore needs a layout with text; use a block");
          }
          view.cursorShape = Objects.requireNonNull(shape);
          view.cursorSize = new Layout.Size(width, height);
          chip.registers.cursorForm();
        });
  }

  /** Chooses which way {@link #type} goes. */
  public void setDirection(Direction direction) {
    chip.change(() -> chip.view().cursorDirection = Objects.requireNonNull(direction));
  }

  /** Moves the cursor to a {@link Position}. */
  public void moveTo(int column, int row) {
    chip.change(
        () -> {
          View view = chip.view();
          Require.within("the cursor's column", column, 0, view.geometry.columns() - 1);
          Require.within("the cursor's row", row, 0, view.cursorRows() - 1);
          view.cursorPosition = new Position(column, row);
        });
  }

  /**
   * Writes text at the cursor, which moves on after each character and stops at the edge. Text that
   * would run past the edge is refused.
   */
  public void type(String text) {
    chip.change(() -> chip.pages().text().type(text));
  }

  /** Reads the position from the chip. It needs a cable that reads. */
  public Position read() {
    return chip.session
        .supervisor()
        .read(
            "reading the cursor",
            () -> {
              View view = chip.view();
              int address = chip.memory.readCursor();
              int offset = address - view.cursorPage();
              int pitch = view.geometry.pitch();
              if (offset < 0 || offset >= pitch * view.geometry.rowsInRam(view.cursorLayer())) {
                throw new CheckException(
                    String.format(
                        "the cursor of %s should be at %04Xh but reads %04Xh; check the cable",
                        chip.session.connection(), view.cursorAddress(), address));
              }
              return new Position(offset % pitch / view.geometry.bytesPerCell(), offset / pitch);
            });
  }
}
