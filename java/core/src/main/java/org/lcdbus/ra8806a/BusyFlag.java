package org.lcdbus.ra8806a;

import org.lcdbus.display.internal.engine.Cures;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.ModuleException;
import org.lcdbus.wiring.Link;

/** Waits until the chip has finished drawing into its memory (section 6-7-2). */
final class BusyFlag {
  private static final long DEADLINE_NANOS = 500_000_000;
  private static final long LEAST_STEP_NANOS = 2_000;
  private static final long LONGEST_ROUND_NANOS = 64_000_000;

  /** A round trip over USB is slow, so each brings back this many reads. */
  private static final int READS_A_TRIP = 8;

  private final Session session;
  private final Commands commands;
  private final int reads;
  private final boolean readable;

  BusyFlag(Session session, Commands commands) {
    this.session = session;
    this.commands = commands;
    this.reads = session.bus().pins().link() == Link.FT232H ? READS_A_TRIP : 1;
    // Turning the probe off says that reads are not to be trusted.
    this.readable = session.bus().canRead() && session.connection().probe();
  }

  boolean isReadable() {
    return readable;
  }

  /**
   * Flushes, and polls if the flag can be read: first after the expected time, and then at longer
   * and longer intervals. Returns the sum of the pauses up to the read that found the chip idle.
   */
  long await(long expectedNanos) {
    commands.delay(expectedNanos);
    if (!readable) {
      commands.flush();
      return expectedNanos;
    }
    int status = commands.status();
    long deadline = session.bus().nanos() + DEADLINE_NANOS;
    long waited = expectedNanos;
    while (Status.MEMORY_BUSY.isIn(status)) {
      if (session.bus().nanos() > deadline) {
        throw timeout(status);
      }
      long step = Math.max(waited, LEAST_STEP_NANOS);
      step = Math.min(reads == 1 ? step / 4 : step, LONGEST_ROUND_NANOS / reads);
      for (int i = 0; i < reads; i++) {
        commands.delay(step);
        commands.readStatus();
      }
      commands.flush();
      for (int i = 0; i < reads && Status.MEMORY_BUSY.isIn(status); i++) {
        status = commands.reply(i);
        waited += step;
      }
    }
    return waited;
  }

  private DeviceException timeout(int status) {
    return new ModuleException(
        String.format(
            "the RA8806A on %s is still busy after %d ms (last status %02Xh). %s",
            session.connection().device(),
            DEADLINE_NANOS / 1_000_000,
            status,
            Cures.of(session.connection())));
  }
}
