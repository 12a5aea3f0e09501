package org.lcdbus.hd44780;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.internal.engine.Cures;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.ModuleException;
import org.lcdbus.wiring.Link;

/** How the host waits for the chip. Each transfer is followed by its wait, not preceded by one. */
abstract sealed class Handshake permits Timed, Polled, Pipelined {
  // Section 1: the levels of RS, and DB7 of the status.
  static final boolean INSTRUCTION = false;
  static final boolean DATA = true;
  static final int BUSY = 0x80;

  private static final int PATIENCE_MILLIS = 100;

  /** A hundred times what a short instruction takes, and half of what the reset circuit does. */
  private static final long LIKE_A_RESET_NANOS = 5_000_000;

  final Connection connection;
  final Bus bus;
  final Timing timing;

  Handshake(Session session, Timing timing) {
    this.connection = session.connection();
    this.bus = session.bus();
    this.timing = timing;
  }

  /** A user who turns the probe off does not trust reads, so the busy flag goes unread too. */
  static Handshake of(Session session, Timing timing) {
    if (!session.bus().canRead() || !session.connection().probe()) {
      return new Timed(session, timing);
    }
    return session.bus().pins().link() == Link.PARPORT
        ? new Polled(session, timing)
        : new Pipelined(session, timing);
  }

  /** Holds the next transfer back until the chip has spent these clocks on the last one. */
  abstract void await(double clocks);

  /** Waits after a write of data, which moves the address counter. */
  void awaitWrite() {
    await(Timing.SHORT);
  }

  /** Runs what is queued. It throws a {@link LostSyncException} if any of it met a busy chip. */
  void flush() {
    bus.flush();
  }

  /** Learns how fast the chip is, from a short instruction that may be repeated. */
  void calibrate(int instruction) {}

  /** Gives a chip that was found busy more time. Tells whether it did. */
  boolean slowDown() {
    return false;
  }

  /** Describes, once, a chip that has turned out slower than its data sheet allows. */
  Optional<String> takeSlowness() {
    return Optional.empty();
  }

  /**
   * Checks the address counter by the next flush, with a {@link LostSyncException} if it is not as
   * given.
   */
  abstract void expect(int address);

  /** Reads data from the address counter on, and flushes. */
  final void read(byte[] into, int offset, int length) {
    read(into, offset, length, index -> {});
  }

  /** Reads data, with instructions of the caller's before each byte, and flushes. */
  void read(byte[] into, int offset, int length, IntConsumer before) {
    int[] replies = new int[length];
    for (int i = 0; i < length; i++) {
      before.accept(i);
      replies[i] = bus.read(DATA, 1);
      await(Timing.SHORT);
    }
    flush();
    for (int i = 0; i < length; i++) {
      into[offset + i] = (byte) bus.reply(replies[i]);
    }
  }

  /** Read Busy Flag and Address. Flushes. */
  final int status() {
    int reply = bus.read(INSTRUCTION, 1);
    flush();
    return bus.reply(reply);
  }

  /** Reads the busy flag until it falls, starting when the fastest chip could be done. */
  final void poll(double clocks) {
    long soonest = Timing.nanos(clocks, timing.fastestHertz());
    bus.delay(soonest);
    int status = status();
    long start = bus.nanos() - soonest;
    long busyFor = 0;
    while ((status & BUSY) != 0) {
      // Judged before the read, so that a pause in the host cannot pass for a busy chip.
      long waited = bus.nanos() - start;
      bus.delay(waited / 32);
      status = status();
      busyFor = (status & BUSY) != 0 ? waited : busyFor;
      if (busyFor > PATIENCE_MILLIS * 1_000_000L) {
        throw stuck(status);
      }
    }
    if (clocks <= Timing.SHORT && busyFor > LIKE_A_RESET_NANOS) {
      throw new LostSyncException("was busy for as long as a reset takes", status);
    }
    // The time that this took tells how long the chip's clocks are, whatever it was said to have.
    double hertz = clocks * 1e9 / (bus.nanos() - start);
    bus.delay(
        Timing.nanos(
            Timing.AFTERMATH, (int) Math.max(Math.min(hertz, timing.hertz()), Timing.FLOOR_HERTZ)));
  }

  static void requireAddress(int address, int status) {
    if (status != address) {
      throw new LostSyncException(
          String.format("lost its place at address %02Xh", address), status);
    }
  }

  final DeviceException stuck(int status) {
    return new ModuleException(
        String.format(
            "the %s on %s stays busy (last status %02Xh). %s",
            connection.module().controller(), connection.device(), status, Cures.of(connection)));
  }
}
