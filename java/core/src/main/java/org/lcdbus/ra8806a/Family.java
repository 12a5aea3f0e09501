package org.lcdbus.ra8806a;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cgram.internal.Shape;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.EngineFamily;
import org.lcdbus.display.internal.engine.Pinout;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.BusStyle;
import org.lcdbus.wiring.PinMap;

/** Describes the RA8806A to the rest of lcdbus. */
final class Family implements EngineFamily {
  @Override
  public Set<String> keys() {
    return Set.of(
        "frame-rate",
        "grey",
        "grey-order",
        "nibble-order",
        "driver-width",
        "driver-bits",
        "xck-divider",
        "itcr",
        "window-start",
        "window-end");
  }

  @Override
  public Optional<String> whyNoGrey(ModuleSpec module, String chip) {
    return module.width() > 320 || module.height() > 240
        ? Optional.of("grey takes both of the RA8806A's layers, and so does a panel above 320x240")
        : Optional.empty();
  }

  @Override
  public List<String> roms() {
    return List.of("big5", "gb");
  }

  @Override
  public String usualSize() {
    return "320x240";
  }

  @Override
  public String oscillator(ModuleSpec module) {
    return "8 MHz";
  }

  @Override
  public List<Shape> shapes(ModuleSpec module, int lineRows, int inkRows) {
    return GlyphShape.of(module);
  }

  @Override
  public Pinout pinout(ModuleSpec module, PinMap cable) {
    String level = cable.style() == BusStyle.I8080 ? "low" : "high";
    List<String> straps =
        List.of(
            "Select the " + cable.style() + " bus: MI " + level + ". Tie CS2 high.",
            cable.dataSignals().size() < 8 ? "Select 4 bits: DB low." : "Select 8 bits: DB high.");
    return new Pinout("RS", "to BUSY", module.supplyMillivolts() * 8 / 10, 0, straps);
  }

  @Override
  public TextDisplay open(Connection connection) {
    return Ra8806a.open(connection);
  }

  @Override
  public RawRam openRam(Connection connection) {
    return Ra8806a.openRam(connection);
  }

  /** Pausing the scan costs the bus nothing, while a gate leaves it only a part of each line. */
  @Override
  public WritePolicy flickerFreePolicy() {
    return WritePolicy.SCAN_PAUSED;
  }

  @Override
  public boolean hasBusyPin() {
    return true;
  }
}
