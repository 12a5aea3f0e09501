package org.lcdbus.production;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdbus.internal.settings.PlainText;
import org.lcdbus.module.ModuleSpec;

/**
 * One run of a job on all of a {@link Gang}'s units at once. Nothing can stop a thread in native
 * code, so each unit has a daemon thread, which is abandoned at the deadline and ends with the
 * process.
 */
public final class Batch {
  private static final long STOP_GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long WAKE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Job job;
  private final List<Unit> units;
  private final Duration timeout;
  private final Records records;
  private final BlockingQueue<UnitResult> finished = new LinkedBlockingQueue<>();
  private final List<UnitResult> results = new ArrayList<>();
  private final Map<Unit, Set<String>> notices = new HashMap<>();
  private Consumer<Unit> loading = unit -> {};
  private Consumer<UnitResult> inspection = result -> {};
  private List<String> unrecorded = List.of();
  private boolean interrupted;
  private volatile boolean stopped;

  Batch(Job job, List<Unit> units, Duration timeout, Records records) {
    this.job = job;
    this.units = units;
    this.timeout = timeout;
    this.records = records;
    units.forEach(unit -> notices.put(unit, new CopyOnWriteArraySet<>()));
  }

  /** Adds a notice to a unit's records. */
  void note(Unit unit, String text) {
    noticesOf(unit).add(forRecords(unit, text));
  }

  /** Sets what precedes the job, on the unit's thread. */
  Batch load(Consumer<Unit> preparation) {
    loading = preparation;
    return this;
  }

  /**
   * Sets a check that follows the job, on the unit's thread and before its result is recorded. A
   * {@code CheckException} from the check fails a unit that had not failed yet.
   */
  public Batch inspect(Consumer<UnitResult> check) {
    inspection = check;
    return this;
  }

  /** Ends the run from any thread. Units get a second in which to finish and free their devices. */
  public void stop() {
    stopped = true;
  }

  /**
   * Runs the batch, once, and returns a result for each unit in the sockets' order. An interrupt
   * acts as {@link #stop}.
   *
   * @param listener gets each result once, on this thread, as soon as it is known
   */
  public List<UnitResult> run(Consumer<UnitResult> listener) {
    if (!results.isEmpty()) {
      throw new IllegalStateException("this batch has run; prepare another");
    }
    Consumer<UnitResult> record =
        result -> {
          results.add(result);
          records.add(result);
          listener.accept(result);
        };
    long start = System.nanoTime();
    List<Unit> waiting = new ArrayList<>(units);
    if (!stopped) {
      units.forEach(unit -> begin(unit, start));
      long deadline = timeout.toNanos();
      while (!waiting.isEmpty()) {
        long now = System.nanoTime() - start;
        if (stopped) {
          deadline = Math.min(deadline, now + STOP_GRACE_NANOS);
        }
        // What has finished is taken even after the deadline, as the listener may have been slow.
        UnitResult result = next(Math.min(deadline - now, WAKE_NANOS));
        if (result != null) {
          waiting.remove(result.unit());
          record.accept(result);
        } else if (now >= deadline) {
          break;
        }
      }
    }
    waiting.stream().map(unit -> result(unit, abandoned(), start)).toList().forEach(record);
    results.sort(Comparator.comparingInt(UnitResult::number));
    unrecorded = List.copyOf(records.finish(results));
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return List.copyOf(results);
  }

  /** Returns a message for each of the log and the JUnit report that the run could not complete. */
  public List<String> unrecorded() {
    return unrecorded;
  }

  /** Returns this computer's name, as the records have it. */
  public String station() {
    return job.station;
  }

  /** Counts the verdicts in one line for a person, with the units that did not pass. */
  public String summary() {
    List<String> parts = new ArrayList<>();
    for (UnitVerdict verdict : UnitVerdict.values()) {
      List<String> numbers =
          results.stream()
              .filter(each -> each.verdict() == verdict)
              .map(each -> "unit " + each.number())
              .toList();
      if (!numbers.isEmpty()) {
        boolean named = verdict != UnitVerdict.PASS && numbers.size() < results.size();
        String which = named ? " (" + String.join(", ", numbers) + ")" : "";
        parts.add(numbers.size() + " " + verdict + which);
      }
    }
    String name = job.name() + (job.font.isEmpty() ? "" : " of " + job.font);
    ModuleSpec module = units.get(0).connection().module();
    return PlainText.of(name + " on " + module + ": " + String.join(", ", parts));
  }

  private void begin(Unit unit, long start) {
    Thread thread =
        new Thread(() -> finished.add(examine(unit, start)), "lcdbus-unit-" + unit.number());
    thread.setDaemon(true);
    thread.start();
  }

  private UnitResult examine(Unit unit, long start) {
    JobResult found;
    try {
      loading.accept(unit);
      found = job.action.apply(unit.connection().withNotices(text -> notice(unit, text)));
    } catch (RuntimeException | Error e) {
      found = JobResult.of(e);
    }
    try {
      inspection.accept(result(unit, found, start));
    } catch (RuntimeException | Error e) {
      found = found.then(JobResult.of(e));
    }
    return result(unit, found.withDetail(forRecords(unit, found.detail())), start);
  }

  private void notice(Unit unit, String text) {
    note(unit, text);
    unit.connection().notices().accept(text);
  }

  private Set<String> noticesOf(Unit unit) {
    return Objects.requireNonNull(notices.get(unit));
  }

  private static String forRecords(Unit unit, String text) {
    return text.replace(unit.connection().device(), unit.adapter()).replace("\n", ". ");
  }

  private @Nullable UnitResult next(long nanos) {
    try {
      return finished.poll(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      // The flag is set again only at the end, because it would close the log's channel.
      interrupted = true;
      stop();
      return finished.poll();
    }
  }

  private JobResult abandoned() {
    String seconds = BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
    return JobResult.error(
        stopped
            ? "interrupted before its verdict; run the unit again"
            : "timed out after " + seconds + " s; plug the adapter in again, or allow more time");
  }

  private UnitResult result(Unit unit, JobResult found, long start) {
    return new UnitResult(
        unit,
        found,
        List.copyOf(noticesOf(unit)),
        Instant.now(),
        Duration.ofNanos(System.nanoTime() - start));
  }
}
