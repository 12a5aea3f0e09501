package org.lcdbus.player;

import java.util.concurrent.TimeUnit;
import org.lcdbus.image.FrameSource;

/** Runs a {@link ReadAhead}, and ends it even while its source is silent. */
final class ReaderThread {
  private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final FrameSource source;
  private final Thread thread;

  ReaderThread(ReadAhead reader) {
    source = reader.source();
    thread = start(reader, "lcdbus-player");
  }

  /** Many reads ignore an interrupt, and end only when their stream is closed. */
  void end() {
    thread.interrupt();
    if (!awaitEnd(thread)) {
      // The source's close may wait for the read, so it cannot run on the caller's thread.
      awaitEnd(start(source::close, "lcdbus-player-close"));
      awaitEnd(thread);
    }
  }

  /** Nothing ends a read from System.in, which must not keep the program alive. */
  private static Thread start(Runnable job, String name) {
    Thread started = new Thread(job, name);
    started.setDaemon(true);
    started.start();
    return started;
  }

  /** Tells whether the thread ended in time. The caller's interrupt flag is kept. */
  private static boolean awaitEnd(Thread other) {
    boolean interrupted = false;
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    for (long left; other.isAlive() && (left = deadline - System.nanoTime()) > 0; ) {
      try {
        TimeUnit.NANOSECONDS.timedJoin(other, left);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return !other.isAlive();
  }
}
