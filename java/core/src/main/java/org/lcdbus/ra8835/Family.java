package org.lcdbus.ra8835;

import java.util.List;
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

/** Describes the RA8835 and the SED1335 to the rest of lcdbus. */
final class Family implements EngineFamily {
  @Override
  public Set<String> keys() {
    return Set.of(
        "frame-rate", "tcr", "window-start", "window-end", "ram", "dual-scan", "font-width");
  }

  @Override
  public List<String> roms() {
    return List.of("standard");
  }

  @Override
  public String usualSize() {
    return "320x240";
  }

  @Override
  public String oscillator(ModuleSpec module) {
    return module.supplyMillivolts() < 4500 ? "8 MHz" : "10 MHz";
  }

  @Override
  public List<Shape> shapes(ModuleSpec module, int lineRows, int inkRows) {
    return GlyphShape.of(module, lineRows);
  }

  @Override
  public Pinout pinout(ModuleSpec module, PinMap cable) {
    String level = cable.style() == BusStyle.I8080 ? "low" : "high";
    String strap = "Select the " + cable.style() + " bus: the controller's SEL1 " + level + ".";
    int supply = module.supplyMillivolts();
    return new Pinout("A0", "a second wire to DB6", supply / 2, supply * 8 / 10, List.of(strap));
  }

  @Override
  public TextDisplay open(Connection connection) {
    return Ra8835.open(connection);
  }

  @Override
  public RawRam openRam(Connection connection) {
    return Ra8835.openRam(connection);
  }

  @Override
  public WritePolicy flickerFreePolicy() {
    return WritePolicy.GATED;
  }
}
