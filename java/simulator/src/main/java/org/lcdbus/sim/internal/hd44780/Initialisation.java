package org.lcdbus.sim.internal.hd44780;

import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.bus.Limit;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.bus.Violations;

/**
 * The rules of "initializing by instruction". They count strobes and not instructions, since the
 * host cannot know how the chip will pair them.
 */
final class Initialisation {
  private static final String SYMBOL = "initialisation";
  private static final int STROBES = 3;
  private static final Limit FIRST_GAP = Limit.nanos(SYMBOL, 4_100_000);
  private static final Limit SECOND_GAP = Limit.nanos(SYMBOL, 100_000);
  private static final int LEAST_MILLIVOLTS = 2700;

  /** No duty has been chosen yet. */
  private static final int OPEN = 0;

  private final Limit powerOn;
  private final boolean underpowered;
  private final boolean locksDuty;
  private final Violations violations;

  /** How many of the latest writes in a row were the strobe that initialises. */
  private int run;

  private long lastStrobe = Ticks.LONG_AGO;
  private boolean done;
  private int duty = OPEN;

  Initialisation(ModuleSpec module, Limit powerOn, Violations violations) {
    this.powerOn = powerOn;
    this.underpowered = module.supplyMillivolts() < LEAST_MILLIVOLTS;
    this.locksDuty = module.controller() == Controller.HD44780 && !module.needsFourLineMode();
    this.violations = violations;
  }

  /** Tells whether a write has 0011 on DB7-4 with RS low: an 8-bit function set, if it is whole. */
  static boolean isRecoveryStrobe(boolean rs, int pins) {
    return !rs && pins >> 4 == 0b0011;
  }

  /** Tells whether a write comes late enough to be heard, and reports it if not. */
  boolean allows(long time) {
    if (done || run == 0) {
      return violations.check(time, powerOn, "the wait after power-on", time);
    }
    return run == 1
        ? violations.check(
            time, FIRST_GAP, "the wait after the first function set", time - lastStrobe)
        : violations.check(
            time, SECOND_GAP, "the wait after the second function set", time - lastStrobe);
  }

  /** Takes a write that the chip heard. */
  void strobe(boolean rs, int pins, long time) {
    run = isRecoveryStrobe(rs, pins) ? Math.min(run + 1, STROBES) : 0;
    lastStrobe = time;
    if (run == STROBES) {
      if (underpowered && !done) {
        violations.report(time, "VCC", "the supply must be 2.7 V or more");
      }
      done = true;
      duty = OPEN;
    } else if (run == 0 && !done) {
      violations.report(time, SYMBOL, "three 8-bit function sets must come before other writes");
    }
  }

  /** Takes a change of the interface's width, after which N and F may be chosen again. */
  void widthChanged() {
    duty = OPEN;
  }

  /**
   * Takes any write but a function set. Only now does a changed duty count, because a new
   * initialisation also begins by changing it.
   */
  void use(int commons, long time) {
    if (locksDuty && duty != OPEN && duty != commons) {
      violations.report(time, "function set", "N or F changed without a new initialisation");
    }
    duty = commons;
  }
}
