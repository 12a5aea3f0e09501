package org.lcdbus.bus.internal.timing;

import java.util.Optional;
import org.lcdbus.wiring.Link;

/**
 * How long a port access or a pin command was found to take.
 *
 * @param whyUnreliable why the figure must not be relied on
 */
public record StepTime(int nanos, Optional<String> whyUnreliable) {
  /** Half of this is the least step that the shim takes. */
  public static final int SHORTEST = 20;

  /** Returns several times the slowest step that anyone has reported. */
  public static int longest(Link link) {
    return link == Link.PARPORT ? 20_000 : 2_000;
  }

  static StepTime unreliable(double nanos, String why) {
    return new StepTime((int) Math.round(nanos), Optional.of(why));
  }

  static StepTime of(Link link, double nanos) {
    long whole = Math.round(nanos);
    return whole < SHORTEST || whole > longest(link)
        ? unreliable(nanos, "no such link takes " + whole + " ns")
        : new StepTime((int) whole, Optional.empty());
  }
}
