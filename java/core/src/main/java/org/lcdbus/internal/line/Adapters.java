package org.lcdbus.internal.line;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.shim.AdapterChoice;
import org.lcdbus.internal.shim.DeviceAddress;
import org.lcdbus.internal.shim.DeviceAddress.Kind;
import org.lcdbus.internal.shim.Shim;
import org.lcdbus.internal.shim.UsbAdapter;

/** Finds two addresses that may be one piece of hardware, without claiming either. */
final class Adapters {
  private static final Path KERNEL_PORTS = Path.of("/proc/sys/dev/parport");

  private Adapters() {}

  static void requireDistinct(List<String> devices) {
    requireDistinct(devices, KERNEL_PORTS, Adapters::pluggedIn);
  }

  static void requireDistinct(
      List<String> devices, Path kernelPorts, Function<DeviceAddress, List<UsbAdapter>> usb) {
    List<DeviceAddress> real =
        devices.stream()
            .map(DeviceAddress::parse)
            .filter(address -> !address.isSimulated() && !address.isNull())
            .toList();
    for (int i = 0; i < real.size(); i++) {
      DeviceAddress one = real.get(i);
      for (DeviceAddress other : real.subList(i + 1, real.size())) {
        if (identity(one, kernelPorts).equals(identity(other, kernelPorts))) {
          throw namedTwice(one, other);
        }
        if (one.kind() == Kind.FTDI
            && other.kind() == Kind.FTDI
            && one.product() == other.product()
            && (one.isAnyAdapter() || other.isAnyAdapter())) {
          throw new InputException(
              one.text()
                  + " and "
                  + other.text()
                  + " may be the same adapter; name each as ftdi://ftdi:232h:SERIAL/1, or as 'list devices' does");
        }
      }
    }
    if (real.size() > 1) {
      requireDistinctAdapters(real, usb);
    }
  }

  /**
   * Only the adapters themselves show that an index, a place and a serial number mean the same one.
   */
  private static void requireDistinctAdapters(
      List<DeviceAddress> addresses, Function<DeviceAddress, List<UsbAdapter>> usb) {
    Map<UsbAdapter, DeviceAddress> taken = new HashMap<>();
    for (DeviceAddress address : addresses) {
      if (address.kind() == Kind.FTDI) {
        Optional<DeviceAddress> earlier =
            new AdapterChoice(address, usb.apply(address))
                .taken()
                .map(adapter -> taken.put(adapter, address));
        if (earlier.isPresent()) {
          throw namedTwice(earlier.get(), address);
        }
      }
    }
  }

  private static List<UsbAdapter> pluggedIn(DeviceAddress address) {
    try {
      return Shim.adapters(address);
    } catch (DeviceException e) {
      return List.of(); // Opening fails in the same way, and that is recorded against the unit.
    }
  }

  private static InputException namedTwice(DeviceAddress one, DeviceAddress other) {
    return new InputException(
        one.text() + " and " + other.text() + " are the same device; name each device once");
  }

  private static String identity(DeviceAddress address, Path kernelPorts) {
    return switch (address.kind()) {
      case PPDEV -> node(Path.of(address.name()), kernelPorts);
      case IOPORT -> "port " + address.number();
      default -> "usb " + address.number() + " " + address.name();
    };
  }

  /** The kernel gives a port's base in decimal, and 0 for one that has no I/O address. */
  private static String node(Path named, Path kernelPorts) {
    Path node = named.toAbsolutePath().normalize();
    try {
      node = named.toRealPath();
      Path bases = kernelPorts.resolve(node.getFileName() + "/base-addr");
      String base = Files.readAllLines(bases).get(0).split("\\s", 2)[0];
      return base.equals("0") ? node.toString() : "port " + base;
    } catch (IOException e) {
      return node.toString();
    }
  }
}
