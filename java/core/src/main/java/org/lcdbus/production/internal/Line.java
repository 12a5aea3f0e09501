package org.lcdbus.production.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job on every unit at once. Nothing can stop a thread in native code, so each unit has a
 * daemon thread, which is abandoned at the deadline and ends with the process.
 */
public final class Line {
  private static final long STOP_GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long WAKE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final List<Unit> units;
  private final Duration timeout;
  private final BlockingQueue<Result> finished = new LinkedBlockingQueue<>();
  private volatile boolean stopped;

  /** Prepares one run, in which each unit has the same time from opening to closing. */
  public Line(List<Unit> units, Duration timeout) {
    this.units = List.copyOf(units);
    this.timeout = timeout;
  }

  /** Ends the run from any thread. Units get a second in which to finish and free their devices. */
  public void stop() {
    stopped = true;
  }

  /**
   * Returns one result for each unit, in their order.
   *
   * @param listener gets each result once, on this thread, as soon as it is known
   */
  public List<Result> run(Function<Unit, Finding> job, Consumer<Result> listener) {
    long start = System.nanoTime();
    List<Unit> waiting = new ArrayList<>(units);
    List<Result> results = new ArrayList<>();
    if (!stopped) {
      units.forEach(unit -> begin(unit, job, start));
      long deadline = timeout.toNanos();
      while (!waiting.isEmpty()) {
        long now = System.nanoTime() - start;
        if (stopped) {
          deadline = Math.min(deadline, now + STOP_GRACE_NANOS);
        }
        // What has finished is taken even after the deadline, as the listener may have been slow.
        Result result = next(Math.min(deadline - now, WAKE_NANOS));
        if (result != null) {
          waiting.remove(result.unit());
          results.add(result);
          listener.accept(result);
        } else if (now >= deadline) {
          break;
        }
      }
    }
    List<Result> unfinished =
        waiting.stream().map(unit -> result(unit, abandoned(), start)).toList();
    unfinished.forEach(listener);
    results.addAll(unfinished);
    results.sort(Comparator.comparingInt(result -> result.unit().number()));
    return results;
  }

  private void begin(Unit unit, Function<Unit, Finding> job, long start) {
    Thread thread =
        new Thread(
            () -> finished.add(result(unit, Finding.from(() -> job.apply(unit)), start)),
            "lcdbus-unit-" + unit.number());
    thread.setDaemon(true);
    thread.start();
  }

  private @Nullable Result next(long nanos) {
    try {
      return finished.poll(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      // The flag stays clear, because it would close the channel that the log is written through.
      stop();
      return finished.poll();
    }
  }

  private Finding abandoned() {
    String seconds = BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
    return Finding.error(
        stopped
            ? "interrupted before its verdict; run the unit again"
            : "timed out after " + seconds + " s; plug the adapter in again, or allow more time");
  }

  private static Result result(Unit unit, Finding finding, long start) {
    return new Result(unit, finding, Instant.now(), Duration.ofNanos(System.nanoTime() - start));
  }
}
