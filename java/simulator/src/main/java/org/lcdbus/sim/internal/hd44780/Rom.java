package org.lcdbus.sim.internal.hd44780;

import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.font.RomFace;

/** A module's character ROM, from code 10h on. A user's table is taken to be true. */
final class Rom {
  private static final int UNNAMED = 0xFFFD;

  private final ModuleSpec module;
  private final boolean onlyAscii;
  private final boolean a02;

  Rom(ModuleSpec module) {
    this.module = module;
    this.onlyAscii = !module.romTable().isEmpty() && !module.has("rom");
    this.a02 = module.rom().equals("a02");
  }

  int character(int code) {
    String listed = module.romTable().get(code);
    if (listed != null) {
      return listed.isEmpty() ? UNNAMED : listed.codePointAt(0);
    }
    if (onlyAscii) {
      return code >= 0x20 && code < 0x7E && code != 0x5C ? code : UNNAMED;
    }
    return a02 ? RomA02.character(code) : RomA00.character(code);
  }

  /** Returns a row of dots, with the leftmost in bit 4. */
  int row(int code, int row) {
    return a02 || onlyAscii || module.romTable().containsKey(code)
        ? RomFace.row(character(code), row)
        : RomA00.row(code, row);
  }
}
