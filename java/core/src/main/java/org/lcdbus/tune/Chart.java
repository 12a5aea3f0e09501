package org.lcdbus.tune;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.internal.svg.Svg;

/** Lays a sweep out on a page: its verdict, three plots and a scan line. */
final class Chart {
  private static final int WIDTH = 900;
  private static final int LEFT = 24;
  private static final int MIDDLE = 466;
  private static final int COLUMNS = 125;

  private final SweepReport report;
  private final Svg svg = new Svg();

  Chart(SweepReport report) {
    this.report = report;
  }

  String draw() {
    // A simulator's id means nothing beyond its process.
    String subject =
        report.connection.toString().replaceFirst(",id=\\d+$", "")
            + ", wiring "
            + report.connection.wiring();
    svg.heading(LEFT, 28, "Gated writes from " + report.range);
    double y = svg.paragraph(LEFT, 47, COLUMNS, subject) + 6;
    y = svg.paragraph(LEFT, y, COLUMNS, report.reason());
    if (report.whyNoGate().isPresent()) {
      y =
          svg.paragraph(
              LEFT, y, COLUMNS, "No setting was tried: " + report.whyNoGate().get() + ".");
    }
    for (var other : report.otherPolicies().entrySet()) {
      y = svg.paragraph(LEFT, y, COLUMNS, compare(other.getKey(), other.getValue()));
    }
    Optional<String> collisions = collisions();
    if (collisions.isPresent()) {
      y = svg.paragraph(LEFT, y, COLUMNS, collisions.get());
    }
    legend(y + 12);
    y += 44;
    updates(y);
    y += Plot.Size.LARGE.pitch();
    calculated(LEFT, y, "Window, µs", trial -> trial.windowNanos() / 1e3);
    calculated(MIDDLE, y, "Bytes per line", Trial::bytesPerLine);
    y += Plot.Size.SMALL.pitch();
    Trial shown =
        report
            .recommended()
            .or(() -> report.trials().stream().max(comparingLong(Trial::windowNanos)))
            .orElseThrow();
    LineDiagram.draw(svg, shown, LEFT, WIDTH - 30, y);
    return svg.document(WIDTH, (int) y + LineDiagram.HEIGHT, "Gated writes: " + subject);
  }

  private String compare(WritePolicy policy, Outcome outcome) {
    return String.format(
        Locale.ROOT,
        "The %s policy: %.1f updates a second%s (%s).",
        policy,
        outcome.updatesPerSecond(),
        outcome.collisions().isPresent()
            ? ", " + outcome.collisions().getAsLong() + " collisions a frame"
            : "",
        report.source());
  }

  private void legend(double y) {
    double x = LEFT;
    for (String series : Plot.series(report)) {
      svg.rect(x, y - 9, 14, 10, Plot.colour(report, series));
      x = entry(x, y, series);
    }
    Plot.mark(svg, x + 7, y - 4, Svg.INK, true);
    x = entry(x, y, Source.CALCULATED.toString());
    if (wasTried()) {
      Plot.mark(svg, x + 7, y - 4, Svg.INK, false);
      x = entry(x, y, report.source().toString());
    }
    Plot.box(svg, x + 7, y - 4);
    x = entry(x, y, "the module's own");
    if (report.recommended().isPresent()) {
      Plot.ring(svg, x + 7, y - 4);
      entry(x, y, "recommended");
    }
  }

  private double entry(double x, double y, String label) {
    svg.text(x + 20, y, "start", label);
    return x + 44 + 7 * label.length();
  }

  private void updates(double top) {
    ToDoubleFunction<Trial> sent =
        t -> t.outcome().map(Outcome::updatesPerSecond).orElse(Double.NaN);
    String sources = wasTried() ? "calculated and " + report.source() : "calculated";
    Plot plot =
        new Plot(
            svg,
            report,
            Plot.Size.LARGE,
            LEFT,
            top,
            "Whole updates a second (" + sources + ")",
            Math.max(most(Trial::calculatedUpdatesPerSecond), most(sent)));
    plot.draw(Trial::calculatedUpdatesPerSecond, true);
    plot.draw(sent, false);
    plot.annotate(Trial::updatesPerSecond, Trial::calculatedUpdatesPerSecond);
  }

  private void calculated(double left, double top, String title, ToDoubleFunction<Trial> figure) {
    Plot plot =
        new Plot(svg, report, Plot.Size.SMALL, left, top, title + " (calculated)", most(figure));
    plot.draw(figure, true);
    plot.annotate(figure, figure);
  }

  /** A plot of them would be all zeros, unless the window is wrong for the chip. */
  private Optional<String> collisions() {
    if (report.source() == Source.MEASURED) {
      return Optional.of("A real panel cannot count collisions: watch the glass for snow.");
    }
    List<String> collided = new ArrayList<>();
    for (Trial trial : report.trials()) {
      long count = trial.outcome().map(outcome -> outcome.collisions().orElse(0)).orElse(0L);
      if (count > 0) {
        collided.add(count + " at " + trial);
      }
    }
    return collided.isEmpty()
        ? Optional.empty()
        : Optional.of("Collisions a frame (modelled): " + String.join(", ", collided) + ".");
  }

  private boolean wasTried() {
    return report.trials().stream().anyMatch(trial -> trial.outcome().isPresent());
  }

  private double most(ToDoubleFunction<Trial> figure) {
    return report.trials().stream().mapToDouble(figure).filter(Double::isFinite).max().orElse(0);
  }
}
