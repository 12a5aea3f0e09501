package org.lcdbus.sim;

import java.util.ServiceLoader;
import org.lcdbus.bus.internal.shim.SimulatorProvider;
import org.lcdbus.bus.internal.shim.VirtualHardware;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.BusStyle;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Wiring;

/** Moves the pins of a virtual port on the standard 8080 cable, one edge at a time. */
final class PortHost {
  static final ModuleSpec MODULE = ModuleSpec.of("ra8835-320x240");

  /** The levels of pins 1, 14, 16 and 17. */
  static final int WR = 1;

  static final int CS = 2;
  static final int A0 = 4;
  static final int RD = 8;

  /** Selected, with neither strobe. */
  static final int IDLE = WR | RD;

  final Simulator sim;
  final VirtualHardware.Port port;

  PortHost(Simulator sim, PinMap cable) {
    this.sim = sim;
    this.port = (VirtualHardware.Port) connect(sim.address(), cable);
  }

  static PortHost of(String settings, ModuleSpec module) {
    return new PortHost(Simulator.of("sim:parport" + settings, module), cable(BusStyle.I8080));
  }

  static PinMap cable(BusStyle style) {
    return Wiring.of("standard").map(Link.PARPORT, style);
  }

  static VirtualHardware connect(String address, PinMap cable) {
    return ServiceLoader.load(SimulatorProvider.class)
        .findFirst()
        .orElseThrow()
        .connect(address, MODULE, cable);
  }

  PortHost pins(int levels) {
    port.writeControl(levels ^ 0b1011);
    return this;
  }

  PortHost data(int value) {
    port.writeData(value);
    return this;
  }

  PortHost reversed(boolean reversed) {
    port.setReversed(reversed);
    return this;
  }

  PortHost pause(long nanos) {
    port.waitUntil(port.now() + nanos);
    return this;
  }

  /** Sends a command and its parameters at a pace that is legal at any access time. */
  PortHost send(int command, int... parameters) {
    write(A0, command);
    for (int parameter : parameters) {
      write(0, parameter);
    }
    return this;
  }

  PortHost poke(int address, int... bytes) {
    return send(0x46, address & 0xFF, address >> 8).send(0x42, bytes);
  }

  int read(int a0) {
    reversed(true).pins(RD | WR | a0).pause(20).pins(WR | a0).pause(200);
    int value = port.readData();
    pins(IDLE | a0).pause(1000).reversed(false);
    return value;
  }

  void write(int a0, int value) {
    data(value).pins(RD | a0).pause(200).pins(IDLE | a0).pause(1000);
  }
}
