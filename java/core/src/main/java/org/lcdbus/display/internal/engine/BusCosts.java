package org.lcdbus.display.internal.engine;

import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.bus.internal.shim.Step;
import org.lcdbus.bus.internal.timing.Pacing;
import org.lcdbus.bus.internal.timing.Throttle;
import org.lcdbus.display.internal.gate.Edges;
import org.lcdbus.display.internal.plan.ByteCosts;
import org.lcdbus.wiring.Link;

/**
 * What the shim's encoders usually spend on writes, in nanoseconds. An engine adds these up for its
 * commands to give the planner its costs.
 */
public final class BusCosts {
  private static final int READ_STEPS = 10;
  private static final int ROUND_TRIP_NANOS = 250_000;

  private final Bus bus;
  private final BusTiming timing;
  private final Pacing pacing;
  private final Step step;

  BusCosts(Bus bus, BusTiming timing) {
    this.bus = bus;
    this.pacing = Throttle.of(bus).pacing();
    this.timing = Edges.of(pacing, timing);
    this.step = pacing.step();
  }

  /** Returns the cost of some port accesses or pin commands. */
  public int steps(int count) {
    return count * step.usual();
  }

  /** Returns the cost of reading a status in the middle of an update, and waiting for it. */
  public int turnRound() {
    return steps(READ_STEPS) + (bus.pins().link() == Link.FT232H ? ROUND_TRIP_NANOS : 0);
  }

  /** Returns the costs of a stream of writes with this cycle time from the data sheet. */
  public ByteCosts stream(int sheetCycle) {
    int cycle = pacing.time(sheetCycle);
    int dataSteps = Math.max(1, step.countIn(timing.dataHold()));
    int repeated;
    int changed;
    int change;
    if (bus.pins().link() == Link.PARPORT) {
      repeated = Math.max(steps(2), cycle);
      changed = Math.max(steps(3), cycle);
      change = changed - repeated;
    } else {
      int edges = Math.max(1, step.countIn(timing.pulse())) + 1;
      repeated = steps(Math.max(step.countIn(cycle), edges));
      changed = steps(Math.max(step.countIn(cycle), edges + dataSteps));
      change = changed - repeated;
      if (bus.hasClockedStrobes()) {
        Step lead = pacing.lead();
        int commands = steps(dataSteps) + lead.usual();
        changed = Math.min(changed, period(cycle - step.least() - lead.least()) + commands);
        int alone = period(cycle - lead.least()) + lead.usual();
        repeated = Math.min(repeated, Math.min(period(cycle), alone));
        change = steps(dataSteps);
      }
    }
    // Of two nibbles, at least one differs from the one before it when the byte does.
    int strobes = bus.pins().dataSignals().size() == 8 ? 1 : 2;
    return new ByteCosts(
        strobes * repeated,
        change,
        changed + (strobes - 1) * Math.min(repeated, changed),
        strobes * changed);
  }

  /**
   * Returns the most that it costs to break into a stream with commands: their bytes, the changes
   * of A0, and taking the stream up again, for which an FT232H may reset its clock twice.
   */
  public int interruption(int bytes, int cycle, int addressChanges) {
    return bytes * stream(cycle).most() + steps(addressChanges + (bus.hasClockedStrobes() ? 3 : 1));
  }

  /** The FT232H's clock is active for half its period. */
  private int period(int cycle) {
    int least = Math.max(cycle, Math.max(2 * timing.pulse(), timing.dataSetup()));
    return Step.clockPeriod(least);
  }
}
