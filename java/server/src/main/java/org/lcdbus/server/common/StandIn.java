package org.lcdbus.server.common;

import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;

/** Describes a simulator that takes the place of a device. */
public final class StandIn {
  private StandIn() {}

  /** Returns the same module and cable on a new simulator, with no probe, waits or notices. */
  public static Connection of(Connection real) {
    return real.withDevice("sim:" + real.pins().link())
        .withProbe(false)
        .withKeep(false)
        .withWritePolicy(WritePolicy.IMMEDIATE)
        .withNotices(unused -> {});
  }
}
