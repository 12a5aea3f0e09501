package org.lcdbus.display.internal.plan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A planner that two threads share: one takes plans and sends them, the other prepares the next.
 */
public final class Planning {
  private final Planner planner;
  private Plan taken;
  private @Nullable Plan prepared;

  /** Starts with nothing known, so that the first plan is a full redraw. */
  public Planning(int stride, int rows, int areaRows, Costs costs) {
    planner = new Planner(stride, rows, areaRows, costs);
    taken = planner.newPlan();
  }

  /** Returns the plan for a picture, good until the next call, and takes it as carried out. */
  public synchronized Plan take(byte[] picture) {
    Plan ready = prepared;
    if (ready != null && planner.isCurrent(ready) && Arrays.equals(ready.picture, picture)) {
      prepared = taken;
      taken = ready;
    } else {
      planner.plan(taken.load(picture));
    }
    planner.accept(taken);
    return taken;
  }

  /** Plans a picture now, in case it is the next to be taken. */
  public synchronized void prepare(byte[] picture) {
    if (prepared == null) {
      prepared = planner.newPlan();
    }
    planner.plan(prepared.load(picture));
  }

  /** Notes that the picture has been changed, in its place, by other means. */
  public synchronized void assume(byte[] picture) {
    planner.assume(taken.load(picture));
  }
}
