package org.lcdbus.e2e.ra8806a;

import org.lcdbus.e2e.OpenRig;
import org.lcdbus.e2e.Rig;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8806a.Ra8806a;
import org.lcdbus.wiring.Wiring;

/** An open RA8806A. */
final class Bench extends OpenRig<Ra8806a> {
  Bench(String size, String device) {
    this(module(size), device, Wiring.of("standard"));
  }

  Bench(ModuleSpec module, String device, Wiring wiring) {
    this(Rig.of(module, device).with(connection -> connection.withWiring(wiring)));
  }

  private Bench(Rig rig) {
    super(rig, Ra8806a.open(rig.connection()));
  }

  static ModuleSpec module(String size) {
    return ModuleSpec.of("ra8806a-" + size);
  }
}
