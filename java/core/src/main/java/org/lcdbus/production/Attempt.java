package org.lcdbus.production;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One time that a unit went through the line. That is a station's row, or a row each of {@code
 * selftest} and {@code font flash}.
 */
final class Attempt {
  /** Equal for the attempts of one unit. A row with no serial number is a unit of its own. */
  final int unit;

  final boolean isRetest;

  /** No attempt before this one got as far as a verdict on the unit. */
  final boolean isFirstChance;

  private final List<LogRow> rows = new ArrayList<>(2);

  private Attempt(int unit, boolean isRetest, boolean isFirstChance) {
    this.unit = unit;
    this.isRetest = isRetest;
    this.isFirstChance = isFirstChance;
  }

  /** Groups a log's rows, in the order of each attempt's first. */
  static List<Attempt> of(List<LogRow> rows) {
    List<Attempt> attempts = new ArrayList<>();
    Map<String, Attempt> latest = new HashMap<>();
    for (LogRow row : rows) {
      Attempt last = row.serial().isEmpty() ? null : latest.get(row.serial());
      Attempt attempt;
      if (last != null && last.continuesWith(row)) {
        attempt = last;
      } else {
        attempt =
            last == null
                ? new Attempt(attempts.size(), false, true)
                : new Attempt(last.unit, true, last.isFirstChance && !last.isJudged());
        attempts.add(attempt);
        latest.put(row.serial(), attempt);
      }
      attempt.rows.add(row);
    }
    return attempts;
  }

  /** Returns the row that decides: the first that failed, or else the worst. */
  LogRow worst() {
    LogRow worst = rows.get(0);
    for (LogRow row : rows) {
      if (worst.verdict() != UnitVerdict.FAIL
          && (row.verdict() == UnitVerdict.FAIL || row.verdict().compareTo(worst.verdict()) > 0)) {
        worst = row;
      }
    }
    return worst;
  }

  boolean isJudged() {
    return worst().verdict() != UnitVerdict.ERROR;
  }

  private boolean continuesWith(LogRow next) {
    return !next.command().equals(Job.STATION)
        && rows.stream()
            .noneMatch(
                row -> row.command().equals(next.command()) || row.command().equals(Job.STATION));
  }
}
