package org.lcdbus.server.panel;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Counts an instrument's changes, and keeps the latest times and notices. Any thread may use it.
 */
final class Tally {
  private static final int KEPT_TIMES = 1024;
  private static final int KEPT_NOTICES = 10;
  private static final long RATE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final long[] ends = new long[KEPT_TIMES];
  private final long[] latencies = new long[KEPT_TIMES];
  private final Deque<String> notices = new ArrayDeque<>();
  private long updates;
  private long failures;

  synchronized void updated(long began, long now) {
    int at = (int) (updates++ % KEPT_TIMES);
    ends[at] = now;
    latencies[at] = now - began;
  }

  synchronized void failed() {
    failures++;
  }

  synchronized void notice(String text) {
    if (notices.size() == KEPT_NOTICES) {
      notices.removeFirst();
    }
    notices.addLast(text);
  }

  synchronized List<String> notices() {
    return List.copyOf(notices);
  }

  synchronized Status.Activity activity(long now) {
    int kept = (int) Math.min(updates, KEPT_TIMES);
    long[] sorted = Arrays.stream(latencies, 0, kept).sorted().toArray();
    long[] ages =
        Arrays.stream(ends, 0, kept)
            .map(end -> now - end)
            .filter(age -> age < RATE_NANOS)
            .sorted()
            .toArray();
    long span = ages.length == KEPT_TIMES ? Math.max(ages[KEPT_TIMES - 1], 1) : RATE_NANOS;
    return new Status.Activity(
        updates, failures, ages.length * 1e9 / span, micros(sorted, 50), micros(sorted, 99));
  }

  private static long micros(long[] sorted, int percentile) {
    return sorted.length == 0 ? 0 : sorted[(sorted.length * percentile + 99) / 100 - 1] / 1000;
  }
}
