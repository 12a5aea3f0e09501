package org.lcdbus.sim.internal.bus;

import org.lcdbus.wiring.BusStyle;

/**
 * One chip's bus interface: turns edges into cycles and holds them to the chip's timing table. A
 * write that breaks a rule never reaches the chip, and a read that does gives inverted data.
 */
final class FrontEnd {
  private static final String WRONG_BUS = "; is the module set to the cable's bus style?";

  private Chip chip;
  private final BusTiming timing;
  private final Violations violations;
  private final boolean intel;
  private final int selectPin;
  private final int resetPin;
  private final int strobePins;
  private final int addressPins;
  private final long longestHold;

  /** What a slow cable takes from the data set-up time, and adds to the access time. */
  private long settle;

  private int pins;
  private long addressChanged = Ticks.LONG_AGO;
  private long selectChanged = Ticks.LONG_AGO;
  private long strobeChanged = Ticks.LONG_AGO;
  private long dataChanged = Ticks.LONG_AGO;
  private long resetChanged = Ticks.LONG_AGO;

  private Cycle cycle = Cycle.NONE;
  private boolean a0;
  private boolean sound;
  private boolean contending;

  /** The cycle was under way when the host took over the pins, so it is not the host's fault. */
  private boolean inherited;

  /** The edges of the host's latest cycles. */
  private long began = Ticks.LONG_AGO;

  private long ended = Ticks.LONG_AGO;
  private long writeEnded = Ticks.LONG_AGO;
  private long readEnded = Ticks.LONG_AGO;

  /** A write is kept back until its hold times are over, since it can still fail them. */
  private boolean pending;

  private int pendingData;
  private int writesToMiss;
  private long readsSinceReset;
  private long writesSinceReset;

  /** Takes the pin that is this chip's E, should the bus have one. */
  FrontEnd(Chip chip, BusStyle style, int enablePin, Violations violations) {
    this.chip = chip;
    this.timing = chip.timing();
    this.violations = violations;
    this.intel = style == BusStyle.I8080;
    this.selectPin = style == BusStyle.CHARACTER ? 0 : Pins.CS;
    this.resetPin = style == BusStyle.CHARACTER ? 0 : Pins.RES;
    this.strobePins = intel ? Pins.WR_RW | Pins.RD_E : enablePin;
    this.addressPins = intel ? Pins.A0 : Pins.A0 | Pins.WR_RW;
    this.longestHold = timing.longestHold();
    this.pins = Pins.CS | Pins.RES | (intel ? strobePins : 0);
  }

  void slowData(long ticks) {
    settle = ticks;
  }

  void replace(Chip fresh) {
    chip = fresh;
  }

  /** Takes a reset too short to see. The chip still needs its time to recover. */
  void reset(long now) {
    deliver();
    chip.reset(now);
    resetChanged = now;
    sound = false;
    readsSinceReset = 0;
    writesSinceReset = 0;
  }

  Accesses sinceReset() {
    return new Accesses(readsSinceReset, writesSinceReset);
  }

  void miss(int writes) {
    writesToMiss = writes;
  }

  /** Takes the pins as the host has just set them. */
  void drive(long now, int next) {
    int changed = pins ^ next;
    Cycle previous = cycle;
    Cycle wanted = decode(next);
    if (previous != Cycle.NONE && wanted != previous) {
      end(now, next, wanted);
    } else if (previous != Cycle.NONE && (changed & addressPins) != 0) {
      spoil(now, timing.address().hold().symbol(), "A0 changed during the strobe");
    }
    checkHolds(now, changed);
    if (wanted != Cycle.NONE || now - ended >= longestHold) {
      deliver();
    }
    if ((changed & resetPin) != 0 && (next & resetPin) != 0 && resetChanged != Ticks.LONG_AGO) {
      violations.check(now, timing.resetPulse(), "the reset pulse", now - resetChanged);
    }
    record(now, next);
    if (wanted != Cycle.NONE && wanted != previous) {
      begin(now, wanted, previous);
    }
    checkContention(now, changed);
  }

  /** Takes pins that moved because the link was claimed, restarted or released. */
  void inherit(long now, int next) {
    if (cycle == Cycle.WRITE && !inherited && next != pins) {
      violations.report(now, timing.pulse().symbol(), "the link let go in the middle of a write");
      cycle = Cycle.NONE;
    }
    deliver();
    Cycle wanted = decode(next);
    if (cycle != Cycle.NONE && wanted != cycle) {
      endUnchecked(now);
    }
    boolean resetFalls = (pins & ~next & resetPin) != 0;
    record(now, next);
    if (resetFalls) {
      resetChanged = Ticks.LONG_AGO;
    }
    cycle = wanted;
    a0 = (next & Pins.A0) != 0;
    inherited = true;
    sound = true;
    contending = false;
  }

  /** Hands the chip a write that is being kept back. */
  void deliver() {
    if (pending) {
      pending = false;
      chip.write(a0, pendingData, writeEnded);
    }
  }

  /** Does as {@link #deliver}, if the write can no longer fail by a time. */
  void deliverDue(long now) {
    if (now - ended >= longestHold) {
      deliver();
    }
  }

  Cycle cycle() {
    return cycle;
  }

  boolean isDriving() {
    return cycle.chipDrives();
  }

  /** Tells whether /CS keeps the strobes from the chip. */
  boolean isDeselected() {
    return (pins & selectPin) != 0;
  }

  /** Returns what the chip is driving, which is wrong until the access time is over. */
  int output(long now) {
    int data = chip.output(a0, now);
    boolean valid = inherited || (sound && now - began - settle >= timing.access().ticks());
    return valid ? data : ~data & Pins.DATA;
  }

  /** Does as {@link #output}, for a host that relies on the result. */
  int sample(long now) {
    readsSinceReset++;
    if (!inherited) {
      violations.check(
          now, timing.access(), onCable("the wait before sampling"), now - began - settle);
    }
    return output(now);
  }

  long nextChange(long now) {
    long valid = began + settle + timing.access().ticks();
    return valid > now ? valid : chip.nextChange(now);
  }

  /**
   * Returns the level of the chip's BUSY pin, which follows a write without waiting for an edge.
   */
  boolean busyPin(long now) {
    deliverDue(now);
    return chip.busyPin(now);
  }

  long nextBusyChange(long now) {
    long delivery = ended + longestHold;
    return Math.min(pending && delivery > now ? delivery : Ticks.NEVER, chip.nextChange(now));
  }

  private Cycle decode(int levels) {
    return (levels & selectPin) != 0 ? Cycle.NONE : strobed(levels);
  }

  private Cycle strobed(int levels) {
    return intel ? Cycle.of8080(levels) : Cycle.of6800(levels, strobePins);
  }

  private void record(long now, int next) {
    int changed = pins ^ next;
    pins = next;
    addressChanged = (changed & addressPins) != 0 ? now : addressChanged;
    selectChanged = (changed & selectPin) != 0 ? now : selectChanged;
    strobeChanged = (changed & strobePins) != 0 ? now : strobeChanged;
    dataChanged = (changed & (Pins.DATA | Pins.DRIVEN)) != 0 ? now : dataChanged;
    if ((changed & resetPin) != 0) {
      resetChanged = now;
      if ((next & resetPin) == 0) {
        reset(now);
      }
    }
  }

  private void begin(long now, Cycle wanted, Cycle previous) {
    cycle = wanted;
    a0 = (pins & Pins.A0) != 0;
    inherited = false;
    sound = previous != Cycle.CLASH;
    if (wanted == Cycle.CLASH) {
      spoil(now, "/RD", "/RD and /WR are low together" + WRONG_BUS);
    } else if (!intel && previous != Cycle.NONE) {
      spoil(now, timing.address().hold().symbol(), "R/W changed while E was high" + WRONG_BUS);
    } else if ((~pins & resetPin) != 0) {
      spoil(now, "/RES", "a cycle began during reset");
    } else if (sound) {
      require(now, timing.resetRecovery(), "the wait after reset", now - resetChanged);
      require(now, chip.cycleTime(), "the cycle time", now - began);
      require(now, timing.address().setup(), "address setup", now - addressChanged);
      require(now, timing.select().setup(), "/CS setup", strobeChanged - selectChanged);
    }
    began = now;
    chip.beginCycle(now);
  }

  private void end(long now, int next, Cycle wanted) {
    if (inherited) {
      endUnchecked(now);
      return;
    }
    // The cycle that follows reports a clash or a turn of R/W.
    if (cycle == Cycle.CLASH || wanted == Cycle.CLASH || (!intel && wanted != Cycle.NONE)) {
      sound = false;
    } else {
      require(now, timing.pulse(), "the strobe's width", now - began);
      if (strobed(next) == cycle && !timing.select().hold().equals(Limit.NONE)) {
        spoil(now, timing.select().hold().symbol(), "/CS rose before the strobe ended");
      }
    }
    ended = now;
    if (cycle == Cycle.WRITE) {
      endWrite(now);
    } else {
      readEnded = now;
      if (sound) {
        chip.endRead(a0, now);
      }
    }
    cycle = Cycle.NONE;
  }

  private void endWrite(long now) {
    writesSinceReset++;
    if ((pins & Pins.FLOATING) != 0) {
      spoil(now, timing.data().setup().symbol(), "a write from a floating data bus");
    } else {
      require(now, timing.data().setup(), onCable("data setup"), now - dataChanged - settle);
    }
    writeEnded = now;
    pending = sound && writesToMiss == 0;
    writesToMiss = Math.max(writesToMiss - 1, 0);
    pendingData = pins & Pins.DATA;
  }

  private void endUnchecked(long now) {
    if (sound && cycle == Cycle.WRITE) {
      violations.ignoring(() -> chip.write(a0, pins & Pins.DATA, now));
    } else if (sound && cycle == Cycle.READ) {
      violations.ignoring(() -> chip.endRead(a0, now));
    }
    cycle = Cycle.NONE;
  }

  private void checkHolds(long now, int changed) {
    if ((changed & addressPins) != 0) {
      pending &= violations.check(now, timing.address().hold(), "address hold", now - ended);
    }
    if ((changed & selectPin) != 0) {
      pending &= violations.check(now, timing.select().hold(), "/CS hold", now - ended);
    }
    if ((changed & (Pins.DATA | Pins.DRIVEN)) != 0) {
      pending &= violations.check(now, timing.data().hold(), "data hold", now - writeEnded);
    }
  }

  private void checkContention(long now, int changed) {
    boolean both = cycle.chipDrives() && (pins & Pins.DRIVEN) != 0;
    if (both && !contending) {
      spoil(now, "contention", "the host and the module both drive the data bus");
    } else if ((changed & pins & Pins.DRIVEN) != 0) {
      violations.check(
          now, timing.outputDisable(), "the wait before driving after a read", now - readEnded);
    }
    contending = both;
  }

  private String onCable(String what) {
    return settle == 0 ? what : what + ", less the cable's settling,";
  }

  private void require(long now, Limit limit, String what, long actual) {
    sound &= violations.check(now, limit, what, actual);
  }

  private void spoil(long now, String symbol, String problem) {
    sound = false;
    violations.report(now, symbol, problem);
  }
}
