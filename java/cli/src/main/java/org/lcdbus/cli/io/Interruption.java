package org.lcdbus.cli.io;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets Ctrl-C end a run between two frames, with the device closed and the report printed. */
public final class Interruption {
  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final CountDownLatch requested = new CountDownLatch(1);
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean heeded;
  private volatile Runnable action = () -> {};

  static Interruption onSignal() {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(new Thread(interruption::holdExit, "lcdbus-interrupt"));
    return interruption;
  }

  public void request() {
    requested.countDown();
    action.run();
  }

  /** Makes Ctrl-C wait for the end of the run, even of one that it cannot stop. */
  public void heed() {
    heeded = true;
  }

  /** Names what ends the run. It runs at once if Ctrl-C has come already. */
  public void onRequest(Runnable stop) {
    action = stop;
    heeded = true;
    if (requested.getCount() == 0) {
      stop.run();
    }
  }

  /** Sleeps, and tells whether the run may go on. */
  public boolean sleep(long nanos) {
    heeded = true;
    return !await(requested, nanos);
  }

  public void finished() {
    finished.countDown();
  }

  void holdExit() {
    request();
    if (heeded) {
      await(finished, GRACE_NANOS);
    }
  }

  private static boolean await(CountDownLatch latch, long nanos) {
    try {
      return latch.await(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
