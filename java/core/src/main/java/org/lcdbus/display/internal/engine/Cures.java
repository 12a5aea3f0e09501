package org.lcdbus.display.internal.engine;

import org.lcdbus.bus.Connection;
import org.lcdbus.wiring.BusStyle;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Signal;
import org.lcdbus.wiring.Wiring;

/**
 * What to try when a module gives wrong answers or none. Those symptoms do not tell their causes
 * apart, so every command and every engine gives this same list.
 */
public final class Cures {
  /** Begins a symptom of a second chip. The first has answered, so R/W is wired. */
  public static final String ON_SECOND_CHIP = "on E2, ";

  private static final String SELF_TEST = ". 'lcdbus selftest' can name a faulty line";

  private Cures() {}

  /** Returns the cures as sentences, without a last full stop. */
  public static String of(Connection connection) {
    return afterSelfTest(connection) + SELF_TEST;
  }

  /** Leaves out any cure that the symptom rules out. */
  static String of(Connection connection, String symptom) {
    return symptom.startsWith(ON_SECOND_CHIP) ? checks(connection) + SELF_TEST : of(connection);
  }

  /** Returns the cures but the self-test, which has been run. */
  public static String afterSelfTest(Connection connection) {
    PinMap pins = connection.pins();
    return checks(connection) + (pins.has(Signal.RW) ? ". " + tiedLow(pins) : "");
  }

  private static String checks(Connection connection) {
    PinMap pins = connection.pins();
    String bus =
        pins.style() == BusStyle.CHARACTER
            ? ""
            : ", and that it is set to the " + pins.style() + " bus";
    return String.format(
        "Check its power, its clock (--osc) and the cable (wiring %s; a long one may need --margin)%s",
        connection.wiring(), bus);
  }

  /** Many cables have the pin for R/W but leave it unsoldered, which no wiring's name reveals. */
  private static String tiedLow(PinMap pins) {
    return "If the module's R/W is tied low, the module took each read for a write: use "
        + Wiring.builtIn().stream()
            .filter(wiring -> wiring.name().endsWith("-write-only"))
            .filter(wiring -> wiring.maps().stream().anyMatch(map -> isWriteOnlyTwin(pins, map)))
            .findFirst()
            .map(wiring -> "wiring " + wiring)
            .orElse("a wiring file with no R/W line");
  }

  private static boolean isWriteOnlyTwin(PinMap pins, PinMap other) {
    return other.link() == pins.link()
        && other.style() == pins.style()
        && !other.has(Signal.RW)
        && pins.lines().entrySet().stream()
            .filter(wire -> wire.getKey() != Signal.RW)
            .allMatch(
                wire ->
                    other.lines().entrySet().contains(wire)
                        && other.isInverted(wire.getKey()) == pins.isInverted(wire.getKey()));
  }
}
