package org.lcdbus.ra8806a;

import java.util.EnumSet;
import java.util.Set;

/** The status register, the interrupts, and the pins that show them (section 6-7). */
public final class Signals {
  /** A cause of an interrupt. Its status is kept whether or not it may drive the INT pin. */
  public enum Interrupt {
    /** The chip has woken. */
    WAKE(Field.WAKI_EN, Status.WAKE_INTERRUPT),
    /** A key was pressed, held or released. */
    KEY(Field.KEYI_EN, Status.KEY_INTERRUPT);

    private final Field enable;
    private final Status flag;

    Interrupt(Field enable, Status flag) {
      this.enable = enable;
      this.flag = flag;
    }
  }

  /** What the CLK_OUT pin carries. */
  public enum ClockOut {
    /** The chip's clock, as a display opens. */
    CLOCK,
    /** High while the chip sleeps. */
    SLEEP_STATE
  }

  private static final int PENDING = Status.WAKE_INTERRUPT.mask | Status.KEY_INTERRUPT.mask;

  private final Chip chip;

  Signals(Chip chip) {
    this.chip = chip;
  }

  /** Reads the flags that are set now. It works during sleep too. */
  public Set<Status> status() {
    int status = chip.session.supervisor().callEvenAsleep(() -> read("the status"));
    Set<Status> flags = EnumSet.allOf(Status.class);
    flags.removeIf(flag -> !flag.isIn(status));
    return flags;
  }

  /** Lets an interrupt drive the INT pin, or stops it. None does as a display opens. */
  public void setEnabled(Interrupt interrupt, boolean enabled) {
    chip.run(
        () -> {
          int pending = pending();
          chip.registers.note(interrupt.enable, enabled ? 1 : 0);
          writeKeeping(pending);
        });
  }

  /**
   * Clears an interrupt's status. {@link Keys#poll} needs that of the keys, and clears it itself.
   */
  public void acknowledge(Interrupt interrupt) {
    chip.run(() -> writeKeeping(pending() & ~interrupt.flag.mask));
  }

  /** Makes the INT pin active high, or active low as it opens. */
  public void setInterruptActiveHigh(boolean high) {
    chip.run(() -> chip.registers.set(Field.INT_LEV, high));
  }

  /** Makes the BUSY pin active high, or active low as it opens. */
  public void setBusyActiveHigh(boolean high) {
    chip.run(() -> chip.setBusyActiveHigh(high));
  }

  /** Chooses what the CLK_OUT pin carries. */
  public void setClockOut(ClockOut use) {
    chip.run(() -> chip.registers.set(Field.CLKO_SEL, use.equals(ClockOut.SLEEP_STATE)));
  }

  /** Flushes, and returns the status register. */
  int read(String purpose) {
    chip.session.requireReading(purpose);
    return chip.commands.status();
  }

  /** Writes INTR. A zero clears a pending interrupt, so those of this status are written back. */
  void writeKeeping(int status) {
    chip.commands.write(
        Register.INTR.number, chip.registers.get(Register.INTR) | (status & PENDING));
  }

  private int pending() {
    return chip.isReadable() ? chip.commands.status() : 0;
  }
}
