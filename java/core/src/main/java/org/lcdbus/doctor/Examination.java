package org.lcdbus.doctor;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.lcdbus.bus.internal.shim.DeviceAddress;
import org.lcdbus.wiring.Link;

/**
 * What was found out about one address.
 *
 * @param address the device, as a {@code Connection} takes it
 * @param description what it is, and where
 * @param serial an adapter's serial number, or empty
 * @param observations in the order in which to act on them
 */
public record Examination(
    String address, String description, String serial, List<Observation> observations) {
  Examination(DeviceAddress address, String description, List<Observation> observations) {
    this(address.text(), description, "", observations);
  }

  /** Says in a few words what keeps the device from opening. */
  public Optional<String> obstacle() {
    String problems =
        observations.stream()
            .filter(Observation::blocks)
            .map(Observation::summary)
            .collect(joining("; "));
    return problems.isEmpty() ? Optional.empty() : Optional.of(problems);
  }

  /** Tells whether nothing is known to be in the way. */
  public boolean isReady() {
    return obstacle().isEmpty();
  }

  /** Returns the device's connector. */
  public Link link() {
    return DeviceAddress.parse(address).link();
  }

  /** Tells whether the device is a simulator. */
  public boolean isSimulated() {
    return DeviceAddress.parse(address).isSimulated();
  }

  /** Tells whether the address is that of a port or an adapter. */
  public boolean isHardware() {
    return !isSimulated() && !DeviceAddress.parse(address).isNull();
  }
}
