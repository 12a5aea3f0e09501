package org.lcdbus.ra8835;

import java.util.function.Consumer;
import org.lcdbus.frame.Frame;

/** What one layer of the current {@link Layout} holds. Its pages count from 0. */
public final class Layer {
  private final Chip chip;
  private final int number;
  private final Consumer<Frame> show;

  Layer(Chip chip, int number) {
    this.chip = chip;
    this.number = number;
    this.show = frame -> chip.show(number, frame);
  }

  /** Puts a frame into the page being drawn on, sending only what changed. */
  public void show(Frame frame) {
    chip.session.supervisor().change(show, frame);
  }

  /** Reads the picture out of the page being drawn on. */
  public Frame readBack() {
    return chip.readBack(number);
  }

  /** Blanks the page being drawn on, whether of text or of picture. */
  public void clear() {
    chip.change(() -> chip.pages().drawn(number).clear());
  }

  /** Chooses the page for this layer's later frames or text, and for the cursor if it is here. */
  public void drawOn(int page) {
    chip.change(() -> chip.view().drawnPage[number - 1] = checked(page));
  }

  /** Puts a page on the glass, by changing the start address, and the bank of glyphs if need be. */
  public void flipTo(int page) {
    chip.change(
        () -> {
          chip.view().shownPage[number - 1] = checked(page);
          if (chip.view().layout().isText(number)) {
            chip.pages().texts().get(page).present();
          }
          chip.registers.scroll();
        });
  }

  private int checked(int page) {
    chip.view().requireLayer(number);
    Require.within("the page", page, 0, chip.view().layout().pages(number) - 1);
    return page;
  }
}
