package org.lcdbus.e2e.faults;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.e2e.Cables;
import org.lcdbus.e2e.Rig;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Wiring;

/** What is opened, and how. */
record Setup(String module, String device, Wiring wiring, WritePolicy policy) {
  /** Returns a fresh simulator. A small RAM keeps the self-test short. */
  Rig rig() {
    ModuleSpec spec = ModuleSpec.of(module);
    return Rig.of(module.matches("ra88(35|63).*") ? spec.with("ram", "4 KiB") : spec, device)
        .with(connection -> connection.withWiring(wiring).withWritePolicy(policy));
  }

  boolean isGraphic() {
    return ModuleSpec.of(module).controller().isGraphic();
  }

  /** Returns the faults that can happen to this link and cable. */
  List<String> faults() {
    List<String> faults =
        new ArrayList<>(
            List.of("unplugged", "unpowered", "reset", "brownout", "lost-byte", "interrupt"));
    if (wiring.equals(Cables.FOUR_BITS)) {
      faults.add("lost-nibble");
    }
    if (device.startsWith("sim:ft232h")) {
      faults.addAll(List.of("short-write", "timeout", "stale-reply", "lost-usb-byte"));
    }
    return faults;
  }

  @Override
  public String toString() {
    String cable = wiring.equals(Cables.FOUR_BITS) ? "four-bits" : wiring.name();
    return String.join(" ", module, device, cable, policy.toString());
  }
}
