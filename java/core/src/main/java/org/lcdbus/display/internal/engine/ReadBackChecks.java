package org.lcdbus.display.internal.engine;

import java.util.Arrays;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.Connection;

/**
 * The reads that travel with an update and show that it arrived, since a lost byte or a reset
 * raises no error in the link. A wrong answer does not stop the call. It is kept until the call
 * ends, when the engine knows all that the module should hold, and can send that again.
 */
public final class ReadBackChecks {
  private static final String LOST = "lost a byte or was reset";

  private final Connection connection;
  private final Bus bus;
  private boolean active;
  private String failure = "";
  private int spent;

  /** For each queued read, the index of its reply and then the value that it must have. */
  private int[] expected = new int[64];

  private int queued;

  ReadBackChecks(Connection connection, Bus bus) {
    this.connection = connection;
    this.bus = bus;
  }

  /** Asks for checks from now on, if reads work and are trusted. */
  public void start() {
    active = bus.canRead() && connection.probe();
  }

  /**
   * Asks for checks, unless a trial shows that the chip does not answer as its data sheet implies.
   */
  public void start(Runnable trial) {
    start();
    if (active && !passes(trial)) {
      active = false;
      connection
          .notices()
          .accept(
              connection
                  + " does not give its cursor back as expected, so a lost byte or a reset will go"
                  + " unnoticed; verify or refresh the display from time to time");
    }
  }

  /** Tells whether a trial's checks pass, in one of two attempts. It leaves no failure behind. */
  public boolean passes(Runnable trial) {
    boolean passed = false;
    for (int attempt = 0; attempt < 2 && !passed; attempt++) {
      trial.run();
      passed = !hasFailed();
      startAfresh();
    }
    return passed;
  }

  /** Tells whether updates are to carry checks. */
  public boolean isActive() {
    return active;
  }

  /** Reserves one read-back check. Returns false once this update has used its quota. */
  public boolean tryReserve(int quota) {
    return active && spent++ < quota;
  }

  /** Gives the next update its quota. */
  public void renew() {
    spent = 0;
  }

  /** Says what a queued read must give at the next {@link #flush}. */
  public void expect(int reply, int value) {
    if (queued == expected.length) {
      expected = Arrays.copyOf(expected, 2 * queued);
    }
    expected[queued++] = reply;
    expected[queued++] = value & 0xFF;
  }

  /** Runs the bus's queue, and judges the reads in it. */
  public void flush() {
    int count = queued;
    queued = 0;
    bus.flush();
    for (int i = 0; i < count; i += 2) {
      if (bus.reply(expected[i]) != expected[i + 1]) {
        fail();
      }
    }
  }

  /** Drops the bus's queue, and what was expected of it. */
  public void discard() {
    queued = 0;
    renew();
    bus.discard();
  }

  /** Notes a wrong answer that the engine has judged for itself. */
  public void fail() {
    fail(LOST);
  }

  /** Notes a wrong answer, as words that can follow the module's name. The first one is kept. */
  public void fail(String what) {
    failure = hasFailed() ? failure : what;
  }

  /** Tells whether there has been a wrong answer since everything was last sent. */
  public boolean hasFailed() {
    return !failure.isEmpty();
  }

  String failure() {
    return failure;
  }

  /** Notes that everything is about to be sent again. */
  void startAfresh() {
    failure = "";
  }
}
