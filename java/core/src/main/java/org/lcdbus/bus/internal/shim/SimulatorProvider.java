package org.lcdbus.bus.internal.shim;

import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.PinMap;

/** The service through which the simulator, when it is on the class path, answers {@code sim:}. */
public interface SimulatorProvider {
  /**
   * Claims the virtual device at an address that starts with {@code sim:parport} or {@code
   * sim:ft232h}, for a host that believes it has this module on this cable.
   */
  VirtualHardware connect(String address, ModuleSpec module, PinMap pins);
}
