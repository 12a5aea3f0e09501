package org.lcdbus.display.internal.gate;

import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.bus.internal.shim.Step;
import org.lcdbus.bus.internal.timing.Pacing;
import org.lcdbus.bus.internal.timing.Throttle;
import org.lcdbus.wiring.PinMap;

/**
 * The bursts of an FT232H. Pin commands and short clocking commands count as they were timed at
 * open. The few others in a burst count as the slowest that any command has been reported to be.
 */
final class AdapterBursts implements Bursts {
  private static final int UNTIMED = Step.SLOWEST_COMMAND;

  // These four are the shim's, in mpsse_wait.c.
  private static final int FINE_PERIOD = 100;
  private static final int COARSEST_PERIOD = 1000;
  private static final int MOST_PADS = 8;
  private static final int MOST_SHORT_PULSES = 24;

  /** The status read's end, the address with /CS high, /CS low again, and one for rounding. */
  private static final int CONTROL_COMMANDS = 4;

  private final BusTiming timing;
  private final int cycle;
  private final Step step;
  private final Step lead;
  private final boolean clockStrobes;
  private final boolean clockWaits;
  private final int strobes;

  /** How many of ADBUS and ACBUS have data lines, each of which takes its own command. */
  private final int banks;

  AdapterBursts(Bus bus, BusTiming sheet, int sheetCycle) {
    Pacing pacing = Throttle.of(bus).pacing();
    PinMap pins = bus.pins();
    timing = Edges.of(pacing, sheet);
    cycle = pacing.time(sheetCycle);
    step = pacing.step();
    lead = pacing.lead();
    clockStrobes = bus.hasClockedStrobes();
    clockWaits = Throttle.of(bus).waitsOnClock();
    strobes = 8 / pins.dataSignals().size();
    banks =
        (int)
            pins.dataSignals().stream()
                .map(one -> pins.lines().getOrDefault(one, 0) / 8)
                .distinct()
                .count();
  }

  @Override
  public int measured() {
    return step.usual();
  }

  @Override
  public int most() {
    return step.most();
  }

  @Override
  public int firstWriteEnds(ScanWindow window) {
    return start(window, clockStrobes ? period() : FINE_PERIOD) + writeNanos();
  }

  @Override
  public int writeNanos() {
    if (clockStrobes) {
      int hold = step.countIn(timing.dataHold() - step.least() / 2);
      int filling = step.countIn(cycle - lead.least() - period() / 2 * 2);
      return strobes * (period() + 1 + lead.most() + Math.max(hold + banks, filling) * step.most());
    }
    int active = Math.max(step.countIn(timing.pulse()), 1);
    int data =
        Math.max(step.countIn(timing.dataHold()), 1)
            + banks
            - 1
            + Math.max(step.countIn(timing.dataSetup()) - active, 1);
    int idle = Math.max(data, step.countIn(timing.recovery()));
    return strobes * (Math.max(active + idle, step.countIn(cycle)) * step.most() + clockExtra());
  }

  @Override
  public int firstReadEnds(ScanWindow window) {
    return start(window, FINE_PERIOD) + readNanos();
  }

  @Override
  public int readNanos() {
    int active =
        Math.max(
            step.countIn(timing.access() - step.least() / 2) + 1, step.countIn(timing.pulse()));
    int idle = Math.max(step.countIn(timing.recovery()), 1);
    int commands = Math.max(active + idle, step.countIn(cycle));
    return strobes * (commands * step.most() + banks * UNTIMED + clockExtra());
  }

  /** Returns the period of clocked strobes, as the shim chooses it after a gate. */
  private int period() {
    int shortest = Math.max(2 * Math.max(timing.pulse(), timing.recovery()), timing.dataSetup());
    return Step.clockPeriod(Math.max(shortest, cycle - step.least() - lead.least()));
  }

  /** Returns what the clock may add to a cycle of pin strobes, if it fills the longer pauses. */
  private int clockExtra() {
    int pause = Math.max(cycle, Math.max(timing.pulse(), timing.access())) - 2 * step.least();
    return clockWaits && pause > 0 ? (clockStrobes ? 1 : 2) * overshoot(pause, FINE_PERIOD) : 0;
  }

  /** Returns the latest that the commands for the first strobe begin. */
  private int start(ScanWindow window, int period) {
    int commands =
        CONTROL_COMMANDS
            + extraSteps(Math.max(timing.addressHold(), timing.release()))
            + 2 * extraSteps(Math.max(timing.addressSetup(), timing.selectSetup()));
    if (!clockWaits) {
      return UNTIMED + (step.countIn(window.opens()) + commands) * step.most();
    }
    int wait = window.opens() - commands * step.least();
    return UNTIMED + commands * step.most() + Math.max(wait, 0) + overshoot(window.opens(), period);
  }

  /** Returns the most by which a wait that may use the clock lasts longer than was asked. */
  private int overshoot(int nanos, int period) {
    int pulse = period > COARSEST_PERIOD ? FINE_PERIOD : period;
    int untimed = (nanos > MOST_SHORT_PULSES * pulse ? 1 : 0) + (pulse == period ? 0 : 2);
    int leads = Math.min(1 + nanos / (8 * pulse), MOST_SHORT_PULSES / 8);
    // The shim pads with pin commands where they are usually quicker than the clock.
    int pads = 0;
    while (pads < Math.min(MOST_PADS, step.countIn(nanos))
        && (pads + 1) * step.usual()
            <= lead.usual() + Math.max(pulse, (pads + 1) * step.least() - lead.least())) {
      pads++;
    }
    return untimed * UNTIMED
        + leads * (lead.most() - lead.least())
        + Math.max(pulse, step.least())
        + pads * (step.most() - step.least());
  }

  /** Returns the pin commands that a time needs besides the one that ends it. */
  private int extraSteps(int nanos) {
    return step.countIn(nanos - step.least());
  }
}
