package org.lcdbus.cli.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.lcdbus.cli.io.Table;
import org.lcdbus.tune.Outcome;
import org.lcdbus.tune.Source;
import org.lcdbus.tune.SweepReport;
import org.lcdbus.tune.Trial;

/** A sweep as a table and a few sentences, within 80 columns. */
record SweepText(SweepReport report) {
  private static final String NONE = "-";

  String toText(boolean utf8) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "* is recommended, = is the module's own, calc. is calculated. An update is a whole frame of"
            + " noise. Settings are gated, with the bytes that fit each scan line at "
            + report.stepNanos()
            + " ns a step ("
            + report.source()
            + "). The named policies ran at the module's own setting.");
    if (report.source() == Source.MEASURED) {
      notes.add("A real panel cannot count collisions: watch the glass for snow.");
    }
    long late =
        report.trials().stream()
            .flatMap(trial -> trial.outcome().stream())
            .mapToLong(Outcome::lateStrobes)
            .sum();
    if (late > 0) {
      notes.add(
          "Pauses in the host carried "
              + late
              + (late == 1 ? " byte past its window" : " bytes past their window")
              + "; no setting cures such pauses.");
    }
    report
        .whyNoGate()
        .ifPresent(
            why ->
                notes.add("The settings are only calculated, as there is no gate: " + why + "."));
    notes.add((report.recommended().isPresent() ? "Recommended: " : "") + report.reason());
    return table(utf8) + "\n\n" + Table.wrap(String.join("\n\n", notes), 79);
  }

  private Table table(boolean utf8) {
    Table table =
        new Table(
            "  Setting",
            "Frame Hz",
            utf8 ? "Window µs" : "Window us",
            "Bytes",
            "Updates/s",
            "Updates/s",
            "Collisions");
    boolean real = report.source() == Source.MEASURED;
    String source = report.source().toString();
    table.add("", "calc.", "calc.", "calc.", "calc.", source, real ? "unknown" : source);
    for (Trial trial : report.trials()) {
      boolean best = report.recommended().filter(trial::equals).isPresent();
      table.add(
          (best ? "* " : trial.isCurrent() ? "= " : "  ") + trial,
          tenths(trial.frameRateHertz()),
          tenths(trial.windowNanos() / 1e3),
          Integer.toString(trial.bytesPerLine()),
          tenths(trial.calculatedUpdatesPerSecond()),
          trial.outcome().map(outcome -> tenths(outcome.updatesPerSecond())).orElse(NONE),
          collisions(trial.outcome()));
    }
    report
        .otherPolicies()
        .forEach(
            (policy, outcome) ->
                table.add(
                    "  " + policy,
                    NONE,
                    NONE,
                    NONE,
                    NONE,
                    tenths(outcome.updatesPerSecond()),
                    collisions(Optional.of(outcome))));
    return table;
  }

  private static String collisions(Optional<Outcome> outcome) {
    OptionalLong count = outcome.map(Outcome::collisions).orElse(OptionalLong.empty());
    return count.isPresent() ? Long.toString(count.getAsLong()) : NONE;
  }

  private static String tenths(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
