package org.lcdbus.doctor.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.lcdbus.bus.internal.shim.DeviceAddress;

/**
 * What was found out about one address.
 *
 * @param address the device
 * @param description what it is, and where
 * @param serial an adapter's serial number, or empty
 * @param findings in the order in which to act on them
 */
public record Examination(
    DeviceAddress address, String description, String serial, List<Finding> findings) {
  Examination(DeviceAddress address, String description, List<Finding> findings) {
    this(address, description, "", findings);
  }

  /** Says in a few words what keeps the device from opening. */
  public Optional<String> obstacle() {
    String problems =
        findings.stream().filter(Finding::blocks).map(Finding::summary).collect(joining("; "));
    return problems.isEmpty() ? Optional.empty() : Optional.of(problems);
  }

  /** Tells whether nothing is known to be in the way. */
  public boolean isReady() {
    return obstacle().isEmpty();
  }

  /** Tells whether the address is that of a port or an adapter. */
  public boolean isHardware() {
    return !address.isSimulated() && !address.isNull();
  }
}
