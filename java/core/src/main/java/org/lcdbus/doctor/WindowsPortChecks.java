package org.lcdbus.doctor;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lcdbus.bus.internal.shim.DeviceAddress;

/**
 * The parallel ports on Windows, and the DLL through which they are reached.
 *
 * @param usualDll the DLL for an address that names none, or empty
 */
record WindowsPortChecks(List<WindowsPort> ports, String usualDll) implements ParallelChecks {
  /** A port's first range is taken for its data register, and a second for its ECP registers. */
  @Override
  public List<Examination> all() {
    return ports.stream()
        .flatMap(port -> port.bases().stream().limit(1))
        .map(base -> throughPortIo(DeviceAddress.parse(address(base))))
        .toList();
  }

  @Override
  public Examination throughPpdev(DeviceAddress address) {
    return new Examination(
        address,
        "not found",
        List.of(
            Observation.problem(
                Topic.NOT_A_PORT,
                "a name for Linux",
                "On Windows a parallel port is ioport:BASE, and an FT232H is ftdi://... Take the address from:",
                "lcdbus list devices")));
  }

  @Override
  public Examination throughPortIo(DeviceAddress address) {
    ParallelChecks.requireBase(address);
    Optional<WindowsPort> port =
        ports.stream().filter(each -> each.bases().contains(address.number())).findFirst();
    List<Observation> observations = new ArrayList<>();
    observations.add(InpOutDll.examine(address.name().isEmpty() ? usualDll : address.name()));
    if (port.isEmpty()) {
      // Some cards' drivers keep the I/O range on a parent device, so this need not be a mistake.
      observations.add(
          Observation.warning(
              Topic.ABSENT,
              "Windows lists no parallel port at this address",
              "Writing to another device's address can stop the PC. "
                  + known()
                  + "Check the I/O range under Resources in Device Manager:",
              "devmgmt.msc"));
    }
    return new Examination(
        address, port.map(WindowsPortChecks::describe).orElse("not listed"), observations);
  }

  @Override
  public List<Observation> absent() {
    return List.of(
        Observation.problem(
            Topic.ABSENT,
            "Windows lists no parallel port with an I/O address",
            known()
                + "Enable a built-in port in the BIOS, or install a card's driver. A USB printer cable will not do. A card may show its I/O range under Resources in Device Manager:",
            "devmgmt.msc"));
  }

  private String known() {
    return ports.isEmpty()
        ? ""
        : ports.stream().map(WindowsPortChecks::describe).collect(joining("; ", "It lists ", ". "));
  }

  private static String describe(WindowsPort port) {
    return port.name()
        + (port.bases().isEmpty()
            ? ", with no I/O range"
            : port.bases().stream()
                .map(base -> String.format("0x%x", base))
                .collect(joining(" and ", " at ", "")));
  }

  private static String address(int base) {
    return String.format("ioport:0x%x", base);
  }
}
