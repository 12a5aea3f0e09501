package org.lcdbus.ra8835;

import org.lcdbus.bus.Bus;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.gate.Flag;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;

/**
 * Finds which level of D6 means the pause, since the data sheet gives both (7-2-1 and 7-7). With a
 * line much longer than its reading, the pause is the level that most samples find.
 */
final class StatusFlag {
  private static final boolean STATUS = false; // A0, table 19
  private static final int D6 = 0x40;
  private static final int LONGEST_LINE = 256;
  private static final int SAMPLES = 400;
  private static final double LEAST_IMBALANCE = 0.15;

  private StatusFlag() {}

  /** It leaves the display off, unless the module is to be kept running. */
  static Flag find(Session session, Registers registers) {
    Scan scan = registers.view.scan;
    Scan uneven =
        new Scan(
            scan.bytesPerLine(),
            Math.min(4 * scan.bytesPerLine() + 4, LONGEST_LINE),
            scan.lines(),
            scan.oscillatorHertz(),
            scan.shift());
    boolean keep = session.connection().keep();
    if (!keep) {
      registers.systemSet(uneven);
    } else if (Math.abs(2.0 * scan.bytesPerLine() / scan.lineLength() - 1) < LEAST_IMBALANCE) {
      throw new InputException(
          session.connection()
              + " pauses for about half of each line, so it cannot be gated without setting it up; leave out --keep, or use another policy");
    }
    Bus bus = session.bus();
    long line = (keep ? scan : uneven).window().line();
    for (int i = 0; i < SAMPLES; i++) {
      // Steps of many lengths cannot keep time with the scan, whatever a read takes.
      bus.delay(line * (i * 37 % 101) / 500);
      bus.read(STATUS, 1);
    }
    bus.flush();
    int high = 0;
    for (int i = 0; i < SAMPLES; i++) {
      high += (bus.reply(i) & D6) == 0 ? 0 : 1;
    }
    if (high == 0 || high == SAMPLES) {
      throw new CheckException(
          session.connection()
              + " keeps its status flag "
              + (high == 0 ? "low" : "high")
              + ", so its writes cannot be gated; check DB6, or use the blanked policy");
    }
    if (!keep) {
      registers.systemSet(scan);
    }
    boolean mostlyPaused = !keep || 2 * scan.bytesPerLine() < scan.lineLength();
    return new Flag(STATUS, D6, (2 * high > SAMPLES) == mostlyPaused, true);
  }
}
