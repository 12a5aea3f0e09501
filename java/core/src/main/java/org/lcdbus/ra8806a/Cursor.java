package org.lcdbus.ra8806a;

import java.util.Objects;
import org.lcdbus.display.internal.engine.TextGrid;
import org.lcdbus.error.InputException;

/**
 * The text cursor (section 6-12). It stays where it is put, and is hidden beside a grey picture.
 */
public final class Cursor {
  /** Whether the cursor is seen. */
  public enum Visibility {
    /** As a display opens. */
    HIDDEN,
    /** Always. */
    STEADY,
    /** At the {@linkplain Screen#setBlinkTime blink time}. */
    BLINKING
  }

  private final Chip chip;
  private final Content content;
  private Visibility visibility = Visibility.HIDDEN;
  private int column;
  private int row;

  Cursor(Chip chip, Content content) {
    this.chip = chip;
    this.content = content;
    chip.registers.note(Field.CURH, 1);
    content.onModeChange(this::apply);
  }

  /** Shows or hides the cursor. */
  public void setVisibility(Visibility visibility) {
    Objects.requireNonNull(visibility, "visibility");
    change(() -> this.visibility = visibility);
  }

  /** Makes the cursor 1 to 16 pixels tall; it starts at 2. It is always 8 wide. */
  public void setHeight(int pixels) {
    if (pixels < 1 || pixels > 16) {
      throw new InputException("the cursor is 1 to 16 pixels tall, not " + pixels);
    }
    chip.run(() -> chip.registers.set(Field.CURH, pixels - 1));
  }

  /** Puts the cursor on a cell, counting from 0. */
  public void moveTo(int column, int row) {
    TextGrid grid = content.renderer().grid;
    if (column < 0 || column >= grid.columns() || row < 0 || row >= grid.rows()) {
      throw new InputException(
          String.format(
              "the cursor cannot go to column %d, row %d of %dx%d cells, which count from 0",
              column, row, grid.columns(), grid.rows()));
    }
    change(
        () -> {
          this.column = column;
          this.row = row;
        });
  }

  private void change(Runnable setting) {
    chip.run(
        () -> {
          setting.run();
          apply();
          chip.ddram.commit();
        });
  }

  private void apply() {
    boolean seen = visibility != Visibility.HIDDEN && !content.isGrey();
    chip.ddram.setParking(seen ? content.renderer().moveTo(column, row) : null);
    chip.registers.set(Field.CUR_BLK, visibility == Visibility.BLINKING);
    chip.registers.set(Field.CUR_EN, seen);
  }
}
