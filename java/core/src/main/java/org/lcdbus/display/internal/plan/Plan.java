package org.lcdbus.display.internal.plan;

/** A picture and the cheapest known way to it. It is reused from frame to frame. */
public final class Plan {

  final byte[] picture;
  final long[] rowHashes;
  Route route;
  Route spare;

  /** The state of the planner that the route starts from. */
  long basis = -1;

  Plan(int stride, int rows) {

    this.picture = new byte[stride * rows];
    this.rowHashes = new long[rows];
    this.route = new Route(picture.length);
    this.spare = new Route(picture.length);
  }

  /** Copies in the picture to plan for, row after row, and returns this plan. */
  public Plan load(byte[] bytes) {
    System.arraycopy(bytes, 0, picture, 0, picture.length);
    return this;
  }

  /** Returns what the plan is expected to cost, in the units of its {@link Costs}. */
  public long cost() {
    return route.cost;
  }

  /** Hands each step to a target. */
  public void applyTo(Target target) {
    target.origin(route.origin);
    Rects fills = route.fills;
    for (int i = 0; i < fills.size(); i++) {
      target.fill(picture, fills.x(i), fills.y(i), fills.width(i), fills.height(i));
    }
    for (int i = 0; i < route.spans.size(); i++) {
      target.span(picture, route.spans.start(i), route.spans.length(i));
    }
    Rects blocks = route.blocks;
    for (int i = 0; i < blocks.size(); i++) {
      target.block(picture, blocks.x(i), blocks.y(i), blocks.width(i), blocks.height(i));
    }
  }

  void takeSpare() {
    Route other = route;
    route = spare;
    spare = other;
  }
}
