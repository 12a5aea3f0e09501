package org.lcdbus.tune;

import java.math.BigDecimal;
import java.util.Locale;
import org.lcdbus.display.internal.gate.ScanWindow;
import org.lcdbus.internal.svg.Svg;

/** One scan line to scale: the reading and the pause, the window, and each byte of the burst. */
final class LineDiagram {
  static final int HEIGHT = 165;

  private static final int LABELS = 190;
  private static final int LANE = 24;
  private static final int BAR = 18;

  private LineDiagram() {}

  static void draw(Svg svg, Trial trial, double left, double right, double top) {
    ScanWindow window = trial.scan.window();
    Axis time = Axis.upTo(window.line() / 1e3, left + LABELS, right);
    svg.heading(left, top, "One scan line at " + trial.withRate() + ", calculated");
    double y = top + 14;
    double bottom = y + 4 * LANE;
    for (BigDecimal tick : time.ticks()) {
      double at = time.at(tick.doubleValue());
      svg.line(at, y, at, bottom, Svg.GRID, false);
      svg.text(at, bottom + 14, "middle", tick.toPlainString());
    }
    svg.text((time.from() + right) / 2, bottom + 31, "middle", "time from the line's start, µs");

    // The window counts from the pause, which follows the reading.
    int pause = window.line() - window.pause();
    svg.text(left, y + 13, "start", "scan reads memory, " + micros(pause));
    bar(svg, time, y, 0, pause, "#555555");
    y += LANE;
    svg.text(left, y + 13, "start", "pause, " + micros(window.pause()));
    bar(svg, time, y, pause, window.pause(), "#bbbbbb");
    y += LANE;
    svg.text(left, y + 13, "start", "window, " + micros(window.length()));
    bar(svg, time, y, pause + window.opens(), window.length(), "#56b4e9");
    y += LANE;
    int bytes = trial.bytesPerLine();
    svg.text(left, y + 13, "start", "burst, " + bytes + (bytes == 1 ? " byte" : " bytes"));
    int each = trial.bursts.writeNanos();
    for (int i = 0; i < bytes; i++) {
      int ends = trial.bursts.firstWriteEnds(window) + i * each;
      int begins = Math.max(ends - each * 3 / 4, window.opens());
      bar(svg, time, y, pause + begins, ends - begins, "#e69f00");
    }
  }

  private static void bar(Svg svg, Axis time, double y, int start, int nanos, String fill) {
    double x = time.at(start / 1e3);
    svg.rect(x, y, time.at((start + nanos) / 1e3) - x, BAR, fill);
  }

  private static String micros(int nanos) {
    return String.format(Locale.ROOT, "%.1f µs", nanos / 1e3);
  }
}
