package org.lcdbus.bus.internal.shim;

import org.lcdbus.wiring.Link;

/**
 * How long a port access or one of an FT232H's commands takes, in nanoseconds.
 *
 * @param least what the timing relies on
 * @param usual what costs are estimated with
 * @param most what gated bursts are sized by
 */
public record Step(int least, int usual, int most) {
  /** The slowest that anyone has reported of an FT232H's commands. */
  public static final int SLOWEST_COMMAND = 550;

  /** An FT232H's pin command, as logic analysers have captured it: 12 clocks of 60 MHz. */
  public static final Step CAPTURED = new Step(200, 200, 200);

  /** The time before the pulses of a short clocking command, as captured: 7 such clocks. */
  public static final Step CAPTURED_LEAD = new Step(116, 117, 117);

  /** That time on an adapter which has not been timed. */
  public static final Step UNTIMED_LEAD = new Step(0, 117, SLOWEST_COMMAND);

  /** Returns what any link of this kind is taken to do until it has been timed. */
  public static Step of(Link link) {
    return link == Link.PARPORT ? new Step(100, 1000, 1000) : new Step(50, 200, SLOWEST_COMMAND);
  }

  /** Returns how many steps surely fill a time. */
  public int countIn(int nanos) {
    return (Math.max(nanos, 0) + least - 1) / least;
  }

  /** Rounds a time up to what an FT232H's clock can count: thirtieths of a microsecond. */
  public static int clockPeriod(int nanos) {
    return (nanos * 3 + 99) / 100 * 100 / 3;
  }
}
