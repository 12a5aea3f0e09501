package org.lcdbus.doctor;

import java.util.List;
import org.lcdbus.bus.internal.shim.DeviceAddress;
import org.lcdbus.error.InputException;

/** One system's way to find the parallel ports, and what is wrong with each. */
interface ParallelChecks {
  List<Examination> all();

  Examination throughPpdev(DeviceAddress address);

  Examination throughPortIo(DeviceAddress address);

  /** Says that a port is not there, and why that may be. */
  List<Observation> absent();

  static void requireBase(DeviceAddress address) {
    if (!KernelPort.isBase(address.number())) {
      throw new InputException(
          address.text() + ": a port's base is a multiple of 4 from 0x100 up, such as 0x378");
    }
  }
}
