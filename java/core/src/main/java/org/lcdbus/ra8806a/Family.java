package org.lcdbus.ra8806a;

import java.util.List;
import java.util.Set;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cgram.internal.Shape;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.EngineFamily;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.module.ModuleSpec;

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
        "itcr");
  }

  @Override
  public List<String> roms() {
    return List.of("big5", "gb");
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
