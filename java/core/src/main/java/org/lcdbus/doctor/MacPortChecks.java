package org.lcdbus.doctor;

import java.util.List;
import org.lcdbus.bus.internal.shim.DeviceAddress;

/** A Mac has no parallel port. */
final class MacPortChecks implements ParallelChecks {
  @Override
  public List<Examination> all() {
    return List.of();
  }

  @Override
  public Examination throughPpdev(DeviceAddress address) {
    return new Examination(
        address,
        "not found",
        List.of(
            Observation.problem(
                Topic.NOT_A_PORT,
                "macOS has no parallel ports",
                "Use an FT232H. Its address is ftdi://..., not its /dev/cu.usbserial. Take the address from:",
                "lcdbus list devices")));
  }

  @Override
  public Examination throughPortIo(DeviceAddress address) {
    return throughPpdev(address);
  }

  @Override
  public List<Observation> absent() {
    return List.of();
  }
}
