package org.lcdbus.bus.internal.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The timed runs of one group of commands. A busy host can only lengthen a run, so the quickest is
 * the best guess. It is believed once a run of another length agrees with it, as the same pause in
 * both would not.
 */
final class Runs {
  private record Run(int groups, long nanos) {}

  private final List<Run> runs = new ArrayList<>();

  void add(int groups, long nanos) {
    runs.add(new Run(groups, nanos));
  }

  /** Returns the time of one group in the quickest run, given what a round trip adds to each. */
  double each(long overhead) {
    return each(quickest(overhead), overhead);
  }

  /** Returns the number of groups in the longest run that is as quick, within a tolerance. */
  int longestAgreeing(long overhead, int tolerance) {
    double each = each(overhead);
    return runs.stream()
        .filter(run -> excess(run, each, overhead) <= tolerance)
        .mapToInt(Run::groups)
        .max()
        .orElseThrow();
  }

  /** Tells whether a run of at most 0.6 of that length is as quick too. */
  boolean isConfirmed(long overhead, int tolerance) {
    double each = each(overhead);
    int longest = longestAgreeing(overhead, tolerance);
    return runs.stream()
        .anyMatch(run -> run.groups <= 0.6 * longest && excess(run, each, overhead) <= tolerance);
  }

  /** Returns the most by which any run was slower than the quickest implies. */
  double worstExcess(long overhead) {
    double each = each(overhead);
    return runs.stream().mapToDouble(run -> excess(run, each, overhead)).max().orElseThrow();
  }

  private Run quickest(long overhead) {
    return runs.stream().min(Comparator.comparingDouble(run -> each(run, overhead))).orElseThrow();
  }

  private static double each(Run run, long overhead) {
    return (double) (run.nanos - overhead) / run.groups;
  }

  private static double excess(Run run, double each, long overhead) {
    return run.nanos - overhead - each * run.groups;
  }
}
