package org.lcdbus.ra8835;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Bus;
import org.lcdbus.display.internal.engine.ReadBackChecks;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.gate.Gating;

/**
 * Queues the chip's commands (section 6), each byte with the cycle time that it needs. The cursor's
 * direction is to the right, except from the first of some columns until they end.
 */
final class Commands {
  static final int SYSTEM_SET = 0x40; // 6-2-1
  static final int SLEEP_IN = 0x53; // 6-2-2
  static final int CSRFORM = 0x5D; // 6-3-3
  static final int OVLAY = 0x5B; // 6-3-5
  static final int CGRAM_ADR = 0x5C; // 6-3-6
  static final int HDOT_SCR = 0x5A; // 6-3-7

  private static final int DISP_OFF = 0x58; // 6-3-1
  private static final int DISP_ON = 0x59;
  static final int SCROLL = 0x44; // 6-3-2
  private static final int CSRDIR_RIGHT = 0x4C; // 6-3-4
  private static final int CSRDIR_LEFT = 0x4D;
  private static final int CSRDIR_UP = 0x4E;
  private static final int CSRDIR_DOWN = 0x4F;
  private static final int CSRW = 0x46; // 6-4-1
  private static final int CSRR = 0x47; // 6-4-2
  private static final int MWRITE = 0x42; // 6-5-1
  private static final int MREAD = 0x43; // 6-5-2

  // Table 19. Both modules' own data sheets have A0 the wrong way round for reads.
  private static final boolean WRITE_COMMAND = true;
  private static final boolean WRITE_DATA = false;
  private static final boolean READ_DATA = true;

  /** The runs of an update that are checked, beside its last. Each takes 11 accesses of a port. */
  private static final int RUNS_CHECKED = 10;

  /** Where a cursor waits that has no place of its own. A reset is unlikely to leave it there. */
  private static final int PARKED = 0x01A5;

  private static final int UNKNOWN = Integer.MIN_VALUE;
  private final Bus bus;
  private final ReadBackChecks checks;
  private final Timing timing;

  /** What the cursor's address register will hold once the queue has run. */
  private int cursor = UNKNOWN;

  /** Whether a command has been queued since the cursor was last read back. */
  private boolean unchecked;

  private boolean inColumns;
  private boolean lit;

  /** Whether memory has been accessed since the last DISP ON or DISP OFF. */
  private boolean displayDue;

  /** The last parameter of DISP ON or DISP OFF. */
  private int attributes;

  private boolean blanking;

  /** Whether the display is off only for the memory accesses in the queue. */
  private boolean blanked;

  private @Nullable Gating gating;

  Commands(Session session, Timing timing) {
    this.bus = session.bus();
    this.checks = session.checks();
    this.timing = timing;
  }

  Timing timing() {
    return timing;
  }

  /** Keeps memory accesses between the scan's lines from now on, while the display is on. */
  void gateBy(Gating gating) {
    this.gating = gating;
  }

  /** Turns the display off for memory accesses from now on. */
  void blankForAccess() {
    blanking = true;
  }

  void display(boolean on, int attributes) {
    command(on ? DISP_ON : DISP_OFF);
    bus.write(WRITE_DATA, attributes);
    this.attributes = attributes;
    lit = on;
    displayDue = false;
    blanked = false;
  }

  /** Notes that SYSTEM SET has turned the display off. */
  void wentDark() {
    forgetCursor();
    lit = false;
    blanked = false;
  }

  /** Puts back a display that is off only for memory accesses. */
  void unblank() {
    if (blanked) {
      display(true, attributes);
    }
  }

  /** Lights a display that a batch which was cut short may have left off. */
  void relight() {
    if (blanking && (lit || blanked)) {
      display(true, attributes);
      bus.flush();
    }
  }

  /**
   * Sends a command whose parameters the chip has had before, so that it holds them even if either
   * sending loses a byte. A lost parameter shifts those after it but leaves the last register
   * alone, so each further sending is one shorter and repairs the one before. Each opcode goes
   * twice, or the parameters after a lost one would go to the command before it.
   */
  void repeat(int code, int... parameters) {
    for (int count = parameters.length; count >= Math.min(parameters.length, 1); count--) {
      command(code);
      send(code, Arrays.copyOf(parameters, count));
    }
  }

  /** Repeats the last DISP ON or DISP OFF, and the cursor's direction. */
  void repeatDisplay() {
    unblank();
    repeat(lit ? DISP_ON : DISP_OFF, attributes);
    repeat(CSRDIR_RIGHT);
  }

  void send(int code, int... parameters) {
    command(code);
    for (int parameter : parameters) {
      bus.write(WRITE_DATA, parameter);
    }
  }

  /** Unlike {@link #send}, allocates nothing, as a stream may scroll with every frame. */
  void scroll(int sad1, int sl1, int sad2, int sl2, int sad3, int sad4) {
    command(SCROLL);
    writeAddress(sad1);
    bus.write(WRITE_DATA, sl1);
    writeAddress(sad2);
    bus.write(WRITE_DATA, sl2);
    writeAddress(sad3);
    writeAddress(sad4);
  }

  /** Sets the direction that the other methods rely on. */
  void resetDirection() {
    inColumns = false;
    command(CSRDIR_RIGHT);
  }

  void writeMemory(int address, byte[] bytes, int offset, int length) {
    blankIf(blanking);
    beginRun(address);
    command(MWRITE);
    bus.cycle(timing.memoryCycle());
    Gating gate = gate();
    if (gate == null) {
      bus.write(WRITE_DATA, bytes, offset, length);
    } else {
      gate.write(WRITE_DATA, bytes, offset, length);
    }
    cursor = address + length;
  }

  /** Writes every {@code pitch}th byte downwards. Only more columns may follow before they end. */
  void writeColumn(int address, byte[] picture, int offset, int height, int pitch) {
    blankIf(blanking);
    if (!inColumns) {
      inColumns = true;
      command(CSRDIR_DOWN);
    }
    beginRun(address);
    command(MWRITE);
    bus.cycle(timing.memoryCycle());
    Gating gate = gate();
    for (int row = 0; row < height; row++) {
      if (gate == null) {
        bus.write(WRITE_DATA, picture[offset + row * pitch]);
      } else {
        gate.write(WRITE_DATA, picture[offset + row * pitch]);
      }
    }
    cursor = address + height * pitch;
  }

  void endColumns() {
    if (inColumns) {
      resetDirection();
    }
  }

  /** Writes in any direction. {@code pitch} is AP, by which the chip steps up and down. */
  void writeMemory(int address, byte[] bytes, Cursor.Direction direction, int pitch) {
    command(
        switch (direction) {
          case RIGHT -> CSRDIR_RIGHT;
          case LEFT -> CSRDIR_LEFT;
          case UP -> CSRDIR_UP;
          case DOWN -> CSRDIR_DOWN;
        });
    writeMemory(address, bytes, 0, bytes.length);
    resetDirection();
    cursor = address + bytes.length * (direction.across() + direction.down() * pitch);
  }

  /** Returns the index of the first reply. MREAD fetches ahead, so no read is a dummy (7-2-3). */
  int readMemory(int address, int length) {
    blankIf(blanking || (gating != null && !gating.fitsReads()));
    beginRun(address);
    Gating gate = gate();
    if (gate == null) {
      command(MREAD);
    } else {
      gate.write(WRITE_COMMAND, MREAD); // the command itself fetches the first byte
    }
    bus.cycle(timing.memoryCycle());
    forgetCursor();
    return gate == null ? bus.read(READ_DATA, length) : gate.read(READ_DATA, length);
  }

  /** Moves the cursor to an address, unless it will be there anyway. */
  void placeCursor(int address) {
    if (cursor != address) {
      checkCursor();
      setCursor(address);
    }
  }

  /** Returns the index of the reply with the address's low byte. The high byte follows. */
  int readCursor() {
    command(CSRR);
    return bus.read(READ_DATA, 2);
  }

  /** Reads the cursor back. A lost byte leaves it short or astray, and a reset does not keep it. */
  void checkCursor() {
    if (checks.isActive() && cursor != UNKNOWN) {
      int reply = readCursor();
      checks.expect(reply, cursor);
      checks.expect(reply + 1, cursor >> 8);
    }
    unchecked = false;
  }

  /**
   * Ends an update with a check, and with the cursor where the next can look for it. DISP ON is
   * repeated, since an SED1330 has been seen to switch itself off.
   */
  void conclude() {
    if (unchecked && checks.isActive()) {
      if (cursor == UNKNOWN) {
        setCursor(PARKED);
      }
      if (displayDue && lit) {
        // Note 1 of the command table lets the parameter be left out. That is safe only before
        // CSRR: if another opcode were lost, DISP ON would take its parameter.
        command(DISP_ON);
      }
      checkCursor();
    } else if (displayDue && lit) {
      display(true, attributes);
    }
    displayDue = false;
    checks.renew();
  }

  void forgetCursor() {
    cursor = UNKNOWN;
  }

  private void blankIf(boolean needed) {
    if (needed && lit) {
      display(false, attributes);
      blanked = true;
    }
  }

  /** Returns what is to gate the run of accesses that comes next, if anything. */
  private @Nullable Gating gate() {
    if (gating == null || !lit) {
      return null;
    }
    gating.endBurst();
    return gating;
  }

  /** Checks where the last run or update left the cursor, and then moves the cursor. */
  private void beginRun(int address) {
    displayDue = true;
    if (checks.tryReserve(RUNS_CHECKED + 1)) {
      checkCursor();
    }
    setCursor(address);
  }

  private void setCursor(int address) {
    command(CSRW);
    writeAddress(address);
    cursor = address;
  }

  private void writeAddress(int address) {
    bus.write(WRITE_DATA, address);
    bus.write(WRITE_DATA, address >> 8);
  }

  private void command(int code) {
    unchecked = true;
    bus.cycle(timing.commandCycle());
    bus.write(WRITE_COMMAND, code);
  }
}
