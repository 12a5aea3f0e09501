package org.lcdbus.ra8806a;

import java.time.Duration;
import java.util.Locale;
import org.lcdbus.error.InputException;

/**
 * What the scan makes of the memory: on or off, inverse, blinking, mirrored, scrolled or asleep.
 */
public final class Screen {
  private static final int MOST_FRAMES = 255; // BTMR

  /** Where a scrolling window's content goes (section 6-11). */
  public enum Direction {
    /** Eight pixels a step. */
    RIGHT(false, false),
    /** Eight pixels a step. */
    LEFT(false, true),
    /** One line a step. */
    DOWN(true, false),
    /** One line a step. */
    UP(true, true);

    private final boolean vertical;
    private final boolean backwards;

    Direction(boolean vertical, boolean backwards) {
      this.vertical = vertical;
      this.backwards = backwards;
    }
  }

  /** Which axes are scanned backwards (section 6-2-3). */
  public enum Mirror {
    /** Neither. */
    NONE,
    /** Left and right change places. */
    HORIZONTAL,
    /** Top and bottom change places. */
    VERTICAL,
    /** Both, which turns the picture by 180 degrees. */
    BOTH
  }

  private final Chip chip;
  private final Registers registers;
  private int blinkFrames;
  private boolean scrolling;

  Screen(Chip chip) {
    this.chip = chip;
    this.registers = chip.registers;
    this.blinkFrames = (int) Math.min(Math.round(chip.scan.frameRateHertz() / 2), MOST_FRAMES);
    registers.note(Register.BTMR, blinkFrames);
  }

  /** Turns the panel's drivers on or off. The memory is kept, and can still be drawn on. */
  public void setOn(boolean on) {
    chip.run(() -> registers.set(Field.ZDOFF, on));
  }

  /** Swaps dark and light over the whole glass. */
  public void setInverse(boolean inverse) {
    chip.run(() -> registers.set(Field.GINV, inverse));
  }

  /** Blinks the whole glass. */
  public void setBlinking(boolean blinking) {
    chip.run(() -> registers.set(Field.GBLK, blinking));
  }

  /**
   * Sets the blink time of the glass and the cursor, to the nearest of 1 to 255 frames. It starts
   * at half a second. The chip has one timer, so while a window scrolls they blink at its step.
   */
  public void setBlinkTime(Duration time) {
    int frames = frames(time);
    chip.run(
        () -> {
          blinkFrames = frames;
          if (!scrolling) {
            registers.set(Register.BTMR, frames);
          }
        });
  }

  /** Mirrors the glass. Coordinates stay those of the memory. */
  public void setMirror(Mirror mirror) {
    boolean both = mirror.equals(Mirror.BOTH);
    chip.run(
        () -> {
          registers.set(Field.SDIR, both || mirror == Mirror.HORIZONTAL);
          registers.set(Field.CDIR, both || mirror == Mirror.VERTICAL);
        });
  }

  /**
   * Reverses the driver's data lines, for a panel that shows narrow strips each mirrored. It starts
   * as the module's {@code driver-bits} says.
   */
  public void setDriverBitsReversed(boolean reversed) {
    chip.run(() -> registers.set(Field.BIT_INV, reversed));
  }

  /**
   * Makes the scan pause for each byte of a picture, so that writing causes no snow (section 6-14).
   * The mode is turned off around text and fills, which it does not cover.
   */
  public void setNoFlicker(boolean on) {
    chip.run(
        () -> {
          chip.ddram.setNoFlicker(on);
          chip.ddram.commit();
        });
  }

  /**
   * Has the chip roll a window round and round by itself, without changing the memory. On a panel
   * above 320x240 the window lies in one half, and the same window of the other half rolls too.
   *
   * @param step the time between moves, to the nearest of 1 to 255 frames
   */
  public void scroll(Window window, Direction direction, Duration step) {
    chip.map.requireInOneRam(window);
    int frames = frames(step);
    int column = window.firstByte() % chip.map.ramStride();
    int line = window.y() % chip.map.ramLines();
    chip.run(
        () -> {
          stop();
          registers.setEdges(
              Register.BGSG, column, Register.EDSG, column + window.bytesAcross() - 1);
          registers.setEdges(Register.BGCM, line, Register.EDCM, line + window.height() - 1);
          registers.set(Register.BTMR, frames);
          registers.set(Field.SCR_HV, direction.vertical);
          registers.set(Field.SCR_DIR, direction.backwards);
          registers.set(Field.SCR_EN, true);
          scrolling = true;
        });
  }

  /** Holds a scrolling window where it is, or lets it go on. */
  public void setScrollPaused(boolean paused) {
    chip.run(() -> registers.set(Field.SCR_PEND, paused));
  }

  /** Ends scrolling, and shows the memory as it is. */
  public void stopScrolling() {
    chip.run(
        () -> {
          stop();
          registers.set(Register.BTMR, blinkFrames);
        });
  }

  /**
   * Stops the chip's clock. Until it wakes, any call but those that ask about its status or keys
   * throws {@link IllegalStateException}.
   */
  public void sleep() {
    chip.session.supervisor().setAsleep(true);
  }

  /** Ends sleep, if the chip is asleep, and shows what was shown before. */
  public void wake() {
    chip.session.supervisor().setAsleep(false);
  }

  /** Tells whether the chip sleeps. Only a cable that reads can see that a key has woken it. */
  public boolean isAsleep() {
    return chip.session.supervisor().callEvenAsleep(chip.session.supervisor()::isAsleep);
  }

  private void stop() {
    registers.set(Field.SCR_PEND, false);
    registers.set(Field.SCR_EN, false);
    scrolling = false;
  }

  private int frames(Duration time) {
    double hertz = chip.scan.frameRateHertz();
    long frames = Math.round(Timing.seconds(time) * hertz);
    if (frames < 1 || frames > MOST_FRAMES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the RA8806A counts 1 to 255 frames, so give a time from %.0f to %.0f ms",
              Math.ceil(1000 / hertz),
              Math.floor(1000 * MOST_FRAMES / hertz)));
    }
    return (int) frames;
  }
}
