package org.lcdbus.doctor;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lcdbus.bus.internal.shim.AdapterChoice;
import org.lcdbus.bus.internal.shim.DeviceAddress;
import org.lcdbus.bus.internal.shim.FtdiChip;
import org.lcdbus.bus.internal.shim.UsbAdapter;

/** Finds the FT232H, FT2232H and FT4232H adapters, and what keeps libftdi1 from each. */
final class UsbChecks implements AdapterChecks {
  private final Tree tree;
  private final Facts facts;
  private final Account account;
  private final List<UsbDevice> usb;
  private final Map<UsbAdapter, UsbDevice> ftdi = new LinkedHashMap<>();

  UsbChecks(Tree tree, Facts facts) {
    this.tree = tree;
    this.facts = facts;
    this.account = new Account(tree, facts);
    this.usb = UsbDevice.all(tree);
    usb.stream()
        .filter(each -> each.vendor() == UsbDevice.FTDI)
        .forEach(each -> ftdi.put(each.identity(), each));
  }

  @Override
  public List<Examination> all() {
    return usb.stream().filter(UsbDevice::isAdapter).map(this::listed).toList();
  }

  @Override
  public List<Examination> examine(DeviceAddress address) {
    List<UsbDevice> fitting = fitting(address).stream().filter(UsbDevice::isAdapter).toList();
    if (fitting.size() > 1) {
      Observation ambiguous = AdapterChecks.ambiguous(address, fitting.size());
      return fitting.stream().map(each -> examine(addressOf(each), each, ambiguous)).toList();
    } else if (fitting.size() == 1) {
      return List.of(examine(address, fitting.get(0)));
    }
    List<Observation> observations = new ArrayList<>();
    observations.add(absent());
    observations.addAll(hints());
    return List.of(new Examination(address, "not found", observations));
  }

  @Override
  public Observation absent() {
    if (!tree.has(UsbDevice.FOLDER)) {
      return Observation.problem(
          Topic.NO_USB,
          "no USB bus",
          "This system shows none, so no FT232H can be reached. Pass the adapter through to a virtual machine; under WSL, attach it with usbipd.");
    }
    String others =
        usb.stream()
            .filter(UsbDevice::isAdapter)
            .map(each -> addressOf(each).text())
            .collect(joining(", "));
    return others.isEmpty()
        ? Observation.problem(
            Topic.ABSENT,
            "no FT232H or FT2232H is plugged in",
            "If an adapter is plugged in, try another USB cable, since some only charge, and watch the kernel as you plug it in:",
            "sudo dmesg --follow")
        : Observation.problem(Topic.ABSENT, "no such adapter", "Plugged in: " + others);
  }

  @Override
  public List<Observation> hints() {
    List<Observation> observations = new ArrayList<>();
    for (UsbDevice device : usb) {
      if (device.vendor() == UsbDevice.FTDI && !device.isAdapter()) {
        observations.add(
            Observation.warning(
                Topic.WRONG_CHIP,
                "the " + device.chip() + " at USB " + device.socket() + " will not do",
                "lcdbus needs an FT232H or an FT2232H, with its maker's USB product number."));
      }
    }
    libftdi().ifPresent(observations::add);
    return observations;
  }

  private Examination listed(UsbDevice adapter) {
    DeviceAddress address = addressOf(adapter);
    if (address.isAnyAdapter() || !address.name().isEmpty()) {
      return examine(address, adapter);
    }
    String why =
        adapter.serial().isEmpty()
            ? "no serial number"
            : adapter.identity().hasPlainSerial()
                ? "shares its serial number"
                : "its serial number does not fit an address";
    return examine(
        address,
        adapter,
        Observation.warning(
            Topic.SERIAL,
            why,
            "The adapter is addressed by its bus and device number, which change when it is plugged in again. For a lasting address, write a serial number of letters and digits to its EEPROM with ftdi_eeprom or FT_PROG."));
  }

  private DeviceAddress addressOf(UsbDevice adapter) {
    return adapter.identity().addressAmong(List.copyOf(ftdi.keySet()));
  }

  private List<UsbDevice> fitting(DeviceAddress address) {
    return AdapterChoice.fitting(address, List.copyOf(ftdi.keySet())).stream()
        .map(each -> Objects.requireNonNull(ftdi.get(each)))
        .toList();
  }

  private Examination examine(DeviceAddress address, UsbDevice adapter, Observation... naming) {
    List<Observation> observations = new ArrayList<>();
    libftdi().ifPresent(observations::add);
    observations.addAll(access(adapter.node()));
    driver(adapter).ifPresent(observations::add);
    if (adapter.attribute("speed").equals("12")) {
      observations.add(
          Observation.warning(
              Topic.SLOW_USB,
              "runs at 12 Mbit/s, not 480",
              "Updates will be slow, and gated ones may show snow. Plug the adapter in directly, with no old hub or USB isolator."));
    }
    if (adapter.product() == FtdiChip.FT4232H.product()) {
      observations.add(AdapterChecks.noAcbus());
    }
    observations.addAll(List.of(naming));
    String serial =
        adapter.serial().isEmpty() ? "no serial number" : "serial number " + adapter.serial();
    String description = adapter.chip() + " at USB " + adapter.socket() + ", " + serial;
    return new Examination(address.text(), description, adapter.serial(), observations);
  }

  private Optional<Observation> libftdi() {
    return facts
        .whyNoLibftdi()
        .map(
            why ->
                Observation.problem(
                    Topic.LIBFTDI,
                    "needs libftdi1",
                    "An FT232H needs version 1.5 or later (" + why + "). On Debian or Ubuntu:",
                    "sudo apt-get install libftdi1-2"));
  }

  private List<Observation> access(String node) {
    if (!tree.has(node)) {
      return List.of(
          Observation.problem(
              Topic.NO_NODE,
              node + " is missing",
              "The kernel has the adapter, so this is probably a container. Start it with --device /dev/bus/usb."));
    } else if (account.mayOpen(node)) {
      return List.of();
    }
    Optional<String> group = account.groupOf(node);
    if (group.isPresent()) {
      return List.of(account.deniedDespite(group.get(), node));
    }
    List<Observation> observations = new ArrayList<>(List.of(UdevRule.notInForce(tree, account)));
    account.join(UdevRule.GROUP).ifPresent(observations::add);
    return observations;
  }

  private Optional<Observation> driver(UsbDevice adapter) {
    if (adapter.driver().equals("usbfs")) {
      return Optional.of(Holders.of(tree, adapter.node()).inUse());
    }
    return adapter.tty().map(this::serialPort);
  }

  private Observation serialPort(String tty) {
    Holders holders = Holders.of(tree, tty);
    return holders.any()
        ? Observation.warning(
            Topic.FTDI_SIO,
            "open as " + tty + " in " + holders,
            "lcdbus takes the adapter from ftdi_sio at open, which cuts that program off. Until then, whatever the program sends moves the module's pins. Close the program first.")
        : Observation.info(
            Topic.FTDI_SIO,
            "ftdi_sio has it as " + tty,
            "That does no harm. lcdbus detaches the driver from this adapter at open, and gives it back at close. There is no need to unload it.");
  }
}
