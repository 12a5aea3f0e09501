package org.lcdbus.bus.internal.timing;

import java.util.Optional;
import org.lcdbus.bus.internal.shim.Step;
import org.lcdbus.wiring.Link;

/**
 * What an FT232H's commands take.
 *
 * @param step a pin command
 * @param lead a short clocking command, before its pulses
 * @param hostCanTime false if the host failed to time pulses of a known length
 * @param whyUnreliable why the least times are only the safe ones
 */
public record AdapterTimes(
    Step step, Step lead, boolean hostCanTime, Optional<String> whyUnreliable) {
  /** The times of the chips that were captured. */
  public static final AdapterTimes CAPTURED =
      new AdapterTimes(Step.CAPTURED, Step.CAPTURED_LEAD, true, Optional.empty());

  /** Returns figures that are safe on any adapter. */
  public static AdapterTimes untimed(boolean hostCanTime, String why) {
    return new AdapterTimes(Step.of(Link.FT232H), Step.UNTIMED_LEAD, hostCanTime, Optional.of(why));
  }
}
