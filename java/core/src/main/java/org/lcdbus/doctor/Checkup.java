package org.lcdbus.doctor;

import java.util.List;

/**
 * What the doctor has to say.
 *
 * @param software the JDK and the shim
 * @param devices each address that was examined
 * @param missing for each kind of link that the machine lacks, why that may be
 */
public record Checkup(
    List<Observation> software, List<Examination> devices, List<Observation> missing) {
  /** Returns the devices that will open, as far as can be told without opening them. */
  public List<Examination> ready() {
    return software.stream().anyMatch(Observation::blocks)
        ? List.of()
        : devices.stream().filter(Examination::isReady).toList();
  }
}
