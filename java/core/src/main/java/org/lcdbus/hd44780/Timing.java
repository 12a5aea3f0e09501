package org.lcdbus.hd44780;

import org.lcdbus.bus.BusTiming;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Quantity;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;

/**
 * The bus timing of section 3, and the range of the chip's RC oscillator. Both chips take the same
 * number of clocks for an instruction; the RW1063's clock runs twice as fast.
 *
 * @param bus the edges of one strobe
 * @param cycle nanoseconds from one strobe to the next
 * @param hertz the module's nominal oscillator
 */
record Timing(BusTiming bus, int cycle, int hertz) {
  /** Clocks for most instructions and for data: 37 µs at 270 kHz. */
  static final double SHORT = 10;

  /** Clocks for Clear Display and Return Home: 1.52 ms at 270 kHz. */
  static final double LONG = 411;

  /**
   * Clocks after the busy flag falls. The HD44780 updates its address counter in these, and the
   * RW1063 takes no instruction in the first half of one.
   */
  static final double AFTERMATH = 1.5;

  /** Clocks after the busy flag falls until an SED1278's address counter is valid. */
  static final double LATE_COUNTER = 5;

  /** The slowest part of the slowest module that a file can describe. */
  static final int FLOOR_HERTZ = 35_000;

  /** An HD44780 at 5 V needs only 15 ms, but the RW1063 and many compatibles need this. */
  static final int POWER_ON = 40_000_000;

  // Neither sheet says when the chip lets go of the bus, so it has the rest of the cycle.
  private static final BusTiming AT_5V = new BusTiming(40, 0, 10, 230, 0, 80, 10, 160, 270);
  private static final BusTiming AT_3V = new BusTiming(60, 0, 20, 450, 0, 195, 10, 360, 550);

  static Timing of(ModuleSpec module) {
    int fastest = module.controller() == Controller.RW1063 ? 700_000 : 350_000;
    int hertz = module.oscillatorHertz();
    if (hertz > fastest) {
      throw new InputException(
          String.format(
              "the %s runs at up to %s, not %s; correct the oscillator setting",
              module.controller(), Quantity.hertz(fastest), Quantity.hertz(hertz)));
    }
    return module.supplyMillivolts() < 4500
        ? new Timing(AT_3V, 1000, hertz)
        : new Timing(AT_5V, 500, hertz);
  }

  static long nanos(double clocks, int hertz) {
    return (long) Math.ceil(clocks * 1e9 / hertz);
  }

  /** Both sheets spread the oscillator as 190 : 270 : 350. */
  int slowestHertz() {
    return hertz * 190 / 270;
  }

  int fastestHertz() {
    return hertz * 350 / 270;
  }
}
