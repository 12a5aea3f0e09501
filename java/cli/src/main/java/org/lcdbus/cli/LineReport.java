package org.lcdbus.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Mismatch;
import org.lcdbus.internal.settings.PlainText;
import org.lcdbus.production.internal.Finding;
import org.lcdbus.production.internal.Outcome;
import org.lcdbus.production.internal.Result;
import org.lcdbus.production.internal.Task;
import org.lcdbus.production.internal.Unit;
import org.lcdbus.selftest.SelfTestReport;

/** The verdicts of a run, for the terminal, as JSON, and as an exit status. */
record LineReport(Task task, List<Unit> units) {
  private static final String INDENT = "\n" + " ".repeat(12);

  /** Gives 0 only if no unit failed and all were recorded. */
  static int status(List<Result> results, List<String> problems, boolean mustVerify) {
    Outcome worst = worst(results);
    if (worst != Outcome.ERROR && !problems.isEmpty()) {
      return 2;
    }
    return switch (worst) {
      case PASS -> 0;
      case FAIL -> 1;
      case ERROR -> 3;
      case UNVERIFIED -> mustVerify ? 1 : 0;
    };
  }

  String toText(Result result) {
    Finding finding = result.finding();
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "%-12s%s, %.1f ms (%s)%s",
            result.outcome().name(),
            result.unit(),
            result.duration().toNanos() / 1e6,
            result.timing(),
            finding.retried().isPresent() ? ", RETRIED" : ""));
    if (finding.selfTest().isEmpty() || finding.cause().isPresent()) {
      lines.add(finding.detail());
    }
    finding.selfTest().stream()
        .flatMap(report -> report.checks().stream())
        .forEach(check -> lines.add(check.toString()));
    return lines.stream().map(PlainText::of).collect(joining(INDENT));
  }

  String summary(List<Result> results) {
    List<String> parts = new ArrayList<>();
    for (Outcome outcome : Outcome.values()) {
      List<String> numbers =
          results.stream()
              .filter(result -> result.outcome() == outcome)
              .map(result -> "unit " + result.unit().number())
              .toList();
      if (!numbers.isEmpty()) {
        boolean named = outcome != Outcome.PASS && numbers.size() < results.size();
        parts.add(
            numbers.size()
                + " "
                + outcome
                + (named ? " (" + String.join(", ", numbers) + ")" : ""));
      }
    }
    return PlainText.of(
        String.format(
            "%s%s on %s: %s",
            task.command(),
            task.font().isEmpty() ? "" : " of " + task.font(),
            units.get(0).connection().module(),
            String.join(", ", parts)));
  }

  Json toJson(Json fields, List<Result> results, Map<Unit, Path> pictures, List<String> problems) {
    Connection connection = units.get(0).connection();
    return new Json()
        .put("verdict", worst(results))
        .put("module", connection.module().name())
        .put("wiring", connection.wiring().name())
        .put("binding", Lcd.binding())
        .put("station", task.station())
        .putAll(fields)
        .put("units", results.stream().map(each -> json(each, pictures.get(each.unit()))).toList())
        .put("unwritten", problems);
  }

  private static Outcome worst(List<Result> results) {
    return results.stream().map(Result::outcome).max(Comparator.naturalOrder()).orElseThrow();
  }

  private static Json json(Result result, @Nullable Path png) {
    Unit unit = result.unit();
    Finding finding = result.finding();
    OptionalInt ram = finding.selfTest().map(SelfTestReport::ramBytes).orElse(OptionalInt.empty());
    return new Json()
        .put("unit", unit.number())
        .put("serial", unit.serial().isEmpty() ? null : unit.serial())
        .put("device", unit.adapter())
        .put("verdict", result.outcome())
        .put("detail", finding.detail())
        .put("time", result.time().truncatedTo(ChronoUnit.SECONDS))
        .put("micros", result.duration().toNanos() / 1e3)
        .put("timing", result.timing())
        .put("retried", finding.retried().map(LineReport::json).orElse(null))
        .put(
            "failure",
            finding.flash().flatMap(FlashReport::failure).map(LineReport::json).orElse(null))
        .put("ramBytes", ram.isPresent() ? ram.getAsInt() : null)
        .put("checks", finding.selfTest().map(LineReport::checks).orElse(List.of()))
        .put("png", png);
  }

  private static List<Json> checks(SelfTestReport report) {
    return report.checks().stream()
        .map(
            check ->
                new Json()
                    .put("name", check.name())
                    .put("verdict", check.verdict())
                    .put("detail", check.detail()))
        .toList();
  }

  private static Json json(Mismatch mismatch) {
    return new Json()
        .put("address", mismatch.address())
        .put("expected", mismatch.expected())
        .put("actual", mismatch.actual())
        .put("wrongBytes", mismatch.wrongBytes())
        .put("diagnosis", mismatch.diagnosis());
  }
}
