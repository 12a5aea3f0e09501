package org.lcdbus.tune;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lcdbus.internal.svg.Svg;

/** One figure of the trials against their frame rate. */
final class Plot {
  /** The area within the axes. */
  enum Size {
    LARGE(802, 250),
    SMALL(360, 150);

    final int width;
    final int height;

    Size(int width, int height) {
      this.width = width;
      this.height = height;
    }

    /** Returns the distance from this plot's title to the next one's. */
    int pitch() {
      return HEADROOM + height + 67;
    }
  }

  /** For the labels of the highest points. */
  private static final int HEADROOM = 30;

  private static final int GUTTER = 44;

  /** Told apart with any kind of colour vision. */
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7");

  private final Svg svg;
  private final SweepReport report;
  private final Size size;
  private final Axis x;
  private final Axis y;

  /** Draws the title and the axes. */
  Plot(Svg svg, SweepReport report, Size size, double left, double top, String title, double most) {
    this.svg = svg;
    this.report = report;
    this.size = size;
    DoubleSummaryStatistics rates =
        report.trials().stream().mapToDouble(Trial::frameRateHertz).summaryStatistics();
    x = Axis.around(rates.getMin(), rates.getMax(), left + GUTTER, left + GUTTER + size.width);
    y = Axis.around(0, most, top + HEADROOM + size.height, top + HEADROOM);
    svg.heading(left, top, title);
    for (BigDecimal tick : y.ticks()) {
      double at = y.at(tick.doubleValue());
      svg.line(x.from(), at, x.to(), at, Svg.GRID, false);
      svg.text(x.from() - 12, at + 4, "end", tick.toPlainString());
    }
    for (BigDecimal tick : x.ticks()) {
      double at = x.at(tick.doubleValue());
      svg.line(at, y.from(), at, y.to(), Svg.GRID, false);
      svg.text(at, y.from() + 21, "middle", tick.toPlainString());
    }
    svg.text(x.from() + size.width / 2.0, y.from() + 37, "middle", "frame rate, Hz (calculated)");
  }

  static List<String> series(SweepReport report) {
    return report.trials().stream().map(trial -> trial.scan.series()).distinct().toList();
  }

  static String colour(SweepReport report, String series) {
    return COLOURS.get(series(report).indexOf(series));
  }

  static void mark(Svg svg, double x, double y, String colour, boolean calculated) {
    svg.circle(x, y, calculated ? 4.5 : 3, colour, calculated ? "white" : colour);
  }

  static void ring(Svg svg, double x, double y) {
    svg.circle(x, y, 8, Svg.INK, "none");
  }

  static void box(Svg svg, double x, double y) {
    svg.outline(x - 8, y - 8, 16, 16, Svg.INK);
  }

  /** Draws the trials for which the figure is a number. */
  void draw(ToDoubleFunction<Trial> figure, boolean calculated) {
    List<Trial> known =
        report.trials().stream().filter(t -> !Double.isNaN(figure.applyAsDouble(t))).toList();
    for (int i = 0; i < known.size(); i++) {
      Trial trial = known.get(i);
      String colour = colour(report, trial.scan.series());
      double atX = x.at(trial.frameRateHertz());
      double atY = y.at(figure.applyAsDouble(trial));
      if (i + 1 < known.size() && known.get(i + 1).scan.series().equals(trial.scan.series())) {
        Trial next = known.get(i + 1);
        double nextY = y.at(figure.applyAsDouble(next));
        svg.line(atX, atY, x.at(next.frameRateHertz()), nextY, colour, calculated);
      }
      mark(svg, atX, atY, colour, calculated);
    }
  }

  /** Marks the recommended setting and the module's own, and gives each point its registers. */
  void annotate(ToDoubleFunction<Trial> figure, ToDoubleFunction<Trial> calculated) {
    PointLabels labels = new PointLabels(svg, x.from() - 8, x.to() + 24);
    for (Trial trial : report.trials()) {
      double atX = x.at(trial.frameRateHertz());
      double atY = y.at(figure.applyAsDouble(trial));
      if (trial.isCurrent()) {
        box(svg, atX, atY);
      }
      if (report.recommended().filter(trial::equals).isPresent()) {
        ring(svg, atX, atY);
      }
      // The colour tells the series, so the last register's name and value are enough.
      String[] words = trial.toString().split(" ", -1);
      String name = size == Size.LARGE ? words[words.length - 2] + " " : "";
      labels.add(
          atX,
          atY,
          y.at(calculated.applyAsDouble(trial)),
          name + words[words.length - 1],
          colour(report, trial.scan.series()));
    }
    labels.draw();
  }
}
