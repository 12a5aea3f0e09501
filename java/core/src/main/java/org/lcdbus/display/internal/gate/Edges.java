package org.lcdbus.display.internal.gate;

import org.lcdbus.bus.BusTiming;
import org.lcdbus.bus.internal.timing.Pacing;

/** The times of a bus cycle as the shim has them, for working out what a cycle costs. */
public final class Edges {
  private Edges() {}

  /** Returns a data sheet's times with the margin. */
  public static BusTiming of(Pacing pacing, BusTiming sheet) {
    return new BusTiming(
        pacing.time(sheet.addressSetup()),
        pacing.time(sheet.selectSetup()),
        pacing.time(sheet.addressHold()),
        pacing.time(sheet.pulse()),
        pacing.time(sheet.recovery()),
        pacing.time(sheet.dataSetup()),
        pacing.time(sheet.dataHold()),
        pacing.time(sheet.access()),
        pacing.release(sheet.release()));
  }
}
