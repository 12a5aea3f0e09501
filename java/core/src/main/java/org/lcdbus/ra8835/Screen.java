package org.lcdbus.ra8835;

import java.util.Objects;
import org.lcdbus.error.InputException;

/** What concerns the whole glass. All but the panning outlasts a change of {@link Layout}. */
public final class Screen {
  private static final int LARGEST_SHIFT = 7; // 6-3-7-1

  /** How layers combine. A third layer is always ORed with the result of the first two. */
  public enum Mix {
    /** Dark where any layer is, as at the start. */
    OR,
    /** Dark where just one of layers 1 and 2 is, which gives inverse text. */
    XOR,
    /** Dark where both of layers 1 and 2 are. */
    AND,
    /** As OR, but where a layer is dark its flashing overrides that of the layers after it. */
    PRIORITY
  }

  /** How often the voltage across the glass is reversed. */
  public enum AcDrive {
    /** With a period of two frames, as at the start. */
    TWO_FRAMES,
    /** Every 16 lines, which reads better on some panels and makes stripes on others. */
    SIXTEEN_LINES
  }

  private final Chip chip;
  private final Registers registers;

  Screen(Chip chip) {
    this.chip = chip;
    this.registers = chip.registers;
  }

  /** Blanks the glass or shows it again. The RAM can be written meanwhile. */
  public void setOn(boolean on) {
    chip.change(() -> chip.setOn(on));
  }

  /** Chooses how layers combine. */
  public void setMix(Mix mix) {
    chip.change(
        () -> {
          registers.mix = Objects.requireNonNull(mix);
          registers.overlay();
        });
  }

  /**
   * Brings this column of pixels to the left edge in every block. It needs a virtual screen wider
   * than the panel, and steps of one pixel give smooth scrolling.
   */
  public void panTo(int x) {
    chip.change(
        () -> {
          View view = chip.view();
          Require.within("x", x, 0, view.geometry.page().width() - view.geometry.panel().width());
          if (x % view.layout().cell().width() > LARGEST_SHIFT) {
            throw new InputException(
                String.format(
                    "the chip pans up to %d pixels into a cell, so not to %d; use narrower cells",
                    LARGEST_SHIFT, x));
          }
          view.windows().forEach(window -> window.x = x);
          registers.scroll();
          registers.pixelShift();
        });
  }

  /** Moves text down one line against the picture, so that an inverse top row has a margin. */
  public void setTopLineCorrection(boolean on) {
    setUp(() -> registers.topLineCorrection = on);
  }

  /** Chooses the waveform that drives the glass. */
  public void setAcDrive(AcDrive drive) {
    setUp(() -> registers.acDrive = Objects.requireNonNull(drive));
  }

  /**
   * Blanks the glass and stops the chip's clock, which takes four frames. The RAM and the settings
   * are kept. Until {@link #wake}, other calls to the chip throw {@link IllegalStateException}.
   *
   * <p>A sleeping chip leaves a steady voltage on the glass, which wears it, unless the module or
   * its user turns the LCD supply off.
   */
  public void sleep() {
    chip.session.supervisor().setAsleep(true);
  }

  /** Ends sleep, if the chip is asleep, and shows what was shown before. */
  public void wake() {
    chip.session.supervisor().setAsleep(false);
  }

  /** Tells whether the chip has been put to sleep. */
  public boolean isAsleep() {
    return chip.session.supervisor().isAsleep();
  }

  /** SYSTEM SET turns the display off (section 6-2-1-1). */
  private void setUp(Runnable setting) {
    chip.change(
        () -> {
          setting.run();
          registers.setUp();
          registers.display();
        });
  }
}
