package org.lcdbus.display.internal.plan;

import java.util.BitSet;

/**
 * Remembers what an area of RAM holds, and finds the cheapest way to the next picture in it. The
 * area may have more rows than the picture, which then scrolls through it by its start address.
 * Planning changes nothing that is remembered, and allocates nothing once warm.
 */
public final class Planner {
  /** A scroll is not looked for when the frame costs less than this many of them anyway. */
  private static final int SCROLLS_WORTH_SEEKING = 4;

  private final int stride;
  private final int rows;
  private final Costs costs;
  private final byte[] ram;
  private final BitSet knownRows;
  private final int lastOrigin;
  private final ByteMask changed;
  private final Router router;
  private final Scrolls scrolls;
  private int origin;

  /** Counts the plans accepted. */
  private long state;

  /** Starts with nothing known. The area has at least the picture's rows. */
  public Planner(int stride, int rows, int areaRows, Costs costs) {
    this.stride = stride;
    this.rows = rows;
    this.costs = costs;
    this.lastOrigin = costs.scroll() == Costs.NEVER ? 0 : areaRows - rows;
    this.ram = new byte[stride * (rows + lastOrigin)];
    this.knownRows = new BitSet(rows + lastOrigin);
    this.changed = new ByteMask(stride * rows);
    this.router = new Router(stride, rows, costs);
    this.scrolls = new Scrolls(stride, rows);
  }

  /** Returns a plan to fill and to use again and again. */
  public Plan newPlan() {
    return new Plan(stride, rows);
  }

  /** Finds the way from what is remembered to the plan's picture. */
  public void plan(Plan plan) {
    plan.basis = state;
    router.aimAt(plan.picture);
    if (lastOrigin > 0) {
      scrolls.hashRows(plan.picture, plan.rowHashes);
    }
    if (state == 0) {
      plan.route.restart(0);
      router.routeWhole(plan.route);
      return;
    }
    route(plan.picture, origin, plan.route);
    if (lastOrigin > 0 && plan.route.cost > (long) SCROLLS_WORTH_SEEKING * costs.scroll()) {
      tryScroll(plan);
    }
  }

  /** Tells whether a plan was made from what is remembered now. */
  public boolean isCurrent(Plan plan) {
    return plan.basis == state;
  }

  /** Remembers the RAM as a current plan leaves it. */
  public void accept(Plan plan) {
    origin = plan.route.origin;
    System.arraycopy(plan.picture, 0, ram, origin * stride, plan.picture.length);
    knownRows.set(origin, origin + rows);
    scrolls.remember(plan.rowHashes);

    state++;
  }

  /** Remembers the plan's picture as being where the last one was, with no planning. */
  void assume(Plan plan) {
    scrolls.hashRows(plan.picture, plan.rowHashes);
    plan.route.restart(origin);
    accept(plan);
  }

  private void tryScroll(Plan plan) {
    int distance = scrolls.distance(plan.rowHashes);
    int wanted = origin + distance;
    if (distance == 0 || Math.abs(distance) > lastOrigin) {
      return;
    }
    if (wanted >= 0 && wanted <= lastOrigin) {
      route(plan.picture, wanted, plan.spare);
      if (plan.spare.cost < plan.route.cost) {
        plan.takeSpare();
      }
    } else if (scrolls.isConvincing()) {
      // The end of the area. Starting again from its other end costs no more than a full redraw,
      // and lets the frames that follow scroll.
      route(plan.picture, distance > 0 ? 0 : lastOrigin, plan.route);
    }
  }

  private void route(byte[] picture, int to, Route route) {
    changed.markDifferences(ram, to * stride, picture);
    for (int row = knownRows.nextClearBit(to), end;
        row < to + rows;
        row = knownRows.nextClearBit(end)) {
      int known = knownRows.nextSetBit(row);
      end = known < 0 ? to + rows : Math.min(known, to + rows);
      changed.set((row - to) * stride, (end - to) * stride, true);
    }
    route.restart(to);
    route.cost = to == origin ? 0 : costs.scroll();
    router.route(picture, changed, route);
  }
}
