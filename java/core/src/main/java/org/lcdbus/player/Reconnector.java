package org.lcdbus.player;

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
    try {
      return new Backoff(clock, handover::sleepUntil)
          .retry(failure, deadline, () -> resume(action));
    } catch (DeviceException e) {
      if (handover.isStopped()) {
        return false;
      }
      throw new DeviceException(
          "gave up reconnecting after " + upkeep.patienceText() + ": " + e.getMessage(), e);
    }
  }

  private boolean resume(Runnable action) {
    restore(display, around.probe());
    action.run();
    counters.reconnected();
    around.notices().accept(around.device() + " works again");
    return true;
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
      counters.scrubs.scrubbed();
    }
    return done;
  }

  private long untilScrub() {
    return counters.scrubs.left(upkeep);
  }
}
