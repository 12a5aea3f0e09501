package org.lcdbus.ra8863;

import org.lcdbus.bus.Bus;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.internal.engine.Cures;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.ModuleException;

/** Reads the status word (section 6-5-1), and waits on it. */
final class Status {
  private static final int STA6_ERROR = 0x40;

  /** A screen peek or copy may wait for a whole scan, which is 0.4 s at the slowest clock. */
  private static final long DEADLINE_NANOS = 1_000_000_000;

  private final Bus bus;
  private final Connection connection;
  private int last;

  Status(Session session) {
    this.bus = session.bus();
    this.connection = session.connection();
  }

  /** Queues a status read, and returns the index of its reply. */
  int queue() {
    return bus.read(Channel.CONTROL, 1);
  }

  /** Runs what is queued and then reads the status, in one flush. */
  void refresh() {
    int reply = queue();
    bus.flush();
    last = bus.reply(reply);
  }

  /** Tells whether the last {@link #refresh} found the chip ready. */
  boolean shows(Ready ready) {
    return ready.isIn(last);
  }

  /** Tells whether it found the error flag of a screen peek or copy. */
  boolean showsError() {
    return (last & STA6_ERROR) != 0;
  }

  /** Polls, unless the last {@link #refresh} found the chip ready already. */
  void await(Ready ready) {
    long start = bus.nanos();
    while (!shows(ready)) {
      long waited = bus.nanos() - start;
      if (waited > DEADLINE_NANOS) {
        throw new ModuleException(
            String.format(
                "timeout: the %s on %s stayed busy for 1 s, with status %02Xh. Its /RST and /HALT pins must be high. %s",
                connection.module().controller(), connection.device(), last, Cures.of(connection)));
      }
      bus.delay(waited / 8);
      refresh();
    }
  }
}
