package org.lcdbus.tune;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.internal.svg.Svg;

/** Puts a label near each point of a plot, where it covers no point and no other label. */
final class PointLabels {
  private static final double LETTER_WIDTH = 6.6;
  private static final double LINE = 12;
  private static final double MARK = 16;

  /** From a point to a label's middle: above, below, and then further out. */
  private static final List<Double> OFFSETS = List.of(-16.0, 16.0, -28.0, 28.0, -40.0, 40.0);

  private record Point(double x, double top, double bottom, String text, String colour) {}

  /** A rectangle around its middle. */
  private record Box(double x, double y, double width, double height) {
    boolean meets(Box other) {
      return 2 * Math.abs(x - other.x) < width + other.width
          && 2 * Math.abs(y - other.y) < height + other.height;
    }
  }

  private final Svg svg;
  private final double left;
  private final double right;
  private final List<Point> points = new ArrayList<>();
  private final List<Box> taken = new ArrayList<>();

  PointLabels(Svg svg, double left, double right) {
    this.svg = svg;
    this.left = left;
    this.right = right;
  }

  /** Takes a point with two marks, one above the other, or with both at one place. */
  void add(double x, double y, double otherY, String text, String colour) {
    points.add(new Point(x, Math.min(y, otherY), Math.max(y, otherY), text, colour));
    taken.add(new Box(x, (y + otherY) / 2, MARK, MARK + Math.abs(y - otherY)));
  }

  void draw() {
    for (Point point : points) {
      double width = point.text.length() * LETTER_WIDTH + 4;
      double x = Math.min(Math.max(point.x, left + width / 2), right - width / 2);
      List<Box> places =
          OFFSETS.stream()
              .map(by -> new Box(x, (by < 0 ? point.top : point.bottom) + by, width, LINE))
              .toList();
      Box place =
          places.stream()
              .filter(box -> taken.stream().noneMatch(box::meets))
              .findFirst()
              .orElse(places.get(0));
      taken.add(place);
      svg.label(place.x, place.y + 4, point.colour, point.text);
    }
  }
}
