package org.lcdbus.player;

import java.util.concurrent.TimeUnit;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.lcdbus.error.DeviceException;

/**
 * Tries again after a device error: at once, and then at intervals that double from 50 ms to 2 s.
 *
 * @param sleepUntil sleeps until a time of the clock, and returns false if the owner has stopped
 */
record Backoff(Clock clock, LongPredicate sleepUntil) {
  private static final long FIRST_PAUSE = TimeUnit.MILLISECONDS.toNanos(50);
  private static final long LONGEST_PAUSE = TimeUnit.SECONDS.toNanos(2);

  /**
   * Returns the result of the first attempt that succeeds.
   *
   * @throws DeviceException the latest failure, at the deadline or when the owner stops
   */
  <T> T retry(DeviceException failure, long deadline, Supplier<T> attempt) {
    DeviceException latest = failure;
    for (long pause = 0; ; pause = Math.min(Math.max(2 * pause, FIRST_PAUSE), LONGEST_PAUSE)) {
      long now = clock.now();
      long left = deadline - now;
      if (left <= 0 || !sleepUntil.test(now + Math.min(pause, left))) {
        throw latest;
      }
      try {
        return attempt.get();
      } catch (DeviceException e) {
        latest = e;
      }
    }
  }
}
