package org.lcdbus.display.internal.gate;

import org.lcdbus.bus.BusTiming;

/**
 * The bursts of a parallel port.
 *
 * @param strobes 1, or 2 on a 4-bit bus
 * @param cycle the chip's memory cycle
 * @param least what the shim takes an access to last at least
 * @param measured what an access was found to last
 * @param held as in {@link Flag}
 */
record PortBursts(int strobes, BusTiming timing, int cycle, int least, int measured, boolean held)
    implements Bursts {
  /** For the error of the measurement, and for drift. */
  private static final int SPARE_PERCENT = 10;

  @Override
  public int firstWriteEnds(ScanWindow window) {
    return start(window) + writeNanos() - most();
  }

  @Override
  public int writeNanos() {
    return byteNanos(false);
  }

  @Override
  public int firstReadEnds(ScanWindow window) {
    return start(window) + readNanos() + most();
  }

  @Override
  public int readNanos() {
    return byteNanos(true);
  }

  @Override
  public int strobeNanos(boolean reading) {
    return accesses(3 * strobes + (reading ? 1 : -1), strobes * strobeWaits(reading));
  }

  private int byteNanos(boolean reading) {
    return strobes * Math.max(accesses(3, strobeWaits(reading)), cycle + most());
  }

  /** The spare in each access covers a data sheet's own short waits, but not those of a margin. */
  private int accesses(int count, int waits) {
    return Math.max(count * most(), count * measured + waits);
  }

  /** Returns what a port waits within one cycle, on top of its accesses. */
  private int strobeWaits(boolean reading) {
    return beyondAccess(timing.recovery())
        + (reading
            ? Math.max(timing.access(), beyondAccess(timing.pulse()))
            : beyondAccess(Math.max(timing.pulse(), timing.dataSetup()))
                + beyondAccess(timing.dataHold()));
  }

  private int beyondAccess(int nanos) {
    return Math.max(nanos - least, 0);
  }

  @Override
  public int most() {
    return measured + (measured * SPARE_PERCENT + 99) / 100;
  }

  /** The edge lies somewhere between two samples. Then the bus turns round. */
  private int start(ScanWindow window) {
    int uncertainty = (held ? 2 : 6 * strobes) * most();
    int turn = beyondAccess(timing.release()) + beyondAccess(timing.addressSetup());
    return uncertainty + Math.max(window.opens(), accesses(4, turn));
  }
}
