package org.lcdbus.cli.device;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.server.common.StandIn;
import org.lcdbus.sim.Simulator;
import org.lcdbus.wiring.Signal;

/** A module on a device, checked as far as can be without opening it. */
public record Target(Connection connection) {
  public boolean simulated() {
    return connection.isSimulated();
  }

  /** Says where the times of a run come from. */
  public String timing() {
    return simulated() ? "modelled" : "measured";
  }

  public ModuleSpec module() {
    return connection.module();
  }

  public String device() {
    return connection.device();
  }

  /** Returns the connection to open, which reaches the simulator if there is one. */
  public Connection connect(@Nullable Simulator simulator, Printer printer) {
    if (simulator != null) {
      printer.alias(simulator.address(), device());
    }
    return connection
        .withDevice(simulator == null ? device() : simulator.address())
        .withNotices(printer::notice);
  }

  /** Opens a simulator in its place, so that the engine refuses whatever it would refuse later. */
  public TextDisplay rehearsal() {
    // Only flipping changes what fits in the module.
    boolean flips = connection.writePolicy() == WritePolicy.FLIP;
    Connection standIn = StandIn.of(connection);
    return Lcd.text(flips ? standIn.withWritePolicy(WritePolicy.FLIP) : standIn);
  }

  /** Refuses a cable that cannot switch the backlight. */
  public void requireBacklight() {
    if (!connection.pins().has(Signal.BACKLIGHT)) {
      throw new InputException(
          "wiring "
              + connection.wiring()
              + " has no backlight line on this link; use a wiring that has one, or add 'backlight' to a wiring file");
    }
  }

  /** Refuses an option that needs read-back if the cable has none. */
  public void requireReadable(String option) {
    Optional<String> reason = connection.pins().whyWriteOnly();
    if (reason.isPresent()) {
      throw new InputException(
          String.format(
              "%s reads the module back, but wiring %s is write-only (%s); leave %1$s out, or use a cable that can read",
              option, connection.wiring().name(), reason.get()));
    }
  }

  public Json toJson() {
    return new Json()
        .put("module", module().name())
        .put("width", module().width())
        .put("height", module().height())
        .put("device", device())
        .put("wiring", connection.wiring().name())
        .put("binding", Lcd.binding());
  }
}
