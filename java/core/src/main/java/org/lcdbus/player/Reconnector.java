package org.lcdbus.player;

import java.util.concurrent.TimeUnit;
import org.lcdbus.display.Display;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;

/**
 * Keeps the display going through one play: it scrubs while the playing thread waits, and sits out
 * device errors. Every method returns false if the player was stopped.
 */
record Reconnector(
    Display display,
    Surroundings around,
    Handover handover,
    Upkeep upkeep,
    Counters counters,
    Clock clock) {
  private static final long FIRST_PAUSE = TimeUnit.MILLISECONDS.toNanos(50);
  private static final long LONGEST_PAUSE = TimeUnit.SECONDS.toNanos(2);

  /** Waits for a frame. It also returns false at the end of the source. */
  boolean awaitFrame() {
    do {
      if (!scrubIfDue()) {
        return false;
      }
    } while (!handover.awaitNews(untilScrub()));
    return handover.hasFrame();
  }

  boolean sleepUntil(long time) {
    while (Math.max(untilScrub(), 0) < time - clock.now()) {
      if (!handover.sleepUntil(clock.now() + untilScrub()) || !scrubIfDue()) {
        return false;
      }
    }
    return handover.sleepUntil(time);
  }

  /** Runs something that uses the display, and runs it again each time the device comes back. */
  boolean persist(Runnable action) {
    try {
      action.run();
      return true;
    } catch (DeviceException e) {
      if (upkeep.patience() == 0) {
        throw e;
      }
      return retry(e, action);
    }
  }

  private boolean retry(DeviceException failure, Runnable action) {
    around
        .notices()
        .accept("reconnecting for up to " + upkeep.patienceText() + ": " + failure.getMessage());
    long deadline = clock.now() + upkeep.patience();
    long pause = 0;
    while (handover.sleepUntil(clock.now() + Math.min(pause, deadline - clock.now()))) {
      try {
        restore(display, around.probe());
        action.run();
        counters.reconnected();
        around.notices().accept(around.device() + " works again");
        return true;
      } catch (DeviceException e) {
        if (clock.now() - deadline >= 0) {
          throw new DeviceException(
              "gave up reconnecting after " + upkeep.patienceText() + ": " + e.getMessage(), e);
        }
      }
      pause = longer(pause);
    }
    return false;
  }

  /** Returns the pause before the attempt after this one. */
  static long longer(long pause) {
    return Math.min(Math.max(2 * pause, FIRST_PAUSE), LONGEST_PAUSE);
  }

  /** An adapter may be back before its module has power, which only reading can show. */
  static void restore(Display display, boolean probe) {
    try {
      display.refresh();
      if (display.canRead() && probe) {
        display.verify();
      }
    } catch (CheckException e) {
      throw new DeviceException(String.valueOf(e.getMessage()), e);
    }
  }

  private boolean scrubIfDue() {
    if (untilScrub() > 0 || handover.isStopped()) {
      return true;
    }
    boolean done = persist(display::refresh);
    if (done) {
      // Counted from the end, so that frames get a turn however long a scrub takes.
      counters.scrubbed();
    }
    return done;
  }

  private long untilScrub() {
    return upkeep.scrubPeriod() == 0
        ? Clock.FOR_EVER
        : upkeep.scrubPeriod() - counters.sinceScrub();
  }
}
