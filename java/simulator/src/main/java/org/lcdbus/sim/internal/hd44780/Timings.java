package org.lcdbus.sim.internal.hd44780;

import static org.lcdbus.sim.internal.bus.Limit.nanos;

import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.bus.BusTiming;
import org.lcdbus.sim.internal.bus.BusTiming.Window;
import org.lcdbus.sim.internal.bus.Limit;
import org.lcdbus.sim.internal.bus.Ticks;

/**
 * The times of one chip at its supply and its oscillator, in {@link Ticks}.
 *
 * @param instruction the execution time of all but clear and home
 * @param home the execution time of those two
 * @param flagLead how long before the end of an instruction BF falls
 * @param addressLag tADD: from the fall of BF until a RAM access shows in the address counter
 * @param blink each half of a blink
 */
record Timings(
    BusTiming bus,
    Limit cycle,
    Limit powerOn,
    long instruction,
    long home,
    long flagLead,
    long addressLag,
    long blink) {

  static Timings of(ModuleSpec module, boolean lateCounter) {
    boolean rw1063 = module.controller() == Controller.RW1063;
    boolean low = module.supplyMillivolts() < 4500;
    long hertz = module.oscillatorHertz();
    long typical = rw1063 ? 540_000 : 270_000;
    return new Timings(
        bus(rw1063, low),
        nanos("tcycE", low ? 1000 : 500),
        nanos("power-on", rw1063 || low ? 40_000_000 : 15_000_000),
        scale(rw1063 ? 18_500 : 37_000, typical, hertz),
        scale(rw1063 ? 760_000 : 1_520_000, typical, hertz),
        // The RW1063 wants half a clock between the fall of BF and the next fall of E.
        rw1063 ? Ticks.ofCycles(1, 2 * hertz) : 0,
        // The late figure is the SED1278's, from page 9-9 of Epson's manual.
        lateCounter ? Ticks.ofCycles(5, hertz) : Ticks.ofCycles(3, 2 * hertz),
        rw1063 ? scale(185_000_000, typical, hertz) : scale(409_600_000, 250_000, hertz));
  }

  /** Converts a time that the sheet quotes at one frequency to another. */
  private static long scale(long nanos, long quotedHertz, long hertz) {
    return Ticks.ofNanos(nanos) * quotedHertz / hertz;
  }

  private static BusTiming bus(boolean rw1063, boolean low) {
    return new BusTiming(
        new Window(nanos("tAS", low ? 60 : 40), nanos("tAH", low ? 20 : 10)),
        Window.NONE,
        new Window(nanos("tDSW", low ? 195 : 80), nanos("tH", 10)),
        nanos("PWEH", low ? 450 : 230),
        nanos("tDDR", low ? 360 : rw1063 ? 120 : 160),
        nanos("tDHR", rw1063 && !low ? 10 : 5),
        Limit.NONE,
        Limit.NONE);
  }
}
