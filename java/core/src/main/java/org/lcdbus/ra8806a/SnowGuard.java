package org.lcdbus.ra8806a;

import org.jspecify.annotations.Nullable;
import org.lcdbus.display.internal.gate.Gating;

/**
 * Keeps memory accesses from the scan. What the chip's own mode does not cover goes through the
 * gate, and what that cannot take is done with the glass off.
 */
final class SnowGuard {
  private final Registers registers;
  private boolean raised;
  private @Nullable Gating gating;
  private @Nullable Runnable beforeFirstBlink;
  private boolean mayBeDark;

  SnowGuard(Registers registers) {
    this.registers = registers;
  }

  /** Guards every access from now on. Without a gate, that is by blanking. */
  void raise(@Nullable Gating gating, @Nullable Runnable beforeFirstBlink) {
    this.raised = true;
    this.gating = gating;
    this.beforeFirstBlink = beforeFirstBlink;
  }

  @Nullable Gating gating() {
    return gating;
  }

  /** Returns the gate for writes, if any. Call it before the register is selected. */
  @Nullable Gating forWrites() {
    return cover(true);
  }

  /** Returns the gate for reads, if any. Call it before the register is selected. */
  @Nullable Gating forReads() {
    return cover(gating != null && gating.fitsReads());
  }

  /** Returns the gate, if any, for bytes after which the chip goes on drawing by itself. */
  @Nullable Gating forWork(int bytes, long nanos) {
    return cover(gating != null && gating.fits(bytes, nanos));
  }

  /** Turns the glass off for a fill, which outlasts any window. */
  void forFill() {
    cover(false);
  }

  /** Queues the write that turns the glass on again. Call {@link #confirmLit} after the flush. */
  void relight() {
    registers.setDark(false);
  }

  void confirmLit() {
    mayBeDark = false;
  }

  /** Tells whether the glass was turned off, and is not known to be back. */
  boolean mayBeDark() {
    return mayBeDark;
  }

  private @Nullable Gating cover(boolean fits) {
    if (!raised || !registers.isLit() || registers.get(Field.NO_FLICKER) == 1) {
      return null;
    }
    if (gating != null && fits) {
      return gating;
    }
    if (beforeFirstBlink != null) {
      beforeFirstBlink.run();
      beforeFirstBlink = null;
    }
    mayBeDark = true;
    registers.setDark(true);
    return null;
  }
}
