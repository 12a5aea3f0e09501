package org.lcdbus.bus.internal.timing;

import org.lcdbus.bus.internal.shim.Step;

/**
 * How a bus turns a data sheet's times into its own.
 *
 * @param step what a port access or a pin command is taken to last
 * @param lead what an FT232H is taken to spend before the pulses of a short clocking command
 * @param margin per cent to add to every time; below 0 only while a cable is being tried
 */
public record Pacing(Step step, Step lead, int margin) {
  public static final int MOST_MARGIN = 1000;

  /** A cable delays every edge alike, so a time that the sheet gives as 0 must grow too. */
  private static final int SHORTEST_BASE = 100;

  /** The longest time that the shim takes. */
  private static final int LONGEST = 1_000_000;

  public Pacing withMargin(int percent) {
    return new Pacing(step, lead, percent);
  }

  public Pacing withStep(Step other) {
    return new Pacing(other, lead, margin);
  }

  /** Returns a time with the margin. One that the shim would refuse stays as it is. */
  public int time(int nanos) {
    if (margin == 0 || nanos < 0 || nanos > LONGEST) {
      return nanos;
    }
    if (margin < 0) {
      return Math.max(Math.min(nanos, 1), nanos + nanos * margin / 100); // a wait stays a wait
    }
    return Math.min(LONGEST, nanos + (Math.max(nanos, SHORTEST_BASE) * margin + 99) / 100);
  }

  /** Returns the release time with the margin. Cutting it would let both ends drive the bus. */
  public int release(int nanos) {
    return Math.max(nanos, time(nanos));
  }
}
