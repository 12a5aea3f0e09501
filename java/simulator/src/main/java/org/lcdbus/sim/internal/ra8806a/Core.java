package org.lcdbus.sim.internal.ra8806a;

import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.bus.Surroundings;
import org.lcdbus.sim.internal.bus.Variant;
import org.lcdbus.sim.internal.bus.Violations;

/** The blocks behind the bus interface, and what a write to each register does to them. */
final class Core {
  /** The bits that INTR shares with the status. A write can only clear them. */
  static final int STATUS_BITS = Field.WAK_STS.mask | Field.KEY_STS.mask;

  /** The sheet reserves this bit, but drivers for real panels set it: they clear with A8h. */
  private static final int FNCR_IGNORED = 0x20;

  final Registers registers = new Registers();
  final Scroll scroll = new Scroll(registers);
  final Memory memory;
  final Scan scan;
  final WriteBusy busy;
  final Power power;
  final TextWriter text;
  final MemoryPort port;

  private final Keypad keypad;
  private final Violations violations;
  private final boolean withinRatings;

  Core(ModuleSpec module, Surroundings around) {
    this.violations = around.violations();
    boolean needsLinear = around.has(Variant.LINEAR_CGRAM);
    long hertz = module.oscillatorHertz();
    this.memory = new Memory(around.random(), () -> !needsLinear || registers.is(Field.LINEAR));
    this.scan = new Scan(registers, hertz, around.window());
    this.busy = new WriteBusy(hertz);
    this.keypad = new Keypad(registers, hertz);
    this.power = new Power(registers, scan, keypad, hertz);
    Arbiter arbiter = new Arbiter(registers, scan, busy, around.collisions());
    this.text = new TextWriter(registers, memory, new FontRom(module), busy, arbiter, around);
    this.port = new MemoryPort(registers, memory, arbiter, busy, text, violations);
    this.withinRatings = isWithinRatings(module);
  }

  /** Lets happen what needs no help from the host: waking, and key events. */
  void advance(long time) {
    power.advance(time);
    if (!power.isAsleep()) {
      keypad.advance(time);
    }
  }

  /** Returns the first time after this one at which a flag or a register may change by itself. */
  long nextChange(long time) {
    advance(time);
    long event = power.isAsleep() ? power.nextChange() : keypad.nextChange();
    return Math.min(event, Math.min(scan.nextChange(time), busy.nextChange(time)));
  }

  void setKey(int key, boolean down, long time) {
    advance(time);
    keypad.set(key, down);
    keypad.follow(time);
    power.keysChanged(time);
  }

  /** Resets everything but the memory. */
  void reset(long time) {
    registers.reset();
    scan.restart(time, true);
    scan.follow(time);
    scroll.rewind(scan.frame(time));
    busy.reset();
    keypad.reset(time);
    power.reset();
    text.abandonCode();
    port.placed();
  }

  int read(Register register, long time) {
    int value = registers.get(register);
    return register == Register.FNCR && busy.isFilling(time) ? value | Field.MCLR.mask : value;
  }

  /** Takes a write to any register but MWCR. An illegal value is reported and changes nothing. */
  void write(Register register, int value, long time) {
    if (register.isReadOnly()) {
      refuse(register, value, "cannot be written here", time);
    } else if ((value & register.reserved) != 0) {
      refuse(register, value, "sets a reserved bit", time);
    } else if (value > register.greatest) {
      refuse(register, value, "is beyond the display memory", time);
    } else if (register == Register.MAMR && !Mode.isDefined(Field.DISPMD.in(value))) {
      refuse(register, value, "is not a display mode", time);
    } else {
      apply(register, value, time);
      scan.follow(time);
      keypad.follow(time);
    }
  }

  private void apply(Register register, int value, long time) {
    int old = registers.get(register);
    switch (register) {
      case WLCR -> control(value, time);
      case ADSR, BTMR -> steerScroll(register, value, time);
      case BGSG, EDSG, BGCM, EDCM -> {
        if (registers.is(Field.SCR_EN) && value != old) {
          refuse(register, value, "must be set before the scroll is enabled", time);
        } else {
          registers.set(register, value);
        }
      }
      case INTR -> registers.set(register, value & (old | ~STATUS_BITS));
      case KSCR2 -> registers.set(register, Field.KEYNO.into(value, Field.KEYNO.in(old)));
      case CURX, CURY -> {
        registers.set(register, value);
        port.placed();
      }
      case FNCR -> {
        registers.set(register, Field.MCLR.into(value & ~FNCR_IGNORED, 0));
        if (Field.MCLR.in(value) != 0) {
          port.fill(time);
        }
      }
      default -> registers.set(register, value);
    }
  }

  private void control(int value, long time) {
    boolean wasOn = registers.is(Field.ZDOFF);
    registers.set(Register.WLCR, value);
    if (power.isAsleep()) {
      scan.restart(time, false);
    }
    if (registers.is(Field.ZDOFF) && !wasOn && !withinRatings) {
      violations.report(time, "8-2", "the chip needs 4-12 MHz, and 2.4-3.6 V or 4.5-5.5 V");
    }
  }

  private void steerScroll(Register register, int value, long time) {
    if (register == Register.ADSR && Field.SCR_EN.in(value) != 0 && !scroll.hasWindow()) {
      refuse(register, value, "scrolls a window that ends before it begins", time);
      return;
    }
    long frame = scan.frame(time);
    scroll.advance(frame);
    int changed = registers.get(register) ^ value;
    if (register == Register.ADSR && (changed & (Field.SCR_EN.mask | Field.SCR_HV.mask)) != 0) {
      scroll.rewind(frame);
    }
    registers.set(register, value);
  }

  private void refuse(Register register, int value, String problem, long time) {
    violations.report(time, register.name(), String.format("%02Xh %s", value, problem));
  }

  /** Table 8-2. */
  private static boolean isWithinRatings(ModuleSpec module) {
    int hertz = module.oscillatorHertz();
    int supply = module.supplyMillivolts();
    return hertz >= 4_000_000
        && hertz <= 12_000_000
        && ((supply >= 2400 && supply <= 3600) || (supply >= 4500 && supply <= 5500));
  }
}
