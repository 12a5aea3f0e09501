package org.lcdbus.cli.show;

import java.time.Duration;
import org.lcdbus.frame.Frame;
import org.lcdbus.image.FrameSource;

/**
 * The name, a turning cube and a scrolling bus trace, drawn in strokes so that no font is needed.
 */
public final class DemoAnimation implements FrameSource {
  public static final int FRAMES = 48;

  private static final int BUS_CYCLE = 40;
  private static final int TRACE_LEFT = 164;
  private static final int TRACE_RIGHT = 300;

  private final Frame frame;
  private final byte[] blank;
  private final Sketch sketch;
  private final Duration delay;
  private int shown;

  DemoAnimation(int width, int height, Duration delay) {
    this.frame = new Frame(width, height);
    this.blank = frame.toBytes();
    this.sketch = new Sketch(frame);
    this.delay = delay;
  }

  @Override
  public boolean next() {
    if (shown == FRAMES) {
      return false;
    }
    double progress = (double) ++shown / FRAMES;
    frame.load(blank);
    sketch.border();
    name();
    cube(0.55 + Math.PI * progress);
    traces(4 * shown);
    sketch.line(22, 221, 22 + 276 * progress, 221, 6);
    return true;
  }

  @Override
  public boolean isRecorded() {
    return true;
  }

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public Duration delay() {
    return delay;
  }

  private void name() {
    int pen = 8;
    sketch.line(48, 18, 48, 68, pen); // l
    sketch.arc(82, 52, 16, 16, 50, 310, pen); // c
    sketch.arc(124, 52, 16, 16, 0, 360, pen); // d
    sketch.line(140, 18, 140, 68, pen);
    sketch.line(160, 18, 160, 68, pen); // b
    sketch.arc(176, 52, 16, 16, 0, 360, pen);
    sketch.line(208, 36, 208, 54, pen); // u
    sketch.arc(222, 54, 14, 14, 180, 360, pen);
    sketch.line(236, 36, 236, 68, pen);
    sketch.arc(264, 44, 12, 8, 40, 270, pen); // s
    sketch.arc(264, 60, 12, 8, -140, 90, pen);
  }

  /**
   * A corner's number holds its three coordinates as bits; an edge joins two that differ in one.
   */
  private void cube(double angle) {
    for (int corner = 0; corner < 8; corner++) {
      for (int axis = 1; axis < 8; axis <<= 1) {
        if ((corner & axis) == 0) {
          Point from = project(corner, angle);
          Point to = project(corner | axis, angle);
          sketch.line(from.x(), from.y(), to.x(), to.y(), from.depth() + to.depth() < 0.8 ? 4 : 2);
        }
      }
    }
  }

  private record Point(double x, double y, double depth) {}

  private static Point project(int corner, double angle) {
    double x = (corner & 1) == 0 ? -1 : 1;
    double y = (corner & 2) == 0 ? -1 : 1;
    double z = (corner & 4) == 0 ? -1 : 1;
    double across = x * Math.cos(angle) + z * Math.sin(angle);
    double away = z * Math.cos(angle) - x * Math.sin(angle);
    double tilt = 0.45;
    double down = y * Math.cos(tilt) - away * Math.sin(tilt);
    double depth = away * Math.cos(tilt) + y * Math.sin(tilt);
    double size = 230 / (7 + depth);
    return new Point(84 + across * size, 142 + down * size, depth);
  }

  /** Address, strobe and data, as a logic analyser shows a run of writes. */
  private void traces(int scrolled) {
    for (int x = TRACE_LEFT; x < TRACE_RIGHT; x++) {
      int time = x + scrolled;
      sketch.line(x, 101 + address(time), x + 1, 101 + address(time + 1), 2);
      sketch.line(x, 137 + strobe(time), x + 1, 137 + strobe(time + 1), 2);
      sketch.line(x, 183 - eye(time), x + 1, 183 - eye(time + 1), 2);
      sketch.line(x, 183 + eye(time), x + 1, 183 + eye(time + 1), 2);
    }
  }

  private static int address(int time) {
    return time / BUS_CYCLE % 4 == 2 ? 0 : 20;
  }

  private static int strobe(int time) {
    return time % BUS_CYCLE >= 12 && time % BUS_CYCLE < 28 ? 20 : 0;
  }

  private static int eye(int time) {
    int phase = time % BUS_CYCLE;
    return Math.min(10, 2 * Math.min(phase, BUS_CYCLE - phase));
  }
}
