package org.lcdbus.e2e.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lcdbus.e2e.Rig;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;

/** A module on a link, with or without flashed glyphs. The contract holds for each. */
record Unit(ModuleSpec module, String device, boolean glyphs) {
  static final String ALL = "org.lcdbus.e2e.contract.Unit#all";

  /** For what glyphs have no part in, or what needs them. */
  static final String WITH_GLYPHS = "org.lcdbus.e2e.contract.Unit#withGlyphs";

  /** For long series, in which the size of the panel has no part. */
  static final String SMALL = "org.lcdbus.e2e.contract.Unit#small";

  /** A new controller or built-in module joins by itself. */
  static Stream<Unit> all() {
    List<ModuleSpec> modules = new ArrayList<>(ModuleSpec.builtIn());
    for (Controller controller : Controller.values()) {
      String size = controller.isGraphic() ? "-64x48" : "-8x2";
      modules.add(ModuleSpec.of(controller.name().toLowerCase(Locale.ROOT) + size));
    }
    List<Unit> units = new ArrayList<>();
    for (ModuleSpec module : modules) {
      for (String device : List.of("sim:ft232h", "sim:parport")) {
        units.add(new Unit(module, device, false));
        units.add(new Unit(module, device, true));
      }
    }
    return units.stream();
  }

  static Stream<Unit> withGlyphs() {
    return all().filter(Unit::glyphs);
  }

  static Stream<Unit> small() {
    return all().filter(unit -> unit.module.width() <= 64);
  }

  Rig rig() {
    return Rig.of(module, device);
  }

  boolean isGraphic() {
    return module.controller().isGraphic();
  }

  boolean has(Controller... controllers) {
    return List.of(controllers).contains(module.controller());
  }

  @Override
  public String toString() {
    return module + " on " + device + (glyphs ? " with glyphs" : "");
  }
}
