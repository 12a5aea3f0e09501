package org.lcdbus.bench.guard;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.util.ListStatistics;

/** A budget with its readings. */
sealed interface Verdict {
  String ROW = "%-4s %-55s %10s %10s %7s %7s %7s %7s";
  String HEAD =
      String.format(ROW, "", "", "figure", "baseline", "ratio", "budget", "allowed", "of bus");

  Budget budget();

  boolean holds();

  /** Returns its line of the table under {@link #HEAD}. */
  String row();

  /** A time and its baseline, of which one was measured straight after the other. */
  record Turn(double figure, double baseline) {}

  /** The ratio is the median of the turns' own, so a change in the machine's speed cancels out. */
  record OfRatio(Budget.Ratio budget, List<Turn> turns, Form form) implements Verdict {
    @Override
    public boolean holds() {
      return ratio() <= allowed();
    }

    @Override
    public String row() {
      double nanos = median(Turn::figure);
      OptionalDouble bus = budget.busNanos();
      return line(
          this,
          time(nanos),
          time(median(Turn::baseline)),
          number(ratio(), 4),
          number(budget.limit(), 3),
          number(allowed(), 3),
          bus.isPresent() ? number(100 * nanos / bus.getAsDouble(), 1) + "%" : "");
    }

    private double ratio() {
      return median(turn -> turn.figure() / turn.baseline());
    }

    private double allowed() {
      return budget.limit() * form.roomForNoise;
    }

    private double median(ToDoubleFunction<Turn> value) {
      return new ListStatistics(turns.stream().mapToDouble(value).toArray()).getPercentile(50);
    }
  }

  /** A count gets no room for noise. */
  record OfCount(Budget.None budget, double count) implements Verdict {
    @Override
    public boolean holds() {
      return count == 0;
    }

    @Override
    public String row() {
      return line(this, number(count, 0), "", "", "0", "0", "");
    }
  }

  private static String line(
      Verdict verdict,
      String figure,
      String baseline,
      String ratio,
      String limit,
      String allowed,
      String share) {
    String mark = verdict.holds() ? "ok" : "FAIL";
    String name = verdict.budget().name();
    return String.format(ROW, mark, name, figure, baseline, ratio, limit, allowed, share)
        .stripTrailing();
  }

  private static String time(double nanos) {
    if (nanos >= 1e8) {
      return number(nanos / 1e6, 0) + " ms";
    }
    return nanos < 1000 ? number(nanos, 1) + " ns" : number(nanos / 1000, 1) + " us";
  }

  private static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
