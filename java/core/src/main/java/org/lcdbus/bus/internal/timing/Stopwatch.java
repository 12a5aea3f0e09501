package org.lcdbus.bus.internal.timing;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.lcdbus.bus.internal.shim.Exercise;
import org.lcdbus.bus.internal.shim.Shim;
import org.lcdbus.wiring.Link;

/**
 * Times things on a link. Each figure is the difference between a long batch and a short one, which
 * cancels the round trip, and each batch counts by its best run, which cancels a busy host.
 */
public final class Stopwatch {
  private static final int RUNS = 3;
  private static final int FEW = 1;
  private static final int MORE = 9;

  private static final int PORT_GROUPS = 100;
  private static final int MOST_LINE_RUNS = 12;
  private static final int FEW_LINES = 10;
  private static final int MORE_LINES = 210;

  private static final int PORT_LINES = 16;
  private static final int PORT_RUNS = 21;

  private final Throttle throttle;

  /** Takes a bus with nothing queued. */
  public Stopwatch(Throttle.Holder bus) {
    this.throttle = Throttle.of(bus);
  }

  /** Returns the time of a port access that moves no line. */
  public double accessNanos() {
    long few = idleNanos(PORT_GROUPS, FEW, 0);
    return (double) (idleNanos(PORT_GROUPS, MORE, 0) - few) / (PORT_GROUPS * (MORE - FEW));
  }

  /** Returns the time of a batch of groups of steps. An FT232H's clock puts a pause after each. */
  long idleNanos(int groups, int steps, int pause) {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      best =
          Math.min(
              best,
              throttle.pins().link() == Link.FT232H
                  ? throttle.exercise(new Exercise(steps, 0, pause > 0 ? 1 : 0, pause), groups)
                  : portIdleNanos(groups * steps));
    }
    return best;
  }

  private long portIdleNanos(int steps) {
    throttle.batch().idle(steps);
    long start = throttle.now(); // not the last flush: queueing takes time too
    throttle.flush();
    return throttle.shim().get(Shim.Count.NOW) - start;
  }

  /**
   * Returns the time from one opening of a gate to the next, unless the host is too busy to tell.
   */
  public OptionalDouble lineNanos(Runnable queueGate, int expected) {
    if (throttle.pins().link() == Link.PARPORT) {
      return OptionalDouble.of(portLineNanos(queueGate));
    }
    long[] few = new long[MOST_LINE_RUNS];
    long[] more = new long[MOST_LINE_RUNS];
    for (int runs = 1; runs <= MOST_LINE_RUNS; runs++) {
      few[runs - 1] = usbLinesNanos(queueGate, FEW_LINES);
      if (!throttle.adapterTimes().hostCanTime()) {
        break; // that run has at least shown that the gate opens
      }
      more[runs - 1] = usbLinesNanos(queueGate, MORE_LINES);
      Arrays.sort(few, 0, runs);
      Arrays.sort(more, 0, runs);
      // A run starts anywhere within a line.
      if (runs >= RUNS
          && Math.max(few[1] - few[0], more[1] - more[0]) <= AdapterTimer.JITTER + 2L * expected) {
        return OptionalDouble.of((double) (more[0] - few[0]) / (MORE_LINES - FEW_LINES));
      }
    }
    return OptionalDouble.empty();
  }

  private long usbLinesNanos(Runnable queueGate, int lines) {
    for (int i = 0; i < lines; i++) {
      queueGate.run();
    }
    throttle.flush();
    return throttle.shim().get(Shim.Count.TRIP_NANOS);
  }

  /**
   * A pause in the host makes a port miss lines, and few long runs escape one. So this takes short
   * runs, each from the edge that ended the last, and believes the quicker ones.
   */
  private double portLineNanos(Runnable queueGate) {
    long[] runs = new long[PORT_RUNS];
    for (int run = 0; run < runs.length; run++) {
      long start = throttle.shim().get(Shim.Count.NOW);
      for (int i = 0; i < PORT_LINES; i++) {
        queueGate.run();
      }
      throttle.flush();
      runs[run] = throttle.shim().get(Shim.Count.NOW) - start;
    }
    Arrays.sort(runs);
    return (double) runs[runs.length / 4] / PORT_LINES;
  }
}
