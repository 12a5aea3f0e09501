package org.lcdbus.internal.probe;

import org.lcdbus.bus.Connection;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.display.internal.engine.RawRams;
import org.lcdbus.hd44780.Hd44780;
import org.lcdbus.ra8806a.Ra8806a;
import org.lcdbus.ra8835.Ra8835;
import org.lcdbus.ra8863.Ra8863;

/** Finds the engine for a module. */
public final class Engines {
  private Engines() {}

  /** Claims the device, if the engine would accept the module and the cable. */
  public static RawRam openRam(Connection connection) {
    Class<?> engine =
        switch (connection.module().controller()) {
          case RA8835, SED1335 -> Ra8835.class;
          case RA8863, T6963C -> Ra8863.class;
          case RA8806A -> Ra8806a.class;
          case RW1063, HD44780 -> Hd44780.class;
        };
    return RawRams.open(engine, connection);
  }
}
