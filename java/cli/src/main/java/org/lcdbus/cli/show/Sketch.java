package org.lcdbus.cli.show;

import java.awt.Rectangle;
import java.awt.geom.Line2D;
import org.lcdbus.frame.Frame;

/** Draws with a round pen on a 320x240 sheet that is scaled to a frame and centred on it. */
final class Sketch {
  private static final int WIDTH = 320;
  private static final int HEIGHT = 240;
  private static final int ARC_STEP_DEGREES = 10;

  private final Frame frame;
  private final double scale;
  private final double left;
  private final double top;

  Sketch(Frame frame) {
    this.frame = frame;
    this.scale = Math.min((double) frame.width() / WIDTH, (double) frame.height() / HEIGHT);
    this.left = (frame.width() - WIDTH * scale) / 2;
    this.top = (frame.height() - HEIGHT * scale) / 2;
  }

  void line(double x1, double y1, double x2, double y2, double pen) {
    Line2D line =
        new Line2D.Double(left + x1 * scale, top + y1 * scale, left + x2 * scale, top + y2 * scale);
    double radius = Math.max(0.55, pen * scale / 2);
    Rectangle box = line.getBounds();
    box.grow((int) radius + 1, (int) radius + 1);
    box = box.intersection(new Rectangle(frame.width(), frame.height()));
    for (int y = box.y; y < box.y + box.height; y++) {
      for (int x = box.x; x < box.x + box.width; x++) {
        if (line.ptSegDistSq(x + 0.5, y + 0.499) <= radius * radius) {
          frame.set(x, y, true);
        }
      }
    }
  }

  /** Draws part of an ellipse, anticlockwise, with 0 degrees at three o'clock. */
  void arc(double x, double y, double radiusX, double radiusY, int from, int to, double pen) {
    for (int degrees = from; degrees < to; degrees += ARC_STEP_DEGREES) {
      double a = Math.toRadians(degrees);
      double b = Math.toRadians(degrees + ARC_STEP_DEGREES);
      line(
          x + radiusX * Math.cos(a),
          y - radiusY * Math.sin(a),
          x + radiusX * Math.cos(b),
          y - radiusY * Math.sin(b),
          pen);
    }
  }

  /** Outlines the whole frame, which shows a wrong size or a shifted picture at once. */
  void border() {
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        if (Math.min(Math.min(x, frame.width() - 1 - x), Math.min(y, frame.height() - 1 - y)) < 2) {
          frame.set(x, y, true);
        }
      }
    }
  }
}
