package org.lcdbus.production;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.LcdException;
import org.lcdbus.error.ModuleException;
import org.lcdbus.selftest.SelfTestReport;

/** What a job found on one unit, with the report or the exception that it rests on. */
record JobResult(
    UnitVerdict verdict,
    String detail,
    Optional<FlashReport> flash,
    Optional<SelfTestReport> selfTest,
    Optional<Throwable> cause) {

  static JobResult of(FlashReport report) {
    CgramImage image = report.image();
    int count = image.slots().size();
    String glyphs = "store " + image.store() + ": " + count + (count == 1 ? " glyph" : " glyphs");
    UnitVerdict verdict = UnitVerdict.of(report.verdict());
    String sent =
        verdict == UnitVerdict.UNVERIFIED
            ? glyphs + " sent, but the link cannot read back"
            : glyphs + " read back right";
    String detail =
        report
            .failure()
            .map(last -> "wrong after a retry too: " + last)
            .or(() -> report.retried().map(first -> sent + " after a retry; at first " + first))
            .orElse(sent);
    return new JobResult(verdict, detail, Optional.of(report), Optional.empty(), Optional.empty());
  }

  /** Describes a self-test by the checks that decided it. */
  static JobResult of(SelfTestReport report) {
    String detail =
        report.checks().stream()
            .filter(check -> check.verdict() == report.verdict())
            .map(check -> check.name() + ": " + check.detail())
            .collect(joining("; "));
    return new JobResult(
        UnitVerdict.of(report.verdict()),
        detail,
        Optional.empty(),
        Optional.of(report),
        Optional.empty());
  }

  /** Blames the module for a wrong answer or none, and the link or the program for the rest. */
  static JobResult of(Throwable thrown) {
    return new JobResult(
        thrown instanceof CheckException || thrown instanceof ModuleException
            ? UnitVerdict.FAIL
            : UnitVerdict.ERROR,
        thrown instanceof LcdException
            ? String.valueOf(thrown.getMessage())
            : "internal error (" + thrown + "); run again with --debug and report what it prints",
        Optional.empty(),
        Optional.empty(),
        Optional.of(thrown));
  }

  static JobResult error(String detail) {
    return of(UnitVerdict.ERROR, detail);
  }

  static JobResult of(UnitVerdict verdict, String detail) {
    return new JobResult(verdict, detail, Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** Adds trouble that came later. A module that has failed stays failed, for its first reason. */
  JobResult then(JobResult trouble) {
    return isFinal()
        ? this
        : new JobResult(trouble.verdict, trouble.detail, flash, selfTest, trouble.cause);
  }

  /** Adds the next step of a job. The worse verdict stands, and a failure has only its reason. */
  JobResult and(JobResult next) {
    return new JobResult(
        verdict.compareTo(next.verdict) >= 0 ? verdict : next.verdict,
        next.isFinal() ? next.detail : detail + "; " + next.detail,
        next.flash.or(() -> flash),
        next.selfTest.or(() -> selfTest),
        next.cause);
  }

  /** Tells whether the unit has failed or is in error, so that no later step can matter. */
  boolean isFinal() {
    return verdict.compareTo(UnitVerdict.FAIL) >= 0;
  }

  JobResult withDetail(String text) {
    return new JobResult(verdict, text, flash, selfTest, cause);
  }

  Optional<Duration> duration() {
    return Stream.of(flash.map(FlashReport::duration), selfTest.map(SelfTestReport::duration))
        .flatMap(Optional::stream)
        .reduce(Duration::plus);
  }
}
