package org.lcdbus.display.internal.engine;

import java.util.Arrays;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.Connection;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.ModuleException;

/**
 * The reads that travel with an update and show that it arrived, since a lost byte or a reset
 * raises no error in the link. A wrong answer does not stop the call. It is kept until the call
 * ends, when the engine knows all that the module should hold, and can send that again.
 */
public final class ReadBackChecks {
  private final Connection connection;
  private final Bus bus;
  private boolean active;
  private boolean failed;
  private int spent;

  /** For each queued read, the index of its reply and then the value that it must have. */
  private int[] expected = new int[64];

  private int queued;

  ReadBackChecks(Connection connection, Bus bus) {
    this.connection = connection;
    this.bus = bus;
  }

  /** Asks for proofs from now on, if reads work and are trusted. */
  public void start() {
    active = bus.canRead() && connection.probe();
  }

  /** Likewise, unless a trial shows that this chip does not answer as the data sheet implies. */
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

  /** Tells whether a trial's proofs hold, in one of two attempts. It leaves no failure behind. */
  public boolean passes(Runnable trial) {
    boolean passed = false;
    for (int attempt = 0; attempt < 2 && !passed; attempt++) {
      trial.run();
      passed = !failed;
      failed = false;
    }
    return passed;
  }

  /** Tells whether updates are to carry proofs. */
  public boolean isActive() {
    return active;
  }

  /** Takes one of the checks that an update is allowed beside its last, if any is left. */
  public boolean tryReserve(int allowance) {
    return active && spent++ < allowance;
  }

  /** Gives the next update its allowance. */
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
      failed |= bus.reply(expected[i]) != expected[i + 1];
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
    failed = true;
  }

  /** Tells whether there has been a wrong answer since everything was last sent. */
  public boolean hasFailed() {
    return failed;
  }

  /** Notes that everything is about to be sent again. */
  public void startAfresh() {
    failed = false;
  }

  /** Ends a check of the RAM, which proves nothing if the registers are gone. */
  public void requireIntact() {
    if (failed) {
      throw new CheckException(
          connection + " has been reset or has lost a byte. Check its power and the cable");
    }
  }

  /** Ends a call. After a wrong answer it sends everything again, once, and says so or fails. */
  public void mend(Runnable restore) {
    if (!failed) {
      return;
    }
    startAfresh();
    restore.run();
    if (failed) {
      throw new ModuleException(
          connection
              + " lost a byte or was reset, twice running; check its power, the cable and the"
              + " oscillator setting, or turn the probe off");
    }
    connection
        .notices()
        .accept(connection + " lost a byte or was reset, so it was set up and written again");
  }
}
