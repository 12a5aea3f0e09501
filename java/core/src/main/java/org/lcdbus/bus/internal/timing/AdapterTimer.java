package org.lcdbus.bus.internal.timing;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.lcdbus.bus.internal.shim.Exercise;
import org.lcdbus.bus.internal.shim.Step;
import org.lcdbus.wiring.Link;

/**
 * Times an FT232H's commands as a bus opens, in about 16 ms on a quiet host.
 *
 * <p>Whatever holds the host or USB up makes a command look longer, and relying on that would
 * shorten the module's minimum times. So the result is never more than captures of real chips show,
 * and it has to pass three checks: pulses of a known length must measure as that length, runs of
 * two lengths must agree, and pin commands must take as long between pulses as they do back to
 * back, where USB might set their pace.
 */
public final class AdapterTimer {
  /** A USB microframe, by which a round trip may vary on an idle host. */
  static final int JITTER = 125_000;

  private static final int AGREEMENT = JITTER / 2;

  /** Long enough for the jitter to be less than one clock of the adapter for each command. */
  private static final int RUN_NANOS = 1_700_000;

  private static final int PILOT_GROUPS = 400;
  private static final int BUSY_ROUNDS = 4;
  private static final int MOST_ROUNDS = 10;

  /** Every command takes a whole number of periods of 60 MHz. */
  private static final double CLOCK = 50 / 3.0;

  /** Added to the most times, for drift. */
  private static final double SPARE = 1.05;

  /** USB brings no quicker pin commands than this, and the safe figures cost them little. */
  private static final int QUICK = 100;

  /** Runs groups of commands, and returns the time from sending them until they have run. */
  public interface Trip {
    long nanos(Exercise group, int groups);
  }

  private enum Kind {
    KNOWN(0, 0, 8_000, 100),
    LOW(1, 0, 0, 0),
    HIGH(0, 1, 0, 0),
    PULSE(0, 0, 1, 100),
    MIXED(4, 4, 8, 200);

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    final Exercise group;

    Kind(int lowSets, int highSets, int pulses, int period) {
      group = new Exercise(lowSets, highSets, pulses, period);
    }

    int clocked() {
      return group.pulses() * group.period();
    }
  }

  private final Trip trip;
  private final Map<Kind, Runs> runs = new EnumMap<>(Kind.class);
  private final Map<Kind, Long> pilots = new EnumMap<>(Kind.class);

  /** The quickest round trip with nothing in it. */
  private long overhead = Long.MAX_VALUE;

  private AdapterTimer(Trip trip) {
    this.trip = trip;
  }

  /** Times the adapter of a bus that has just opened, if its wiring allows that. */
  public static AdapterTimes measure(Throttle throttle) {
    return throttle.canHideClock()
        ? measure(throttle::exercise)
        : AdapterTimes.untimed(
            true, "this wiring has a control line on AD0, the adapter's clock pin");
  }

  /** Takes a way to run commands whose pulses the module cannot see. */
  public static AdapterTimes measure(Trip trip) {
    return new AdapterTimer(trip).measure();
  }

  private AdapterTimes measure() {
    for (Kind kind : new Kind[] {Kind.LOW, Kind.HIGH, Kind.PULSE}) {
      pilots.put(kind, trip.nanos(kind.group, PILOT_GROUPS));
    }
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      runAll(1);
      runAll(2);
      if (runsOf(Kind.KNOWN).each(0) < 0.9 * Kind.KNOWN.clocked()) {
        return AdapterTimes.untimed(false, "the adapter's clock and the host's disagree");
      }
      if (isSteady() && (isQuiet() || round >= BUSY_ROUNDS)) {
        return conclude();
      }
    }
    return safe(false, "the host is too busy");
  }

  private void runAll(int divisor) {
    overhead = Math.min(overhead, trip.nanos(Kind.LOW.group, 1));
    for (Kind kind : Kind.values()) {
      int groups = Math.max(1, (int) (RUN_NANOS / expected(kind)) / divisor);
      runs.computeIfAbsent(kind, unused -> new Runs()).add(groups, trip.nanos(kind.group, groups));
    }
  }

  /** Returns what a group should take, to size a run by. */
  private double expected(Kind kind) {
    if (kind == Kind.KNOWN) {
      return kind.clocked();
    }
    if (kind == Kind.MIXED) {
      return 4 * (expected(Kind.LOW) + expected(Kind.HIGH)) + lead() + kind.clocked();
    }
    double pilot = (double) (pilots.getOrDefault(kind, 0L) - overhead) / PILOT_GROUPS;
    double best = runs.containsKey(kind) ? each(kind) : pilot;
    return Math.max(QUICK, Math.min(best, kind.clocked() + Step.SLOWEST_COMMAND));
  }

  private boolean isSteady() {
    return Math.abs(knownError()) <= JITTER
        && runs.values().stream().allMatch(one -> one.isConfirmed(overhead, AGREEMENT))
        && mixedGain() * 8 * groups(Kind.MIXED) >= -JITTER;
  }

  private boolean isQuiet() {
    return Math.abs(knownError()) <= AGREEMENT
        && runs.values().stream().allMatch(one -> one.worstExcess(overhead) <= JITTER);
  }

  private AdapterTimes conclude() {
    double quicker = Math.min(each(Kind.LOW), each(Kind.HIGH));
    if (quicker < QUICK) {
      return new AdapterTimes(step(Step.of(Link.FT232H).least()), lead(0), true, Optional.empty());
    }
    if (mixedGain() * 8 * groups(Kind.MIXED) > JITTER) {
      return safe(true, "USB brings commands more slowly than the chip runs them");
    }
    // If one kind of pin command had to wait for USB, the mix gained half of that wait for each.
    double waited = 2 * Math.max(mixedGain() - 0.5, 0);
    double least = Math.min(least(Kind.LOW, waited), least(Kind.HIGH, waited));
    // A pulse is two bytes to a pin command's three, so USB kept up if they come less densely.
    boolean pulsesKeptUp = each(Kind.PULSE) / 2 >= 1.2 * quicker / 3;
    return new AdapterTimes(
        step((int) Math.min(least, Step.CAPTURED.least())),
        lead(
            pulsesKeptUp
                ? (int)
                    Math.min(
                        least(Kind.PULSE, waited + (isQuiet() ? 0 : error(Kind.PULSE))),
                        Step.CAPTURED_LEAD.least())
                : 0),
        true,
        Optional.empty());
  }

  /** Even a disturbed run shows the most that a command can take. */
  private AdapterTimes safe(boolean hostCanTime, String why) {
    Step step = Step.of(Link.FT232H);
    double most = Math.max(ceiling(Kind.LOW), ceiling(Kind.HIGH));
    return new AdapterTimes(
        new Step(step.least(), step.usual(), Math.max(step.usual(), spared(most))),
        new Step(
            0,
            Step.UNTIMED_LEAD.usual(),
            Math.max(Step.UNTIMED_LEAD.usual(), spared(ceiling(Kind.PULSE)))),
        hostCanTime,
        Optional.of(why));
  }

  private double ceiling(Kind kind) {
    return Math.min(runsOf(kind).each(0) - kind.clocked(), Step.SLOWEST_COMMAND);
  }

  /** The step is even, as the pins move half way through it. */
  private Step step(int least) {
    return new Step(
        Math.max(least / 2 * 2, Step.of(Link.FT232H).least()),
        (int) Math.round(Math.max(each(Kind.LOW), each(Kind.HIGH))),
        spared(Math.max(most(Kind.LOW), most(Kind.HIGH))));
  }

  private Step lead(int least) {
    return new Step(Math.max(least, 0), (int) Math.round(lead()), spared(most(Kind.PULSE)));
  }

  /** On a quiet host, the whole number of clocks that is within the error is the true time. */
  private double least(Kind kind, double waited) {
    double measured = each(kind) - kind.clocked() - waited;
    double low = measured - error(kind);
    return isQuiet() ? Math.min(measured + 0.2, Math.ceil(low / CLOCK) * CLOCK + 0.01) : low;
  }

  private double most(Kind kind) {
    double measured = each(kind) - kind.clocked();
    double high = measured + error(kind);
    return isQuiet() ? Math.max(measured, Math.floor(high / CLOCK) * CLOCK) : high;
  }

  private double error(Kind kind) {
    return (JITTER + (isQuiet() ? 0 : Math.abs(knownError()))) / groups(kind);
  }

  /** Returns by how much the known pulses were misjudged. */
  private double knownError() {
    return (each(Kind.KNOWN) - Kind.KNOWN.clocked()) * groups(Kind.KNOWN);
  }

  /** Returns how much quicker a pin command is among pulses than among its like. */
  private double mixedGain() {
    double among = (each(Kind.MIXED) - Kind.MIXED.clocked() - lead()) / 8;
    return (each(Kind.LOW) + each(Kind.HIGH)) / 2 - among;
  }

  private double lead() {
    return Math.max(each(Kind.PULSE) - Kind.PULSE.clocked(), 0);
  }

  private double each(Kind kind) {
    return runsOf(kind).each(overhead);
  }

  private double groups(Kind kind) {
    return runsOf(kind).longestAgreeing(overhead, AGREEMENT);
  }

  private Runs runsOf(Kind kind) {
    return runs.computeIfAbsent(kind, unused -> new Runs());
  }

  private static int spared(double nanos) {
    return (int) Math.ceil(Math.max(nanos, 0) * SPARE);
  }
}
