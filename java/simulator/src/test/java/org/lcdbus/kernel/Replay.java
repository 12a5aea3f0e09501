package org.lcdbus.kernel;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.internal.shim.VirtualHardware;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.internal.Provider;

/** A fresh simulated module that has been through QEMU's log, and has answered its reads. */
final class Replay {
  final Simulator simulator = Simulator.of(Scene.SIMULATED_PORT);
  final List<Sample> samples = new ArrayList<>();

  private final VirtualHardware.Port port;
  private int control = 0x0C;

  Replay(Connection connection, List<Access> log) {
    port =
        (VirtualHardware.Port)
            new Provider().connect(simulator.address(), connection.module(), connection.pins());
    long last = log.get(0).micros();
    // The simulated port starts where a claim leaves it.
    for (Access access : log.stream().dropWhile(Access::isAsAtClaim).toList()) {
      // The log cuts times to microseconds, so a gap may have been up to one longer than it shows.
      port.waitUntil(port.now() + 1000 * (access.micros() - last + 1));
      last = access.micros();
      apply(access);
    }
    port.release();
  }

  private void apply(Access access) {
    if (access.writes(Access.DATA)) {
      port.writeData(access.value());
    } else if (access.writes(Access.CONTROL)) {
      if (((access.value() ^ control) & Access.REVERSED) != 0) {
        port.setReversed((access.value() & Access.REVERSED) != 0);
      }
      control = access.value();
      port.writeControl(control);
    } else if (access.write()) {
      throw new AssertionError("a write to a register that moves no pin: " + access);
    } else if (access.register() == Access.DATA) {
      samples.add(new Sample(control & Access.PINS, port.readData()));
    }
  }
}
