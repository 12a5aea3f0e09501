package org.lcdbus.bus.internal.timing;

import java.util.Arrays;
import java.util.Locale;
import org.lcdbus.wiring.Link;

/**
 * Finds a step's time well enough to shorten strobes by it. Whatever holds the host or USB up makes
 * a step look longer, which is the dangerous side, so each figure is checked.
 */
public final class StepMeter {
  private static final int FEW = 1;
  private static final int MORE = 9;
  private static final int ROUNDS = 7;

  /** The longer batch is then one USB transfer, with no gap to be taken for pin commands. */
  private static final int USB_GROUPS = 2000;

  /** Short, so that the best run has met no interrupt. */
  private static final int PORT_GROUPS = 25;

  private static final int FIRST_PAUSE = 2_000;

  /** Enough for a full-speed hub, which carries about 1 MB/s. */
  private static final int LAST_PAUSE = 32_000;

  private static final double USB_SPREAD = 0.1;
  private static final double PORT_SPREAD = 0.25;
  private static final double PACE_TOLERANCE = 0.1;

  /** Times groups of steps, each with a pause after it. */
  interface Timer {
    long nanos(int groups, int steps, int pause);
  }

  private final Link link;
  private final boolean hasClock;
  private final Timer timer;

  StepMeter(Link link, boolean hasClock, Timer timer) {
    this.link = link;
    this.hasClock = hasClock;
    this.timer = timer;
  }

  /** Takes a bus with nothing queued. */
  public static StepMeter of(Throttle.Holder bus) {
    Stopwatch stopwatch = new Stopwatch(bus);
    Throttle throttle = Throttle.of(bus);
    return new StepMeter(throttle.pins().link(), throttle.canHideClock(), stopwatch::idleNanos);
  }

  /** Measures several times, and rejects a figure that does not repeat. */
  public StepTime measure() {
    return run(ROUNDS);
  }

  /** Measures once. */
  StepTime glance() {
    return run(1);
  }

  private StepTime run(int rounds) {
    if (link == Link.PARPORT) {
      double[] times = sorted(rounds, PORT_GROUPS, 0);
      return steady(times[0], times[rounds / 2], PORT_SPREAD);
    }
    if (!hasClock) {
      return StepTime.unreliable(
          once(USB_GROUPS, 0), "this wiring leaves no clock to tell pin commands from USB's speed");
    }
    for (int pause = FIRST_PAUSE; pause <= LAST_PAUSE; pause *= 4) {
      if (clockSetsThePace(pause)) {
        double[] times = sorted(rounds, USB_GROUPS, pause);
        int outliers = rounds / 4;
        return steady(times[outliers], times[rounds - 1 - outliers], USB_SPREAD);
      }
    }
    return StepTime.unreliable(
        once(USB_GROUPS, FIRST_PAUSE), "USB set the pace even at the slowest clock");
  }

  /** If the chip is waiting for USB, a longer pause fills that wait and adds less than itself. */
  private boolean clockSetsThePace(int pause) {
    double added =
        (double) (timer.nanos(USB_GROUPS, MORE, 2 * pause) - timer.nanos(USB_GROUPS, MORE, pause))
            / USB_GROUPS;
    // What is missing here would be taken for pin commands, so a long pause gets no more slack.
    return Math.abs(added - pause) <= PACE_TOLERANCE * FIRST_PAUSE;
  }

  private double[] sorted(int rounds, int groups, int pause) {
    double[] times = new double[rounds];
    Arrays.setAll(times, unused -> once(groups, pause));
    Arrays.sort(times);
    return times;
  }

  private double once(int groups, int pause) {
    long few = timer.nanos(groups, FEW, pause);
    return (double) (timer.nanos(groups, MORE, pause) - few) / (groups * (MORE - FEW));
  }

  /** Takes the low end as the figure, which errs towards longer strobes. */
  private StepTime steady(double low, double high, double spread) {
    return high - low > spread * Math.abs(low)
        ? StepTime.unreliable(
            low,
            String.format(Locale.ROOT, "the timing was unsteady, from %.0f to %.0f ns", low, high))
        : StepTime.of(link, low);
  }
}
