package org.lcdbus.display.internal.engine;

import java.util.Optional;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.error.InputException;
import org.lcdbus.module.Controller;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Signal;

/** Chooses which write policy a connection gets, before its device is opened. */
public final class Policies {
  private Policies() {}

  /** Returns the policy to use, which is never FLICKER_FREE, or explains why it cannot be had. */
  public static WritePolicy choose(Connection connection) {
    WritePolicy asked = connection.writePolicy();
    Controller chip = connection.module().controller();
    WritePolicy clean = EngineFamily.of(connection.module()).flickerFreePolicy();
    WritePolicy policy = asked == WritePolicy.FLICKER_FREE ? clean : asked;
    if (policy != WritePolicy.IMMEDIATE && clean == WritePolicy.IMMEDIATE) {
      throw new InputException(
          "the " + chip + " shows no snow, and has no " + policy + " policy; leave the policy out");
    }
    if (policy == WritePolicy.SCAN_PAUSED && clean != policy) {
      throw new InputException("only an RA8806A can pause its scan; use the gated policy");
    }
    Optional<String> obstacle =
        policy == WritePolicy.GATED ? whyNoGate(connection) : Optional.empty();
    if (obstacle.isPresent()) {
      throw refusal(connection, obstacle.get());
    }
    return policy;
  }

  /** Says why a connection's flicker-free policy is the one that {@link #choose} gives. */
  public static String whyChosen(Connection connection) {
    Controller chip = connection.module().controller();
    return switch (EngineFamily.of(connection.module()).flickerFreePolicy()) {
      case SCAN_PAUSED ->
          "the "
              + chip
              + " holds its scan for each byte of a picture, which costs the bus nothing; text is "
              + (whyNoGate(connection).isEmpty()
                  ? "gated by the scan"
                  : "drawn with the glass off, as this cable cannot follow the scan");
      case GATED -> "the " + chip + " cannot hold its scan, so writes go between its lines";
      default -> "the " + chip + " shows no snow";
    };
  }

  /** Says that there is no gate, and what to do in its place. */
  public static InputException refusal(Connection connection, String obstacle) {
    return new InputException(
        String.format(
            "%s %s: %s. The blanked policy has no snow either, but blinks",
            connection.module(),
            connection.writePolicy() == WritePolicy.FLICKER_FREE
                ? "has no flicker-free policy here, as its writes must be gated by the scan"
                : "cannot be gated here",
            obstacle));
  }

  /** Says why a cable cannot follow the scan, if so, and how to correct that. */
  public static Optional<String> whyNoGate(Connection connection) {
    PinMap pins = connection.pins();
    boolean hasBusyPin = EngineFamily.of(connection.module()).hasBusyPin();
    boolean usb = pins.link() == Link.FT232H;
    if (usb && !pins.has(Signal.SENSE)) {
      return Optional.of(
          String.format(
              "an FT232H can see the gap between scan lines only on a sense wire, which wiring %s lacks; join AD5 to %s and use wiring standard-sense",
              connection.wiring(), hasBusyPin ? "BUSY" : "DB6"));
    }
    return (usb && hasBusyPin)
        ? Optional.empty()
        : pins.whyWriteOnly()
            .map(
                reason ->
                    "wiring "
                        + connection.wiring()
                        + " cannot read the status flag ("
                        + reason
                        + "); use a wiring that can read");
  }
}
