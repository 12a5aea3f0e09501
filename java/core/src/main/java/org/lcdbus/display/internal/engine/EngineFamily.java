package org.lcdbus.display.internal.engine;

import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cgram.internal.GlyphStores;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.module.internal.Families;
import org.lcdbus.module.internal.ModuleRules;
import org.lcdbus.wiring.PinMap;

/**
 * All that the rest of lcdbus knows of a controller family. The class {@code Family} in each
 * engine's package implements it. Reading a module file loads that class, so it holds no state.
 */
public interface EngineFamily extends ModuleRules<ModuleSpec>, GlyphStores {
  /** Returns the family of a module's controller. */
  static EngineFamily of(ModuleSpec module) {
    return Families.find(module.controller().family(), EngineFamily.class);
  }

  /** Opens the engine, which is also a {@code GraphicDisplay} if the family is graphic. */
  TextDisplay open(Connection connection);

  /** Claims the device, if the engine would accept the module and the cable. */
  RawRam openRam(Connection connection);

  /** Describes the pins of a module on a cable. */
  Pinout pinout(ModuleSpec module, PinMap cable);

  /** Returns the fastest policy that shows no snow, which is IMMEDIATE if the chips have none. */
  default WritePolicy flickerFreePolicy() {
    return WritePolicy.IMMEDIATE;
  }

  /** Returns the lowest rate at which the glass may be scanned, where no register sets it. */
  default double slowestScanHertz(ModuleSpec module) {
    return module.frameRateHertz();
  }

  /** Tells whether the scan shows on a BUSY pin, and not only in the status on DB6. */
  default boolean hasBusyPin() {
    return false;
  }

  /** Defines a glyph on a character display of this family, and returns its character. */
  default char defineGlyph(TextDisplay display, int slot, int... rows) {
    throw new UnsupportedOperationException(display.module() + " is not a character module");
  }
}
