package org.lcdbus.sim.internal.ra8835;

import java.util.Random;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.bus.BusTiming;
import org.lcdbus.sim.internal.bus.Chip;
import org.lcdbus.sim.internal.bus.Collisions;
import org.lcdbus.sim.internal.bus.Limit;
import org.lcdbus.sim.internal.bus.Surroundings;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.bus.Variant;
import org.lcdbus.sim.internal.bus.Violations;

/** The RA8835 as its bus sees it: commands, parameters, display data and the status flag. */
final class Ra8835Chip implements Chip {
  private static final int D6 = 0x40;
  private static final int WRITES_PER_SWITCH_OFF = 8;

  final Registers registers = new Registers();
  final Memory memory;
  final Scan scan;

  private final Timings timings;
  private final SetupRules rules;
  private final Violations violations;
  private final Collisions collisions;
  private final Random random;
  private final boolean d6Inverted;
  private final boolean switchesOff;

  /** The sheet defines no bit of the status but D6. */
  private final int statusNoise;

  private Command command = Command.NONE;
  private int index;
  private int systemParameters;
  private int outputBuffer;
  private boolean asleep;
  private long lastMemoryWrite = Ticks.LONG_AGO;

  Ra8835Chip(ModuleSpec module, Surroundings around) {
    this.random = around.random();
    this.violations = around.violations();
    this.collisions = around.collisions();
    this.memory = new Memory(module.ramBytes(), random);
    this.scan = new Scan(registers, module.oscillatorHertz(), around.window());
    this.timings = Timings.of(module);
    this.rules = new SetupRules(module, registers, violations);
    this.d6Inverted = around.has(Variant.D6_INVERTED);
    this.switchesOff = around.has(Variant.SWITCHES_OFF);
    this.statusNoise = random.nextInt(256) & ~D6;
    registers.reset(random);
  }

  @Override
  public BusTiming timing() {
    return timings.bus();
  }

  @Override
  public Limit cycleTime() {
    return command.isMemoryControl() || command.isSystemControl()
        ? timings.memoryCycle()
        : timings.otherCycle();
  }

  @Override
  public void write(boolean a0, int data, long time) {
    if (a0) {
      begin(data, time);
    } else if (command == Command.MWRITE) {
      memory.write(registers.cursor, data);
      registers.cursor = registers.cursorAfter(1);
      lastMemoryWrite = time;
      access(time);
    } else if (index < command.parameters) {
      parameter(data, time);
    } else if (command == Command.NONE) {
      violations.report(time, "A0", "a parameter came with no command to take it");
    } else {
      violations.report(
          time, command.toString(), "takes " + command.parameters + " parameters, got more");
    }
  }

  @Override
  public int output(boolean a0, long time) {
    return a0 ? outputBuffer : statusNoise | (scan.isReading(time) != d6Inverted ? D6 : 0);
  }

  @Override
  public void endRead(boolean a0, long time) {
    if (asleep) {
      violations.report(time, "SLEEP IN", "the chip cannot be read while it sleeps");
    } else if (a0 && command == Command.MREAD) {
      registers.cursor = registers.cursorAfter(1);
      prefetch(time);
    } else if (a0 && command == Command.CSRR) {
      outputBuffer = registers.cursor >> 8;
    }
  }

  @Override
  public long nextChange(long time) {
    return scan.nextChange(time);
  }

  @Override
  public void reset(long time) {
    registers.reset(random);
    scan.stop();
    command = Command.NONE;
    systemParameters = 0;
    asleep = false;
    rules.judge(time, systemParameters);
  }

  /** Tells whether the cursor is lit. A write to memory lights it for that frame (6-3-1-2). */
  boolean showsCursor(long time) {
    Flash flash = registers.cursorFlash();
    long frame = scan.frame(time);
    return flash.isOnIn(frame) || (flash != Flash.OFF && scan.frame(lastMemoryWrite) == frame);
  }

  private void begin(int code, long time) {
    command = Command.of(code);
    index = 0;
    if (asleep && !command.isSystemControl()) {
      command = Command.NONE;
      violations.report(
          time,
          "SLEEP IN",
          String.format("needs SYSTEM SET and its P1 to wake the chip, got %02Xh", code));
      return;
    }
    switch (command) {
      case SYSTEM_SET -> {
        display(false, time);
        if (!asleep) {
          scan.start(time);
        }
      }
      case SLEEP_IN -> {
        display(false, time);
        scan.stop();
        asleep = true;
      }
      case DISP -> display((code & 1) != 0, time);
      case CSRDIR -> registers.setDirection(code);
      case CSRR -> outputBuffer = registers.cursor & 0xFF;
      case MWRITE -> {
        if (switchesOff && random.nextInt(WRITES_PER_SWITCH_OFF) == 0) {
          display(false, time);
        }
      }
      case MREAD -> prefetch(time);
      case NONE -> violations.report(time, "A0", String.format("%02Xh is not a command", code));
      default -> {}
    }
  }

  private void parameter(int data, long time) {
    registers.write(command, index++, data);
    switch (command) {
      case SYSTEM_SET -> {
        systemParameters = Math.max(systemParameters, index);
        if (asleep) {
          asleep = false;
          scan.start(time);
        }
      }
      case DISP, OVLAY, CSRFORM -> rules.judge(time, systemParameters);
      default -> {}
    }
  }

  private void display(boolean on, long time) {
    registers.displayOn = on;
    rules.judge(time, systemParameters);
  }

  /** With the cursor displayed, the data comes from two positions ahead of it (6-5-2). */
  private void prefetch(long time) {
    boolean cursorDisplayed = registers.displayOn && registers.cursorFlash() != Flash.OFF;
    outputBuffer = memory.read(registers.cursorAfter(cursorDisplayed ? 2 : 0));
    access(time);
  }

  /** There is one memory bus, so the address does not matter. */
  private void access(long time) {
    if (registers.displayOn) {
      collisions.access(scan, time);
    }
  }
}
