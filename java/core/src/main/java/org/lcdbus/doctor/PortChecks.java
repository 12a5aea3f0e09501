package org.lcdbus.doctor;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdbus.bus.internal.shim.DeviceAddress;

/** Finds the parallel ports, and what is wrong with each, by ppdev and by port I/O. */
final class PortChecks implements ParallelChecks {
  private final Tree tree;
  private final PortAccess access;
  private final List<KernelPort> ports;

  PortChecks(Tree tree, Facts facts) {
    this.tree = tree;
    this.access = new PortAccess(tree, facts);
    this.ports = KernelPort.all(tree);
  }

  /** Returns the kernel's ports, and then the nodes that have no port behind them. */
  @Override
  public List<Examination> all() {
    Stream<Examination> strays =
        tree.list("/dev", "parport\\d+").stream()
            .filter(name -> ports.stream().noneMatch(port -> port.name().equals(name)))
            .map(name -> throughPpdev(DeviceAddress.parse("/dev/" + name)));
    return Stream.concat(present().stream(), strays).toList();
  }

  private List<Examination> present() {
    List<Examination> all = new ArrayList<>();
    for (KernelPort port : ports) {
      all.add(throughPpdev(DeviceAddress.parse(port.node())));
      port.base()
          .filter(base -> access.isX86())
          .map(base -> DeviceAddress.parse(String.format("ioport:0x%x", base)))
          .ifPresent(address -> all.add(throughPortIo(address)));
    }
    return all;
  }

  @Override
  public Examination throughPpdev(DeviceAddress address) {
    String node = tree.resolve(Path.of(address.name()).toAbsolutePath().toString());
    Optional<KernelPort> port = ports.stream().filter(each -> each.node().equals(node)).findAny();
    if (port.isEmpty()) {
      return new Examination(address, "not found", otherNode(node));
    }
    List<Observation> observations = new ArrayList<>();
    access.toNode(port.get()).ifPresent(observations::add);
    observations.addAll(state(port.get()));
    String where = port.get().base().map(base -> String.format(" at 0x%x", base)).orElse("");
    return new Examination(address, "Parallel port" + where + ", through ppdev", observations);
  }

  @Override
  public Examination throughPortIo(DeviceAddress address) {
    ParallelChecks.requireBase(address);
    Optional<KernelPort> port =
        ports.stream().filter(each -> each.base().equals(Optional.of(address.number()))).findAny();
    List<Observation> observations = new ArrayList<>(access.toPortIo(address, port));
    observations.addAll(port.map(this::state).orElseGet(this::absent));
    String description =
        port.map(each -> "Parallel port " + each.number() + ", through port I/O")
            .orElse("not found");
    return new Examination(address, description, observations);
  }

  @Override
  public List<Observation> absent() {
    if (!ports.isEmpty()) {
      String others = present().stream().map(each -> each.address()).collect(joining(", "));
      return List.of(
          Observation.problem(Topic.ABSENT, "no such parallel port", "The kernel has: " + others));
    }
    List<Observation> observations = new ArrayList<>();
    observations.add(
        tree.has("/sys/module/parport_pc")
            ? Observation.problem(
                Topic.ABSENT,
                "the kernel has found no parallel port",
                "Enable a built-in port in the BIOS. A card that has serial ports too needs another driver:",
                "sudo modprobe parport_serial")
            : Observation.problem(
                Topic.NO_PARPORT,
                "no parallel port driver is loaded",
                "If this machine has a port, enable it in the BIOS and load the drivers:",
                "sudo modprobe -a parport_pc ppdev"));
    for (UsbDevice device : UsbDevice.all(tree)) {
      if (device.isPrinter()) {
        observations.add(printerCable("the device at USB " + device.socket()));
      }
    }
    return observations;
  }

  private List<Observation> otherNode(String node) {
    if (node.matches("/dev/(usb/lp|usblp)\\d+")) {
      return List.of(printerCable(node));
    } else if (node.matches("/dev/parport\\d+") || !(tree.has(node) || node.contains("/tty"))) {
      return absent();
    }
    return List.of(
        Observation.problem(
            Topic.NOT_A_PORT,
            "not a parallel port",
            "A port is /dev/parportN, not the printer's /dev/lpN. An FT232H is ftdi://..., not its /dev/ttyUSBN. Take the address from:",
            "lcdbus list devices"));
  }

  private static Observation printerCable(String name) {
    return Observation.problem(
        Topic.PRINTER_CABLE,
        name + " is a USB printer, or a cable for one",
        "Such a cable carries print jobs and gives no control of its pins. Use an FT232H, or a PCIe parallel port card.");
  }

  /** Returns what holds for a port whichever way it is reached. */
  private List<Observation> state(KernelPort port) {
    List<Observation> observations = new ArrayList<>();
    use(port).ifPresent(observations::add);
    if (!port.canRead()) {
      observations.add(
          Observation.warning(
              Topic.WRITE_ONLY,
              "cannot read",
              "The port cannot turn its data lines round, so there is no check at open, no --verify and no gating. Set the port to PS/2 (bidirectional) or EPP in the BIOS."));
    }
    if (port.hasPrinterDriver()) {
      observations.add(
          Observation.warning(
              Topic.LP,
              "shared with the printer driver lp",
              "lcdbus opens the port all the same, but a print job or a search for printers would move the module's pins. Unless you print through a parallel port:",
              "sudo modprobe -r lp"));
    }
    return observations;
  }

  private Optional<Observation> use(KernelPort port) {
    Optional<String> claimant = port.claimant();
    if (claimant.filter(driver -> !driver.startsWith("ppdev")).isPresent()) {
      return Optional.of(
          Observation.problem(
              Topic.IN_USE,
              "in use by the driver " + claimant.get(),
              "Wait for the driver to finish, or unload it:",
              "sudo modprobe -r " + claimant.get().replaceFirst("\\d+$", "")));
    }
    // The kernel knows nothing of port I/O, so the shim marks that with a lock file.
    Stream<String> locks =
        port.base().stream()
            .flatMap(
                base ->
                    Stream.of("/run/lock", "/tmp")
                        .map(folder -> String.format("%s/lcdbus-ioport-%x", folder, base)));
    String[] files = Stream.concat(Stream.of(port.node()), locks).toArray(String[]::new);
    return claimant.isPresent() || Stream.of(files).anyMatch(file -> Holders.isLocked(tree, file))
        ? Optional.of(Holders.of(tree, files).inUse())
        : Optional.empty();
  }
}
