package org.lcdbus.bus;

import org.lcdbus.bus.internal.shim.Batch;
import org.lcdbus.bus.internal.shim.Shim;
import org.lcdbus.bus.internal.timing.Throttle;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.wiring.PinMap;

/**
 * Raw bus cycles, for bring-up and for writing an engine. Cycles queue until {@link #flush}, which
 * checks them all and then runs them in one native call. A 4-bit bus sends the high nibble first.
 *
 * <p>The queue holds up to 16 MiB and reads up to 16 MiB. A call that would exceed either drops the
 * queue and throws an {@link InputException}.
 */
@SuppressWarnings("exports") // the superclass has no member that a program can use
public final class Bus extends Throttle.Holder implements AutoCloseable {

  /** Several times what a few metres of cable take to settle. */
  private static final int SETTLE_NANOS = 2_000;

  private final Throttle throttle;
  private final Shim shim;
  private final long openedAt;

  private Bus(Throttle throttle) {
    super(throttle);
    this.throttle = throttle;
    this.shim = throttle.shim();
    this.openedAt = shim.get(Shim.Count.NOW);
  }

  /**
   * Claims the device and makes every control line idle. It sends nothing to the module, but spends
   * about 16 ms on timing an FT232H's commands.
   */
  public static Bus open(Connection connection, BusTiming timing) {
    Bus bus = new Bus(Opener.claim(connection, timing));
    try {
      Opener.time(connection, bus);
    } catch (RuntimeException | Error e) {
      bus.close();
      throw e;
    }
    return bus;
  }

  /** Returns the cable. */
  public PinMap pins() {
    return throttle.pins();
  }

  /** Tells whether both the cable and the port allow reads. */
  public boolean canRead() {
    return shim.canRead();
  }

  /** Tells whether an FT232H's clock makes the write strobes for which it is quicker. */
  public boolean hasClockedStrobes() {
    return throttle.hasClockedStrobes();
  }

  /** Stops using an FT232H's clock, from the next flush on. */
  public void usePinStrobes() {
    throttle.stopClock();
  }

  /**
   * Sets the least time, up to 1 ms, from each strobe queued from now on to the strobe after it.
   */
  public void cycle(int nanos) {
    throttle.setCycle(nanos);
  }

  /** Sends later cycles to a 40x4 module's second controller, on E2, or to the first again. */
  public void useSecondController(boolean second) {
    throttle.useSecondController(second);
  }

  /** Queues a write with A0 high or low. */
  public void write(boolean a0, int value) {
    throttle.batch().write(throttle.flags(a0), throttle.cycle(), value);
  }

  /** Queues a write of each byte. */
  public void write(boolean a0, byte[] bytes, int offset, int length) {
    throttle.batch().write(throttle.flags(a0), throttle.cycle(), bytes, offset, length);
  }

  /** Queues a single strobe: on a 4-bit bus only the high nibble of the value is sent. */
  public void writeOneStrobe(boolean a0, int value) {
    throttle.batch().write(throttle.flags(a0) | Batch.NIBBLE, throttle.cycle(), value);
  }

  /** Queues reads, and returns the index that {@link #reply} gives the first of them. */
  public int read(boolean a0, int count) {
    return throttle.batch().read(throttle.flags(a0), throttle.cycle(), count);
  }

  /**
   * Queues driving a byte onto the data lines with no strobe, and reading them back at the host's
   * own pins, where a short shows as a difference. It works on a write-only cable too. Some ports
   * give back their latch whatever the pins do. Returns the index for {@link #reply}.
   */
  public int loopBack(int value) {
    return throttle.batch().loopBack(value, throttle.pacing().time(SETTLE_NANOS));
  }

  /**
   * Queues a pause of up to an hour from the end of the last strobe to the start of the next. A
   * time of 0 or less queues nothing.
   */
  public void delay(long nanos) {
    throttle.batch().delay(nanos);
  }

  /**
   * Queues a wait for the edge at which a window opens. Writes or reads of one kind that are queued
   * next are its burst, and follow with no return to Java. On an FT232H they must fit the window; a
   * port continues in the next one if they do not.
   */
  public void gate(Gate gate) {
    throttle
        .batch()
        .gate(
            throttle.flags(gate.a0()) | (gate.held() ? Batch.HOLD : 0),
            throttle.cycle(),
            gate.opens(),
            gate.closes(),
            gate.strobe(),
            gate.timeout(),
            gate.mask(),
            gate.highWhenOpen());
  }

  /**
   * Queues up to 100 million port accesses or pin commands with the module deselected, to time the
   * link.
   */
  public void idle(int steps) {
    throttle.batch().idle(steps);
  }

  /** Queues a pulse on /RES of up to a second. */
  public void reset(int nanos) {
    throttle.batch().reset(nanos);
  }

  /** Queues a change of the backlight line. It starts as {@link Connection#withBacklight} says. */
  public void backlight(boolean on) {
    throttle.batch().light(on);
  }

  /**
   * Runs what is queued, and returns once the last edge has been on the pins. The queue is empty
   * afterwards, whatever the outcome.
   *
   * @throws InputException if the cable cannot do something that is queued; no pin has moved
   * @throws DeviceException if the link failed; any part of the queue may have run
   */
  public void flush() {
    throttle.flush();
  }

  /** Drops what is queued. */
  public void discard() {
    throttle.discard();
  }

  /** Returns a byte that the last flush read, from 0 to 255. */
  public int reply(int index) {
    return throttle.batch().reply(index);
  }

  /** Copies bytes that the last flush read. */
  public void replies(int index, byte[] into, int offset, int length) {
    throttle.batch().replies(index, into, offset, length);
  }

  /** Returns the link's clock at the end of the last flush. Use it for deadlines. */
  public long nanos() {
    return shim.get(Shim.Count.NOW) - openedAt;
  }

  /** Returns what has crossed the link since it was opened. */
  public Traffic traffic() {
    return new Traffic(shim, openedAt);
  }

  /** Drops what is queued, deselects the module and frees the device. */
  @Override
  public void close() {
    throttle.close();
  }
}
