package org.lcdbus.ra8863;

import java.util.Optional;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.wiring.Link;

/** A way to move bytes to and from a chip that wants its status read before each of them. */
sealed interface Channel permits PolledChannel, PortChannel, PipelinedChannel, PacedChannel {
  /** C/D high: a command or the status (table 5-1). */
  boolean CONTROL = true;

  /** C/D low. */
  boolean DATA = false;

  /** Picks the way that suits the link. */
  static Channel of(Session session, Status status, Timing timing) {
    if (!session.bus().canRead()) {
      return new PacedChannel(session.bus(), timing);
    }
    return session.bus().pins().link() == Link.PARPORT
        ? new PortChannel(session.bus(), status, timing)
        : new PipelinedChannel(session, status, timing);
  }

  /** Takes the chip from any state to normal mode, with nothing left queued. */
  void restart();

  /** Sends or queues a byte. */
  void write(Ready ready, boolean control, int value);

  /** Sends or queues a byte of a write to the RAM. */
  default void writeToRam(Ready ready, boolean control, int value) {
    write(ready, control, value);
  }

  /** Sends or queues the data of an auto write. */
  default void autoWrite(byte[] bytes, int offset, int length) {
    for (int i = 0; i < length; i++) {
      write(Ready.AUTO_WRITE, DATA, bytes[offset + i]);
    }
  }

  /** Reads a data byte, by the end of {@link #finish}. All reads until then share one array. */
  void read(Ready ready, byte[] into, int index);

  /**
   * Completes a series of bytes that ends in normal mode, and waits for the chip to finish the
   * last.
   *
   * @return false if a byte may have met a busy chip. It and every byte after it may then have been
   *     lost or taken in the wrong mode, and {@link #restart} must come next.
   */
  boolean finish();

  /**
   * Lets the status reads of a write to the RAM fall within the chip's byte time, or ends that.
   *
   * @return false if this channel gains nothing by it
   */
  default boolean overlap(boolean on) {
    return false;
  }

  /** Gives more time to the kind of byte after which the chip was last found busy. */
  default void slowDown() {}

  /** Tells whether a channel that was to keep a pace has given that up. */
  default boolean fellBackToPolling() {
    return false;
  }

  /** Describes the pace, if it has dropped since this was last asked. */
  default Optional<String> takeSlowing() {
    return Optional.empty();
  }
}
