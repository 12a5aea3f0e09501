package org.lcdbus.sim.internal;

import org.lcdbus.bus.internal.shim.SimulatorProvider;
import org.lcdbus.bus.internal.shim.VirtualHardware;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.PinMap;

/** The service through which the library reaches a simulator. */
public final class Provider implements SimulatorProvider {
  @Override
  public VirtualHardware connect(String address, ModuleSpec module, PinMap pins) {
    return Registry.open(address, null).connect(module, pins);
  }
}
