package org.lcdbus.hd44780;

import java.util.List;
import java.util.Set;
import org.lcdbus.bus.Connection;
import org.lcdbus.cgram.internal.Shape;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.EngineFamily;
import org.lcdbus.display.internal.engine.Pinout;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.PinMap;

/** Describes the HD44780 and the RW1063 to the rest of lcdbus. */
final class Family implements EngineFamily {
  @Override
  public Set<String> keys() {
    return Set.of("split-row", "row-addresses", "rom-table");
  }

  @Override
  public List<String> roms() {
    return List.of("a00", "a02");
  }

  @Override
  public String usualSize() {
    return "20x4";
  }

  @Override
  public String oscillator(ModuleSpec module) {
    return module.controller() == Controller.RW1063 ? "540 kHz" : "270 kHz";
  }

  /** Few modules have the glass for the tall font, so it is taken only if the dots need it. */
  @Override
  public List<Shape> shapes(ModuleSpec module, int lineRows, int inkRows) {
    return GlyphShape.of(module, inkRows);
  }

  /** An HD44780 scans in at most 4,400 clocks, and its oscillator may run 30% slow. */
  @Override
  public double slowestScanHertz(ModuleSpec module) {
    return 0.7 * Math.min(module.oscillatorHertz(), 270_000) / 4400;
  }

  @Override
  public Pinout pinout(ModuleSpec module, PinMap cable) {
    int supply = module.supplyMillivolts();
    int hitachi = supply < 4500 ? supply * 7 / 10 : 2200;
    int high = module.controller() == Controller.RW1063 ? 2500 : hitachi;
    return new Pinout("RS", "leave unconnected", high, 0, List.of());
  }

  @Override
  public TextDisplay open(Connection connection) {
    return Hd44780.open(connection);
  }

  @Override
  public RawRam openRam(Connection connection) {
    return Hd44780.openRam(connection);
  }

  @Override
  public boolean isGraphic() {
    return false;
  }

  @Override
  public char defineGlyph(TextDisplay display, int slot, int... rows) {
    return ((Hd44780) display).defineGlyph(slot, rows);
  }
}
