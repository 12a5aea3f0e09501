package org.lcdbus.bus.internal.timing;

import java.util.Optional;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Signal;

/** What a cable has on an FT232H's AD0, the only pin that the chip's clock can pulse. */
public final class ClockLine {
  private final PinMap pins;
  private final boolean exists;
  private final Optional<Signal> signal;

  public ClockLine(PinMap pins) {
    this.pins = pins;
    this.exists = pins.link() == Link.FT232H;
    this.signal =
        pins.lines().keySet().stream()
            .filter(each -> pins.lines().getOrDefault(each, -1) == 0)
            .findFirst();
  }

  /** Tells whether the clock can make the write strobes. */
  public boolean isWriteStrobe() {
    return exists && signal.filter(each -> each == Signal.WR || each == Signal.E).isPresent();
  }

  /** Tells whether the clock can time the waits between strobes. */
  boolean canTimeWaits() {
    return exists && (isWriteStrobe() ? pins.has(Signal.CS) : signal.isEmpty());
  }

  /**
   * Tells whether the clock can run unseen by the module. This is the shim's rule for {@code
   * LCDBUS_EXERCISE}: a control line is hidden by /CS, or else must rest high.
   */
  boolean canHidePulses(boolean backlightOn) {
    return exists
        && signal
            .map(
                each ->
                    switch (each) {
                      case WR, RD -> pins.has(Signal.CS) || !pins.isInverted(each);
                      case E, E2 -> pins.has(Signal.CS) || pins.isInverted(each);
                      case CS, RES -> !pins.isInverted(each);
                      case BACKLIGHT -> backlightOn && !pins.isInverted(each);
                      case RW -> pins.isInverted(each);
                      default -> true;
                    })
            .orElse(true);
  }
}
