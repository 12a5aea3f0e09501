package org.lcdbus.ra8863;

import org.lcdbus.bus.Bus;

/**
 * Waits in Java for the status before each byte. Each byte shares a flush with the status read for
 * the next one, so the bus turns round only twice a byte.
 */
final class PolledChannel implements Channel {
  private final Bus bus;
  private final Status status;
  private final int machineCycle;

  /** Whether the status was read just after the last byte, in this same series. */
  private boolean fresh;

  PolledChannel(Bus bus, Status status, Timing timing) {
    this.bus = bus;
    this.status = status;
    this.machineCycle = timing.machineCycle();
  }

  /**
   * The flags of the modes that the chip is not in may read as anything, so they alone cannot show
   * that it is ready. The pause first lets it finish any byte of an auto mode.
   */
  @Override
  public void restart() {
    fresh = false;
    bus.delay(Timing.RECOVERY);
    write(Ready.ANY_MODE, CONTROL, Commands.AUTO_RESET);
    bus.delay(Timing.RECOVERY);
    status.refresh();
    finish();
  }

  @Override
  public void write(Ready ready, boolean control, int value) {
    await(ready);
    bus.write(control, value);
    readStatusAfterByte();
  }

  @Override
  public void read(Ready ready, byte[] into, int index) {
    await(ready);
    int reply = bus.read(DATA, 1);
    readStatusAfterByte();
    into[index] = (byte) bus.reply(reply);
  }

  @Override
  public boolean finish() {
    if (fresh) {
      status.await(Ready.NORMAL);
      fresh = false;
    }
    return true;
  }

  /** Tells whether the status has been read since the last byte. */
  boolean hasStatus() {
    return fresh;
  }

  /** Writes a byte, and leaves the status read after it to another. */
  void writeLast(Ready ready, boolean control, int value) {
    await(ready);
    bus.write(control, value);
    fresh = false;
  }

  private void await(Ready ready) {
    if (!fresh) {
      status.refresh();
    }
    status.await(ready);
  }

  /** Reads the status, once the chip has had its time for the last byte. */
  void readStatusAfterByte() {
    bus.delay(machineCycle);
    status.refresh();
    fresh = true;
  }
}
