package org.lcdbus.bench.guard;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lcdbus.bench.Bindings;
import org.lcdbus.bench.guard.Verdict.Turn;

/** Measures and judges. Exits with 0 if every budget holds, 1 if not, and 125 if it cannot tell. */
public final class Guard {
  static final int CANNOT_TELL = 125;

  private Guard() {}

  /** Takes {@code --short}, and options for the JVMs that are measured. */
  public static void main(String[] args) {
    List<String> options = new ArrayList<>(List.of(args));
    Form form = options.remove("--short") ? Form.SHORT : Form.FULL;
    if (!options.stream().allMatch(option -> option.matches("-[DX].+"))) {
      System.err.println("usage: toolchain/bench --check [--short] [-D... | -X... for the JVM]");
      System.exit(CANNOT_TELL);
    }
    List<String> bindings = Bindings.available();
    System.out.println("JDK " + Runtime.version() + ", " + String.join(" and ", bindings));
    try {
      System.exit(check(Budgets.all(bindings), form, () -> new TrialJvms(options), System.out));
    } catch (IOException e) {
      System.err.println("lcdbus: cannot check the budgets: " + e.getMessage());
      System.exit(CANNOT_TELL);
    }
  }

  /** Prints the verdicts and returns the exit status. A miss is measured again by a new meter. */
  static int check(List<Budget> budgets, Form form, Supplier<Meter> meters, PrintStream out)
      throws IOException {
    Map<Budget, Verdict> verdicts = new LinkedHashMap<>();
    List<Budget> missed = judge(budgets, form, meters, verdicts);
    if (!missed.isEmpty()) {
      out.println("measuring again: " + missed.size() + " missed");
      missed = judge(missed, form, meters, verdicts);
    }
    out.println(Verdict.HEAD);
    budgets.stream().map(verdicts::get).map(Verdict::row).forEach(out::println);
    out.println(
        missed.isEmpty()
            ? "all " + budgets.size() + " budgets hold"
            : missed.size() + " of " + budgets.size() + " budgets FAILED");
    return missed.isEmpty() ? 0 : 1;
  }

  /** Records a verdict for each budget, and returns the budgets that were missed. */
  private static List<Budget> judge(
      List<Budget> budgets, Form form, Supplier<Meter> meters, Map<Budget, Verdict> verdicts)
      throws IOException {
    Map<Budget.Ratio, List<Turn>> turns = new LinkedHashMap<>();
    try (Meter meter = meters.get()) {
      for (Budget budget : budgets) {
        if (budget instanceof Budget.None none) {
          verdicts.put(none, new Verdict.OfCount(none, meter.read(none.figure())));
        } else if (budget instanceof Budget.Ratio ratio) {
          turns.put(ratio, new ArrayList<>());
        }
      }
      // A budget's turns are spread over the run, so that one disturbance spoils few of them.
      for (int turn = 0; turn < form.turns; turn++) {
        for (Map.Entry<Budget.Ratio, List<Turn>> entry : turns.entrySet()) {
          entry.getValue().add(takeTurn(entry.getKey(), meter, turn % 2 == 0));
        }
      }
    }
    turns.forEach((ratio, taken) -> verdicts.put(ratio, new Verdict.OfRatio(ratio, taken, form)));
    return budgets.stream()
        .map(verdicts::get)
        .filter(verdict -> !verdict.holds())
        .map(Verdict::budget)
        .toList();
  }

  private static Turn takeTurn(Budget.Ratio budget, Meter meter, boolean figureFirst)
      throws IOException {
    double first = meter.read(figureFirst ? budget.figure() : budget.baseline());
    double second = meter.read(figureFirst ? budget.baseline() : budget.figure());
    return figureFirst ? new Turn(first, second) : new Turn(second, first);
  }
}
