package org.lcdbus.ra8806a;

import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Bus;
import org.lcdbus.display.internal.engine.ReadBackChecks;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.gate.Gating;

/** Queues the chip's four bus cycles (table 5-1), with the nibbles in the module's order. */
final class Commands {
  private static final boolean COMMAND = true; // RS
  private static final boolean STATUS = true;
  private static final boolean DATA = false;

  /** The registers that an update may read back, beside its last. Each takes a port 10 accesses. */
  private static final int REGISTERS_CHECKED = 10;

  private final Bus bus;
  private final ReadBackChecks checks;
  private final boolean swapped;
  private boolean unfinished;

  /** What the data that follows goes through, while that is gated memory. */
  private @Nullable Gating gate;

  Commands(Session session, Timing timing, boolean lowNibbleFirst) {
    this.bus = session.bus();
    this.checks = session.checks();
    this.swapped = lowNibbleFirst && isFourBit();
    bus.cycle(timing.cycle());
  }

  boolean isFourBit() {
    return bus.pins().dataSignals().size() == 4;
  }

  void select(int register) {
    unfinished = true;
    gate = null;
    bus.write(COMMAND, order(register));
  }

  /** Keeps the data that follows, until the next register is selected, between the scan's lines. */
  void gateBy(@Nullable Gating gating) {
    gate = gating;
    endBurst();
  }

  private void endBurst() {
    if (gate != null) {
      gate.endBurst();
    }
  }

  void data(int value) {
    if (gate == null) {
      bus.write(DATA, order(value));
    } else {
      gate.write(DATA, order(value));
    }
  }

  void data(byte[] bytes, int offset, int length) {
    if (swapped) {
      for (int i = 0; i < length; i++) {
        data(bytes[offset + i] & 0xFF);
      }
    } else if (gate == null) {
      bus.write(DATA, bytes, offset, length);
    } else {
      gate.write(DATA, bytes, offset, length);
    }
  }

  /** Section 6-1-2. */
  void write(int register, int value) {
    select(register);
    data(value);
  }

  /** Queues reads of a register or of memory, and returns the first one's index for a reply. */
  int read(int register, int count) {
    select(register);
    return bus.read(DATA, count);
  }

  /** As {@link #read}, between the scan's lines. Selecting the register fetches the first byte. */
  int read(int register, int count, Gating gating) {
    unfinished = true;
    gate = null;
    gating.endBurst();
    gating.write(COMMAND, order(register));
    return gating.read(DATA, count);
  }

  /** Reads a register back, if updates carry checks. It is judged at the flush. */
  void check(int register, int content) {
    if (checks.isActive()) {
      checks.expect(read(register, 1), order(content));
    }
  }

  /** Takes one read from the update's quota, if any is left. */
  boolean tryReserveCheck() {
    return checks.tryReserve(REGISTERS_CHECKED);
  }

  /** Ends an update, and so renews the quota. */
  void endUpdate() {
    checks.renew();
  }

  /** Queues a status read (section 6-1-4), and returns its index for a reply. */
  int readStatus() {
    unfinished = true;
    return bus.read(STATUS, 1);
  }

  /** Flushes, and returns the status. */
  int status() {
    int index = readStatus();
    flush();
    return reply(index);
  }

  int reply(int index) {
    return order(bus.reply(index));
  }

  /** Queues half a byte of zeros, which moves a 4-bit bus to its other phase. */
  void oneNibble() {
    bus.writeOneStrobe(COMMAND, 0);
  }

  /** Converts between a byte and its form on the wire, where the high nibble goes first. */
  int order(int value) {
    return swapped ? (value << 4 & 0xF0) | (value >> 4 & 0x0F) : value;
  }

  void delay(long nanos) {
    endBurst();
    bus.delay(nanos);
  }

  void flush() {
    checks.flush();
    unfinished = false;
  }

  /** Tells whether something was queued that is not known to have arrived. */
  boolean isUnfinished() {
    return unfinished;
  }
}
