package org.lcdbus.bus;

import java.util.ServiceLoader;
import org.lcdbus.bus.internal.shim.Owner;
import org.lcdbus.bus.internal.shim.Shim;
import org.lcdbus.bus.internal.shim.SimulatorProvider;
import org.lcdbus.bus.internal.shim.VirtualHardware;
import org.lcdbus.bus.internal.timing.AdapterTimer;
import org.lcdbus.bus.internal.timing.AdapterTimes;
import org.lcdbus.bus.internal.timing.ClockLine;
import org.lcdbus.bus.internal.timing.HeldDevice;
import org.lcdbus.bus.internal.timing.Throttle;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Signal;

/** Claims the device of a connection, and then times it. */
final class Opener {
  private Opener() {}

  /** Refuses what the connection cannot do before any pin moves. */
  static Throttle claim(Connection connection, BusTiming timing) {
    connection.claim().ifPresent(claim -> claim.requireFits(connection.device()));
    PinMap pins = connection.pins();
    if (!connection.backlight() && !pins.has(Signal.BACKLIGHT)) {
      throw new InputException(
          "wiring "
              + connection.wiring()
              + " has no backlight line; use a wiring that has one, or add 'backlight' to a wiring file");
    }
    boolean clocked = startsClocked(connection.strobes(), pins);
    int[] sheet = {
      timing.addressSetup(),
      timing.selectSetup(),
      timing.addressHold(),
      timing.pulse(),
      timing.recovery(),
      timing.dataSetup(),
      timing.dataHold(),
      timing.access(),
      timing.release()
    };
    return new Throttle(
        new Owner("the bus to " + connection),
        times -> open(connection, pins, times),
        shim -> close(connection, pins, shim),
        pins,
        sheet,
        connection.margin(),
        clocked,
        connection.backlight());
  }

  /** Times an FT232H's commands, and checks any calibration against the link. */
  static void time(Connection connection, Throttle.Holder bus) {
    Throttle throttle = Throttle.of(bus);
    if (throttle.pins().link() == Link.FT232H) {
      AdapterTimes times =
          connection.address().isNull()
              ? AdapterTimes.CAPTURED
              : connection
                  .held()
                  .flatMap(HeldDevice::times)
                  .orElseGet(() -> AdapterTimer.measure(throttle));
      connection.held().ifPresent(held -> held.remember(times));
      throttle.useAdapterTimes(times);
      times
          .whyUnreliable()
          .map(why -> " could not be timed, as " + why + "; the bus runs at safe, slower figures")
          .ifPresent(text -> connection.notices().accept(connection.device() + text));
    }
    connection
        .claim()
        .map(claim -> claim.check(connection.device(), bus, connection.notices()))
        .ifPresent(step -> throttle.pace(throttle.pacing().withStep(step)));
  }

  private static Shim open(Connection connection, PinMap pins, int[] timing) {
    return connection
        .held()
        .map(held -> held.lend(timing))
        .orElseGet(
            () ->
                new Shim(
                    connection.chooseDevice(),
                    connection.isSimulated() ? simulate(connection) : null,
                    pins,
                    timing,
                    connection.backlight()));
  }

  /** Opening finds out whether a port can read, and one faulty module must not settle that. */
  private static void close(Connection connection, PinMap pins, Shim shim) {
    connection
        .held()
        .filter(held -> shim.canRead() || pins.whyWriteOnly().isPresent())
        .ifPresentOrElse(held -> held.takeBack(shim), shim::close);
  }

  /** Clocked strobes are used unasked only if they can be read back. Clocked delays always are. */
  private static boolean startsClocked(Strobes strobes, PinMap pins) {
    boolean strobeOnClock = new ClockLine(pins).isWriteStrobe();
    if (strobes == Strobes.CLOCKED && !strobeOnClock) {
      throw new InputException(
          "clocked strobes need an FT232H with /WR or E on AD0; use auto or pins for the strobes");
    }
    return switch (strobes) {
      case CLOCKED -> true;
      case PINS -> false;
      case AUTO -> !strobeOnClock || pins.whyWriteOnly().isEmpty();
    };
  }

  private static VirtualHardware simulate(Connection connection) {
    return ServiceLoader.load(SimulatorProvider.class, Opener.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new DeviceException(
                    connection.device()
                        + " needs the simulator; add lcdbus-simulator to the class path"))
        .connect(connection.device(), connection.module(), connection.pins());
  }
}
