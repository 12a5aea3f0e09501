package org.lcdbus.sim.internal.hd44780;

import java.util.Random;
import java.util.function.BooleanSupplier;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.bus.BusTiming;
import org.lcdbus.sim.internal.bus.Chip;
import org.lcdbus.sim.internal.bus.Limit;
import org.lcdbus.sim.internal.bus.Surroundings;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.bus.Variant;
import org.lcdbus.sim.internal.bus.Violations;

/** The chip's side of the bus: pairs nibbles, keeps the busy flag, and judges what it is sent. */
final class Hd44780Chip implements Chip {
  private static final int BUSY_FLAG = 0x80;

  /** On a 4-bit interface DB3-0 are left to their pull-ups. */
  private static final int PULLED_UP = 0x0F;

  private enum Transfer {
    INSTRUCTION,
    DATA_WRITE,
    STATUS_READ,
    DATA_READ
  }

  final Registers registers;
  final Timings timings;

  final Memory memory;
  private final Initialisation initialisation;
  private final BooleanSupplier staysBusy;
  private final Violations violations;

  /** One phase serves reads and writes alike. */
  private boolean secondNibble;

  private Transfer firstHalf = Transfer.INSTRUCTION;
  private int highNibble;

  private long started;
  private long ready;
  private long flagFalls;

  /** The status gives the old address until the counter has caught up with a RAM access. */
  private int oldAddress;

  private long addressUpdates;

  Hd44780Chip(ModuleSpec module, Surroundings around) {
    Random random = around.random();
    this.staysBusy = around.staysBusy();
    this.violations = around.violations();
    this.timings = Timings.of(module, around.has(Variant.LATE_COUNTER));
    this.memory = new Memory(random, module.controller() == Controller.RW1063 ? 0x1F : 0xFF);
    this.registers = new Registers(memory, random, module.needsFourLineMode());
    this.initialisation = new Initialisation(module, timings.powerOn(), violations);
    this.secondNibble = !registers.eightBits && random.nextBoolean();
    // Recovery makes 0000 a return home, the slowest stray there is, so that comes up often.
    this.highNibble = random.nextBoolean() ? 0 : random.nextInt(16) << 4;
    this.ready = timings.powerOn().ticks();
    this.flagFalls = ready;
  }

  @Override
  public BusTiming timing() {
    return timings.bus();
  }

  @Override
  public Limit cycleTime() {
    return timings.cycle();
  }

  @Override
  public void write(boolean rs, int pins, long time) {
    if (!initialisation.allows(time) || !isReady(time, "a write")) {
      return;
    }
    initialisation.strobe(rs, pins, time);
    boolean mayBeStray = secondNibble && Initialisation.isRecoveryStrobe(rs, pins);
    int value = secondNibble ? highNibble | pins >> 4 : pins;
    if (!completes(rs ? Transfer.DATA_WRITE : Transfer.INSTRUCTION, mayBeStray, time)) {
      highNibble = pins & 0xF0;
    } else if (rs) {
      initialisation.use(registers.commons(), time);
      beginAccess(time);
      registers.write(value);
    } else {
      execute(value, mayBeStray, time);
    }
  }

  @Override
  public int output(boolean rs, long time) {
    int value = !rs ? status(time) : time < ready ? ~registers.data & 0xFF : registers.data;
    return registers.eightBits ? value : ((secondNibble ? value << 4 : value) & 0xF0) | PULLED_UP;
  }

  @Override
  public void endRead(boolean rs, long time) {
    // The strobe began at least its least width ago, and DR had to be there by then.
    boolean accepted = rs && isReady(time - timings.bus().pulse().ticks(), "a data read");
    if (time < timings.powerOn().ticks()) {
      return;
    }
    if (completes(rs ? Transfer.DATA_READ : Transfer.STATUS_READ, false, time) && accepted) {
      if (!registers.fetched) {
        violations.report(time, "read data", "the address must be set before the first read");
      }
      beginAccess(time);
      registers.endRead();
    }
  }

  @Override
  public long nextChange(long time) {
    return Math.min(
        after(time, flagFalls), Math.min(after(time, ready), after(time, addressUpdates)));
  }

  @Override
  public void reset(long time) {
    registers.reset();
    initialisation.widthChanged();
    secondNibble = false;
    begin(time, timings.powerOn().ticks());
    addressUpdates = time;
  }

  private int status(long time) {
    int address = time < addressUpdates ? oldAddress : memory.counter();
    return time < flagFalls || staysBusy.getAsBoolean() ? BUSY_FLAG | address : address;
  }

  private boolean isReady(long time, String what) {
    return time >= ready
        || violations.check(
            time,
            new Limit("BF", ready - started),
            what + " met a busy chip; the wait",
            time - started);
  }

  /** Moves the nibble phase on, and tells whether this strobe ends a byte. */
  private boolean completes(Transfer transfer, boolean mayBeStray, long time) {
    if (registers.eightBits) {
      return true;
    }
    if (secondNibble && transfer != firstHalf && !mayBeStray) {
      violations.report(time, "4-bit interface", "RS or R/W differs between a byte's two nibbles");
    }
    firstHalf = transfer;
    secondNibble = !secondNibble;
    return !secondNibble;
  }

  private void execute(int code, boolean mayBeStray, long time) {
    Instruction instruction = Instruction.of(code);
    boolean wasEightBits = registers.eightBits;
    registers.execute(code);
    if (instruction != Instruction.FUNCTION_SET) {
      initialisation.use(registers.commons(), time);
    } else if (registers.eightBits != wasEightBits) {
      initialisation.widthChanged();
    }
    if (instruction == Instruction.UNDEFINED) {
      violations.report(time, "00h", "there is no such instruction");
    } else if (instruction == Instruction.SET_DDRAM_ADDRESS && !mayBeStray) {
      checkAddress(time);
    }
    begin(time, instruction.isSlow() ? timings.home() : timings.instruction());
    addressUpdates = time;
  }

  private void beginAccess(long time) {
    checkAddress(time);
    begin(time, timings.instruction());
    oldAddress = memory.counter();
    addressUpdates = flagFalls + timings.addressLag();
  }

  private void begin(long time, long duration) {
    started = time;
    ready = time + duration;
    flagFalls = ready - timings.flagLead();
  }

  private void checkAddress(long time) {
    if (!memory.isMapped()) {
      violations.report(
          time,
          "DDRAM address",
          String.format(
              "%02Xh is outside %s",
              memory.counter(),
              memory.fourLines
                  ? "00h-13h, 20h-33h, 40h-53h and 60h-73h"
                  : memory.twoLines ? "00h-27h and 40h-67h" : "00h-4Fh"));
    }
  }

  private static long after(long time, long event) {
    return event > time ? event : Ticks.NEVER;
  }
}
