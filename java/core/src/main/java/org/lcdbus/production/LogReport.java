package org.lcdbus.production;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.lcdbus.internal.settings.PlainText;

/**
 * The counts of a log: its units, their first-pass yield and their faults. A unit is a serial
 * number, however often it was tested. Where a log has real units, its simulated ones are left out.
 * A report is immutable.
 */
public final class LogReport {
  private static final int FAULTS_NAMED = 5;

  private final List<LogRow> rows;
  private final int torn;
  private final boolean simulated;
  private final Predicate<LogRow> chosen;
  private final List<Attempt> attempts;
  private final Map<Integer, UnitVerdict> latest = new HashMap<>();

  LogReport(List<LogRow> rows, int torn) {
    this(rows, torn, !rows.isEmpty() && rows.stream().allMatch(LogRow::simulated), row -> true);
  }

  private LogReport(List<LogRow> rows, int torn, boolean simulated, Predicate<LogRow> chosen) {
    this.rows = rows;
    this.torn = torn;
    this.simulated = simulated;
    this.chosen = chosen;
    // Rows outside the choice still show that a unit has been here before.
    this.attempts =
        Attempt.of(rows.stream().filter(row -> row.simulated() == simulated).toList()).stream()
            .filter(attempt -> chosen.test(attempt.worst()))
            .toList();
    attempts.forEach(attempt -> latest.put(attempt.unit, attempt.worst().verdict()));
  }

  /**
   * Reads a log that {@code station}, {@code selftest} or {@code font flash} wrote.
   *
   * @throws org.lcdbus.error.InputException if the file is missing, unreadable or no log
   */
  public static LogReport of(Path log) {
    return new LogReader(log).read();
  }

  /** Counts only the tests from this time on. */
  public LogReport since(Instant start) {
    return where(row -> row.time().filter(time -> !time.isBefore(start)).isPresent());
  }

  /** Counts only the tests of this lot. */
  public LogReport ofLot(String lot) {
    return where(row -> row.lot().equalsIgnoreCase(lot.strip()));
  }

  /** Counts only this operator's tests. */
  public LogReport ofOperator(String operator) {
    return where(row -> row.operator().equalsIgnoreCase(operator.strip()));
  }

  /** Returns the number of units. */
  public int units() {
    return latest.size();
  }

  /** Returns the number of units whose latest test has this verdict. */
  public int units(UnitVerdict verdict) {
    return Collections.frequency(latest.values(), verdict);
  }

  /** Returns the number of tests of units that were already in the log. */
  public int retests() {
    return (int) attempts.stream().filter(attempt -> attempt.isRetest).count();
  }

  /**
   * Returns the share of units, from 0 to 1, that did not fail the first time. A test that ended in
   * an error does not count as that time.
   */
  public OptionalDouble firstPassYield() {
    return attempts.stream()
        .filter(attempt -> attempt.isFirstChance && attempt.isJudged())
        .mapToInt(attempt -> attempt.worst().verdict() == UnitVerdict.FAIL ? 0 : 1)
        .average();
  }

  /** Returns how many tests failed for each reason, the commonest first. Wordings may change. */
  public Map<String, Integer> faults() {
    Map<String, Integer> counts = new TreeMap<>();
    attempts.stream()
        .map(Attempt::worst)
        .filter(row -> row.verdict() == UnitVerdict.FAIL)
        .forEach(row -> counts.merge(row.fault(), 1, Integer::sum));
    Map<String, Integer> ordered = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .forEach(fault -> ordered.put(fault.getKey(), fault.getValue()));
    return Collections.unmodifiableMap(ordered);
  }

  /** Tells whether the counts are those of simulated units. */
  public boolean isSimulated() {
    return simulated;
  }

  /** Returns a sentence for each kind of row that could not be counted as it stands. */
  public List<String> notices() {
    List<String> notices = new ArrayList<>();
    note(notices, torn, "torn or foreign ", "left out");
    note(
        notices,
        rows.stream().filter(row -> row.simulated() != simulated).count(),
        simulated ? "real " : "simulated ",
        "left out");
    note(
        notices,
        rows.stream().filter(row -> row.time().isEmpty()).count(),
        "",
        "in no shift, because of a time that cannot be read");
    return notices;
  }

  /** Describes the counts in three lines for a person. */
  @Override
  public String toString() {
    String verdicts =
        List.of(UnitVerdict.values()).stream()
            .filter(verdict -> units(verdict) > 0)
            .map(verdict -> units(verdict) + " " + verdict)
            .collect(joining(", "));
    String faults =
        faults().entrySet().stream()
            .limit(FAULTS_NAMED)
            .map(fault -> PlainText.of(fault.getKey()) + " (" + fault.getValue() + ")")
            .collect(joining(", "));
    OptionalDouble share = firstPassYield();
    return String.format(
        Locale.ROOT,
        "%sUnits: %d%s. Retests: %d.\nFirst-pass yield: %s\nCommonest faults: %s",
        simulated ? "SIMULATED. " : "",
        units(),
        verdicts.isEmpty() ? "" : " (" + verdicts + ")",
        retests(),
        share.isEmpty()
            ? "none yet"
            : String.format(Locale.ROOT, "%.1f%%", 100 * share.getAsDouble()),
        faults.isEmpty() ? "none" : faults);
  }

  /** Counts the simulated rows or the real ones, whichever the log has. */
  LogReport counting(boolean simulatedRows) {
    return simulatedRows == simulated ? this : new LogReport(rows, torn, simulatedRows, chosen);
  }

  /** Returns the last verdict on a real or a simulated unit, at whatever time. */
  Optional<UnitVerdict> lastVerdict(String serial, boolean simulatedUnit) {
    return rows.stream()
        .filter(row -> row.serial().equals(serial) && row.simulated() == simulatedUnit)
        .map(LogRow::verdict)
        .reduce((earlier, later) -> later);
  }

  private LogReport where(Predicate<LogRow> test) {
    return new LogReport(rows, torn, simulated, chosen.and(test));
  }

  private static void note(List<String> notices, long count, String kind, String text) {
    if (count > 0) {
      notices.add(count + " " + kind + (count == 1 ? "row is " : "rows are ") + text);
    }
  }
}
