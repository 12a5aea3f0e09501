package org.lcdbus.sim.internal.bus;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The rules that a host has broken: all are counted and the first hundred are kept. Harm that no
 * host can prevent is kept apart, as warnings.
 */
public final class Violations {
  private static final int KEPT = 100;

  private final List<String> first = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private long count;
  private boolean ignoring;
  private boolean deliberate;

  /** Records a broken rule under its symbol, command or pin in the data sheet. */
  public void report(long time, String symbol, String problem) {
    if (!ignoring && !deliberate && count++ < KEPT) {
      first.add("at " + Ticks.format(time) + ": " + symbol + ": " + problem);
    }
  }

  /** Records, once, something that only a change to the hardware can cure. */
  public void warn(String problem) {
    warnings.add(problem);
  }

  /** Tells whether a time meets its limit, and records it if not. */
  public boolean check(long time, Limit limit, String what, long actual) {
    if (actual >= limit.ticks()) {
      return true;
    }
    report(time, limit.symbol(), count < KEPT ? shortfall(limit, what, actual) : what);
    return false;
  }

  /** Runs something that is not the host's doing, and records nothing of it. */
  void ignoring(Runnable action) {
    ignoring = true;
    try {
      action.run();
    } finally {
      ignoring = false;
    }
  }

  /** Records nothing while the host breaks rules on purpose. The chips still see every edge. */
  void setDeliberate(boolean deliberate) {
    this.deliberate = deliberate;
  }

  /** Forgets the broken rules, and keeps the warnings. */
  public void clear() {
    first.clear();
    count = 0;
  }

  public List<String> first() {
    return List.copyOf(first);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public long count() {
    return count;
  }

  private static String shortfall(Limit limit, String what, long actual) {
    return what + " needs " + Ticks.format(limit.ticks()) + ", got " + Ticks.format(actual);
  }
}
