package org.lcdbus.player;

/** Counts scrubs, and tells when the next one is due. Any thread may use it. */
final class ScrubTimer {
  private final Clock clock;
  private long count;
  private long start;
  private boolean started;

  ScrubTimer(Clock clock) {
    this.clock = clock;
  }

  /** Returns the nanoseconds until a scrub is due. It starts the timer, if that is not running. */
  synchronized long left(Upkeep upkeep) {
    if (upkeep.scrubPeriod() == 0) {
      return Clock.FOR_EVER;
    }
    if (!started) {
      restart();
    }
    return upkeep.scrubPeriod() - (clock.now() - start);
  }

  /** Counts from the end of a scrub, so that other work gets a turn however long a scrub takes. */
  synchronized void scrubbed() {
    count++;
    restart();
  }

  synchronized void restart() {
    started = true;
    start = clock.now();
  }

  synchronized long count() {
    return count;
  }
}
