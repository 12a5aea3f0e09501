package org.lcdbus.font.internal.sfnt;

import java.util.ArrayList;
import java.util.List;

/** A glyph's contours as polygons, measured in dots with y upwards. */
public final class Outline {
  record Point(double x, double y) {}

  private static final int POINT_COST = 10;

  final List<List<Point>> contours = new ArrayList<>();
  final Budget budget;

  /** TrueType's scan type, which says how strokes thinner than a dot are kept. */
  final int dropoutMode;

  private final int advance;
  private Point pen = new Point(0, 0);

  Outline(int advance, int dropoutMode, Budget budget) {
    this.advance = advance;
    this.dropoutMode = dropoutMode;
    this.budget = budget;
  }

  public int advance() {
    return advance;
  }

  void moveTo(Point to) {
    contours.add(new ArrayList<>());
    lineTo(to);
  }

  void lineTo(Point to) {
    budget.spend(POINT_COST);
    contours.get(contours.size() - 1).add(to);
    pen = to;
  }

  void quadTo(Point control, Point to) {
    Point from = pen;
    int steps = steps(from, control, to);
    for (int i = 1; i < steps; i++) {
      double t = (double) i / steps;
      lineTo(between(between(from, control, t), between(control, to, t), t));
    }
    lineTo(to);
  }

  void cubicTo(Point first, Point second, Point to) {
    Point from = pen;
    int steps = 2 * Math.max(steps(from, first, second), steps(first, second, to));
    for (int i = 1; i < steps; i++) {
      double t = (double) i / steps;
      Point middle = between(first, second, t);
      Point early = between(between(from, first, t), middle, t);
      lineTo(between(early, between(middle, between(second, to, t), t), t));
    }
    lineTo(to);
  }

  static Point between(Point a, Point b, double t) {
    return new Point(a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t);
  }

  /** Returns how many chords keep within about a thousandth of a dot of the curve. */
  private static int steps(Point a, Point b, Point c) {
    double bend = Math.abs(a.x - 2 * b.x + c.x) + Math.abs(a.y - 2 * b.y + c.y);
    return (int) Math.min(32, Math.ceil(Math.sqrt(256 * bend)));
  }
}
