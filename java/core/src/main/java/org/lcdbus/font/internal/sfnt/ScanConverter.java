package org.lcdbus.font.internal.sfnt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.lcdbus.font.internal.sfnt.Outline.Point;

/**
 * Turns an outline into dots by TrueType's rules. A dot is dark if its centre is inside or on the
 * outline. Dropout control adds a dot where a stroke passes between two centres.
 */
public final class ScanConverter {
  static final int NO_DROPOUTS = 2;

  /** A bit of the mode: the tip of a stroke gets no dot. */
  static final int NO_STUBS = 1;

  /** A bit of the mode: the nearer dot is added, and not always the lower. */
  static final int SMART = 4;

  private static final double FAR = 1 << 20;

  /** A stretch of a contour that only rises or only falls. */
  private static final class Edge {
    final boolean rising;
    double low = FAR;
    double high = -FAR;
    int lastLine = Integer.MIN_VALUE;
    Edge next = this;

    Edge(boolean rising) {
      this.rising = rising;
    }
  }

  private record Crossing(double at, Edge edge) {}

  private final Outline outline;
  private final int left;
  private final int bottom;
  private final int width;
  private final int height;
  private final BitSet dots = new BitSet();

  /** Measures the outline. The caller checks that size before it calls {@link #fill}. */
  public ScanConverter(Outline outline) {
    this.outline = outline;
    int[] across = extent(true);
    int[] up = extent(false);
    left = across[0];
    width = across[1];
    bottom = up[0];
    height = up[1];
  }

  public int left() {
    return left;
  }

  public int top() {
    return bottom + height;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Counts from the top left. */
  public boolean isDark(int x, int y) {
    return dots.get((height - 1 - y) * width + x);
  }

  public void fill() {
    sweep(true, outline.dropoutMode);
    sweep(false, outline.dropoutMode);
    if (dots.isEmpty()) {
      // A full stop or a hyphen can fall wholly between the centres.
      sweep(true, SMART);
      sweep(false, SMART);
    }
    if (dots.isEmpty() && outline.contours.stream().anyMatch(ScanConverter::hasArea)) {
      dots.set(index(true, height / 2, width / 2));
    }
  }

  private static boolean hasArea(List<Point> contour) {
    return contour.stream().anyMatch(point -> point.x() != contour.get(0).x())
        && contour.stream().anyMatch(point -> point.y() != contour.get(0).y());
  }

  /** Returns the first dot and the count of those whose centres the outline spans, at least one. */
  private int[] extent(boolean across) {
    double low = FAR;
    double high = -FAR;
    for (List<Point> contour : outline.contours) {
      for (Point point : contour) {
        double value = across ? point.x() : point.y();
        if (!(Math.abs(value) < Short.MAX_VALUE)) {
          throw new BadFontException("a glyph lies far from its origin");
        }
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    int first = (int) Math.ceil(low - 0.5);
    int count = (int) Math.floor(high + 0.5) - first;
    if (low > high) {
      return new int[] {0, 0};
    }
    return count > 0 ? new int[] {first, count} : new int[] {(int) Math.floor((low + high) / 2), 1};
  }

  private void sweep(boolean rows, int mode) {
    List<List<Crossing>> lines = new ArrayList<>();
    for (int i = 0; i < (rows ? height : width); i++) {
      lines.add(new ArrayList<>());
    }
    outline.contours.forEach(contour -> cross(contour, rows, lines));
    for (int line = 0; line < lines.size(); line++) {
      List<Crossing> rising = new ArrayList<>();
      List<Crossing> falling = new ArrayList<>();
      lines.get(line).sort(Comparator.comparingDouble(Crossing::at));
      lines.get(line).forEach(each -> (each.edge.rising ? rising : falling).add(each));
      // Pairing the two kinds in order fills what the non-zero winding rule does.
      int spans = Math.min(rising.size(), falling.size());
      for (int i = 0; i < spans; i++) {
        span(rows, line, rising.get(i).at, falling.get(i).at);
      }
      for (int i = 0; i < spans && (mode & NO_DROPOUTS) == 0; i++) {
        dropout(rows, line, rising.get(i), falling.get(i), mode);
      }
    }
  }

  /** Notes where a contour crosses each line, in a frame whose whole numbers are dots' centres. */
  private void cross(List<Point> contour, boolean rows, List<List<Crossing>> lines) {
    int count = contour.size();
    double[] along = new double[count];
    double[] up = new double[count];
    int lowest = 0;
    for (int i = 0; i < count; i++) {
      double x = contour.get(i).x() - left - 0.5;
      double y = contour.get(i).y() - bottom - 0.5;
      along[i] = rows ? x : y;
      up[i] = rows ? y : x;
      lowest = up[i] < up[lowest] ? i : lowest;
    }
    List<Edge> crossed = new ArrayList<>();
    Edge edge = new Edge(true);
    for (int i = 0; i < count; i++) {
      int a = (lowest + i) % count;
      int b = (a + 1) % count;
      if (up[a] == up[b]) {
        continue;
      }
      boolean rising = up[b] > up[a];
      edge = edge.rising == rising ? edge : new Edge(rising);
      double low = Math.min(up[a], up[b]);
      double high = Math.max(up[a], up[b]);
      edge.low = Math.min(edge.low, low);
      edge.high = Math.max(edge.high, high);
      int first = Math.max((int) Math.ceil(low), 0);
      int last = Math.min((int) Math.floor(high), lines.size() - 1);
      for (int n = 0; n <= last - first; n++) {
        int line = rising ? first + n : last - n;
        if (edge.lastLine == Integer.MIN_VALUE) {
          crossed.add(edge);
        }
        if (line != edge.lastLine) {
          outline.budget.spend(10);
          double at = along[a] + (along[b] - along[a]) * (line - up[a]) / (up[b] - up[a]);
          lines.get(line).add(new Crossing(Math.rint(at * 4096) / 4096, edge));
          edge.lastLine = line;
        }
      }
    }
    for (int i = 0; i < crossed.size(); i++) {
      crossed.get(i).next = crossed.get((i + 1) % crossed.size());
    }
  }

  private void span(boolean rows, int line, double a, double b) {
    int first = Math.max((int) Math.ceil(Math.min(a, b)), 0);
    int last = Math.min((int) Math.floor(Math.max(a, b)), (rows ? width : height) - 1);
    if (first > last) {
      return;
    }
    if (rows) {
      dots.set(index(true, line, first), index(true, line, last) + 1);
      return;
    }
    // The rows have filled all but the centres that lie on a level edge.
    for (int end : new int[] {first, last}) {
      if (end == a || end == b) {
        dots.set(index(false, line, end));
      }
    }
  }

  private void dropout(boolean rows, int line, Crossing rising, Crossing falling, int mode) {
    double from = Math.min(rising.at, falling.at);
    double to = Math.max(rising.at, falling.at);
    int before = (int) Math.floor(to);
    if (before >= from
        || ((mode & NO_STUBS) != 0 && isStub(line, rising.edge, falling.edge, to - from))) {
      return;
    }
    int length = rows ? width : height;
    int dot = (mode & SMART) != 0 && (from + to) / 2 > before + 0.5 ? before + 1 : before;
    dot = Math.max(0, Math.min(dot, length - 1));
    int other = dot == before ? before + 1 : before;
    if (other < 0 || other >= length || !dots.get(index(rows, line, other))) {
      dots.set(index(rows, line, dot));
    }
  }

  /** A tip is no stub if it is half a dot wide and reaches half a dot past the line. */
  private static boolean isStub(int line, Edge rising, Edge falling, double width) {
    double above = rising.high - line;
    double below = line - rising.low;
    return (rising.next.equals(falling) && above < 1 && (above < 0.5 || width < 0.5))
        || (falling.next.equals(rising) && below < 1 && (below < 0.5 || width < 0.5));
  }

  private int index(boolean rows, int line, int dot) {
    return rows ? line * width + dot : dot * width + line;
  }
}
