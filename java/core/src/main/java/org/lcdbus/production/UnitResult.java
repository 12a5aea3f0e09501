package org.lcdbus.production;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Mismatch;
import org.lcdbus.internal.settings.PlainText;
import org.lcdbus.selftest.SelfTestReport;

/** A unit's verdict, with what it rests on. */
public final class UnitResult {
  static final String SIMULATED = "SIMULATED: ";

  private final Unit unit;
  private final JobResult found;
  private final List<String> notices;
  private final Instant time;
  private final Duration elapsed;

  UnitResult(Unit unit, JobResult found, List<String> notices, Instant time, Duration elapsed) {
    this.unit = unit;
    this.found = found;
    this.notices = List.copyOf(notices);
    this.time = time;
    this.elapsed = elapsed;
  }

  /** Returns the unit's socket, counting from 1. */
  public int number() {
    return unit.number();
  }

  /** Returns the unit's serial number, or an empty string. */
  public String serial() {
    return unit.serial();
  }

  /** Returns the operator's name, or an empty string. */
  public String operator() {
    return unit.operator();
  }

  /** Returns the lot, or an empty string. */
  public String lot() {
    return unit.lot();
  }

  /** Tells whether the verdict is a simulator's, and so says nothing of a real unit. */
  public boolean isSimulated() {
    return unit.connection().isSimulated();
  }

  /** Returns what was noticed about the unit besides its verdict, such as missing RAM. */
  public List<String> notices() {
    return notices;
  }

  /** Returns the verdict. */
  public UnitVerdict verdict() {
    return found.verdict();
  }

  /** Returns the reason for the verdict, for a person. */
  public String detail() {
    return found.detail();
  }

  /** Returns the report of the flash, if one ran to its end. */
  public Optional<FlashReport> flash() {
    return found.flash();
  }

  /** Returns the report of the self-test, if one ran to its end. */
  public Optional<SelfTestReport> selfTest() {
    return found.selfTest();
  }

  /** Returns the exception that decided the verdict, if one did. */
  public Optional<Throwable> cause() {
    return found.cause();
  }

  /** Returns when the verdict was reached. */
  public Instant time() {
    return time;
  }

  /** Returns the time of the flash and the test alone, or if neither ended, all that elapsed. */
  public Duration duration() {
    return found.duration().orElse(elapsed);
  }

  /** Says where the {@link #duration} comes from: {@code modelled} or {@code measured}. */
  public String timing() {
    boolean modelled = isSimulated() && found.duration().isPresent();
    return modelled ? "modelled" : "measured";
  }

  /** Describes the result in a few lines for a person, with control characters escaped. */
  @Override
  public String toString() {
    String retry = retried().isPresent() ? ", RETRIED" : "";
    double millis = duration().toNanos() / 1e6;
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "%-12s%s, %.1f ms (%s)%s%s",
            verdict().name(),
            unit,
            millis,
            timing(),
            isSimulated() ? ", SIMULATED" : "",
            retry));
    if (selfTest().filter(test -> JobResult.of(test).detail().equals(detail())).isEmpty()) {
      lines.add(detail());
    }
    selfTest().ifPresent(report -> report.checks().forEach(check -> lines.add(check.toString())));
    return lines.stream().map(PlainText::of).collect(joining("\n" + " ".repeat(12)));
  }

  /** Returns the host's time from the start of the batch. */
  Duration elapsed() {
    return elapsed;
  }

  /**
   * Returns the detail as records have it, where a simulator's must not be taken for a real one.
   */
  String markedDetail() {
    return (isSimulated() ? SIMULATED : "") + detail();
  }

  /** Returns the result after one more step, which has just ended. */
  UnitResult and(JobResult step) {
    Instant now = Instant.now();
    return new UnitResult(
        unit, found.and(step), notices, now, elapsed.plus(Duration.between(time, now)));
  }

  Unit unit() {
    return unit;
  }

  Optional<Mismatch> retried() {
    return flash().flatMap(FlashReport::retried);
  }
}
