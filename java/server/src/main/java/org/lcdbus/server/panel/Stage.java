package org.lcdbus.server.panel;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.server.web.Options;
import org.lcdbus.sim.Simulator;

/**
 * Carries out one change after another, and keeps the record of them. Only the thread whose turn it
 * is at the display changes anything here.
 */
final class Stage {
  /** The panel's content, with the number that it goes by. */
  record State(long revision, Sent sent) {}

  /**
   * Something to send.
   *
   * @param noted adds it to the record
   * @param stay the nanoseconds before the next step is due
   */
  record Step(Consumer<TextDisplay> action, UnaryOperator<Sent> noted, long stay) {
    static Step of(Sent.Part part, Consumer<TextDisplay> action) {
      return new Step(action, sent -> sent.with(part, action), 0);
    }
  }

  /** The options that every change takes. */
  record Manner(boolean verify, boolean awaitScan, boolean drop) {
    static Manner of(Options options) {
      return new Manner(options.isSet("verify"), options.isSet("wait"), options.isSet("drop"));
    }
  }

  /** What a run of steps cost, and when its last byte had been on the pins. */
  record Cost(long revision, int steps, long nanos, long ended) {}

  private final @Nullable Simulator simulator;
  private volatile State state = new State(0, Sent.NOTHING);

  Stage(@Nullable Simulator simulator) {
    this.simulator = simulator;
  }

  State state() {
    return state;
  }

  void note(UnaryOperator<Sent> change) {
    State before = state;
    state = new State(before.revision() + 1, change.apply(before.sent()));
  }

  Cost run(TextDisplay lcd, List<Step> steps, Manner manner) {
    if (manner.verify() && !lcd.canRead()) {
      throw new InputException(
          "verify reads the module back, which this cable or port cannot do; leave verify out");
    }
    long due = System.nanoTime();
    long nanos = 0;
    long ended = due;
    int taken = 0;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      pause(due - System.nanoTime());
      due += step.stay();
      if (manner.drop() && step.stay() > 0 && i < steps.size() - 1 && System.nanoTime() - due > 0) {
        continue;
      }
      nanos += take(lcd, step);
      ended = System.nanoTime();
      taken++;
      if (manner.verify()) {
        lcd.verify();
      }
    }
    if (manner.awaitScan()) {
      pause(lcd.scanTime().toNanos());
    }
    return new Cost(state.revision(), taken, nanos, ended);
  }

  private long take(TextDisplay lcd, Step step) {
    long start = now();
    try {
      step.action().accept(lcd);
    } catch (DeviceException e) {
      note(step.noted()); // the engine shows it once the device is back
      throw e;
    }
    note(step.noted());
    return now() - start;
  }

  private long now() {
    return simulator == null ? System.nanoTime() : simulator.nanos();
  }

  private void pause(long nanos) {
    if (nanos <= 0) {
      return;
    }
    try {
      // Rounded up, as JDK 17 would round to the nearest millisecond.
      Thread.sleep(TimeUnit.NANOSECONDS.toMillis(nanos + 999_999));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DeviceException("the server is stopping", e);
    }
    if (simulator != null) {
      simulator.advance(Duration.ofNanos(nanos));
    }
  }
}
