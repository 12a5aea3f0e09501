package org.lcdbus.ra8863;

import org.lcdbus.bus.Bus;

/**
 * Times the bytes on a link that cannot read. The data sheet does not allow it (section 6-5-1, note
 * 4) and nothing would reveal a lost byte, so each gets more time than the sheet's figure.
 */
final class PacedChannel implements Channel {
  private static final int CYCLES_AFTER_DATA = 2;
  private static final int CYCLES_AFTER_COMMAND = 4;

  private final Bus bus;
  private final int machineCycle;

  PacedChannel(Bus bus, Timing timing) {
    this.bus = bus;
    this.machineCycle = timing.machineCycle();
  }

  /** Returns the machine cycles that some bytes are given. */
  static int cycles(int dataBytes, int commands) {
    return dataBytes * CYCLES_AFTER_DATA + commands * CYCLES_AFTER_COMMAND;
  }

  @Override
  public void restart() {
    bus.delay(Timing.RECOVERY);
    write(Ready.ANY_MODE, CONTROL, Commands.AUTO_RESET);
    finish();
  }

  @Override
  public void write(Ready ready, boolean control, int value) {
    bus.cycle(machineCycle * (control ? CYCLES_AFTER_COMMAND : CYCLES_AFTER_DATA));
    bus.write(control, value);
  }

  @Override
  public void read(Ready ready, byte[] into, int index) {
    throw new IllegalStateException("this link cannot read");
  }

  @Override
  public boolean finish() {
    bus.flush();
    return true;
  }
}
