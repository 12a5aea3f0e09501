package org.lcdbus.sim.internal.link;

import org.lcdbus.bus.internal.shim.VirtualHardware;

/** One use of a link, from connection to release. After that the device answers as unplugged. */
public interface Claim {
  /** Returns the side that the shim calls. */
  VirtualHardware hardware();

  boolean isReleased();

  /** Lets whatever the link has queued run up to the host's time. */
  void catchUp();
}
