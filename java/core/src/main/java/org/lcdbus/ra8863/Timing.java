package org.lcdbus.ra8863;

import org.lcdbus.bus.BusTiming;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Quantity;
import org.lcdbus.module.ModuleSpec;

/**
 * The chip's times, in nanoseconds.
 *
 * @param bus the edges of one cycle (table 8-3)
 * @param machineCycle 16 clocks, in which the chip takes one byte (section 6-1)
 */
record Timing(BusTiming bus, int machineCycle) {
  /** Far more than the 5 clocks of a reset, or a machine cycle, whatever crystal is fitted. */
  static final int RECOVERY = 1_000_000;

  private static final BusTiming AT_5V = new BusTiming(100, 0, 10, 80, 0, 80, 40, 150, 50);

  /** The sheet allows 3 V but gives times for 5 V alone. These are twice as long. */
  private static final BusTiming AT_3V = new BusTiming(200, 0, 20, 160, 0, 160, 80, 300, 100);

  /** Refuses a clock or a supply outside table 8-2. */
  static Timing of(ModuleSpec module) {
    int hertz = module.oscillatorHertz();
    if (hertz < 400_000 || hertz > 5_500_000) {
      throw new InputException(
          String.format(
              "the %s runs at 400 kHz to 5.5 MHz, not %s; correct the oscillator setting",
              module.controller(), Quantity.hertz(hertz)));
    }
    if (module.supplyMillivolts() < 3000) {
      throw new InputException(
          "the " + module.controller() + " needs 3 V or more; correct the module's supply line");
    }
    return new Timing(
        module.supplyMillivolts() < 4500 ? AT_3V : AT_5V, (int) Math.ceil(16e9 / hertz));
  }
}
