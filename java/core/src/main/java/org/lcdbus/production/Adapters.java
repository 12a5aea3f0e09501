package org.lcdbus.production;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.lcdbus.bus.internal.shim.AdapterChoice;
import org.lcdbus.bus.internal.shim.DeviceAddress;
import org.lcdbus.bus.internal.shim.DeviceAddress.Kind;
import org.lcdbus.bus.internal.shim.Shim;
import org.lcdbus.bus.internal.shim.UsbAdapter;
import org.lcdbus.error.InputException;

/** Finds two addresses that may be one piece of hardware, without claiming either. */
final class Adapters {
  private static final Path KERNEL_PORTS = Path.of("/proc/sys/dev/parport");
  private static final long LISTING_NANOS = 3_000_000_000L;

  private Adapters() {}

  static void requireDistinct(List<String> devices) {
    long deadline = System.nanoTime() + LISTING_NANOS;
    requireDistinct(devices, KERNEL_PORTS, address -> pluggedIn(address, deadline));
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
    List<DeviceAddress> ftdi =
        real.stream().filter(address -> address.kind() == Kind.FTDI).toList();
    if (ftdi.size() > 1) {
      requireDistinctAdapters(ftdi, usb);
    }
  }

  /**
   * Only the adapters themselves show that an index, a place and a serial number mean the same one.
   */
  private static void requireDistinctAdapters(
      List<DeviceAddress> addresses, Function<DeviceAddress, List<UsbAdapter>> usb) {
    Map<UsbAdapter, DeviceAddress> taken = new HashMap<>();
    for (DeviceAddress address : addresses) {
      Optional<DeviceAddress> earlier =
          new AdapterChoice(address, usb.apply(address))
              .taken()
              .map(adapter -> taken.put(adapter, address));
      if (earlier.isPresent()) {
        throw namedTwice(earlier.get(), address);
      }
    }
  }

  /**
   * Gives none if USB fails or hangs. Opening then does the same, which is recorded against the
   * unit.
   */
  private static List<UsbAdapter> pluggedIn(DeviceAddress address, long deadline) {
    FutureTask<List<UsbAdapter>> listing = new FutureTask<>(() -> Shim.adapters(address));
    Thread thread = new Thread(listing, "lcdbus adapter listing");
    thread.setDaemon(true);
    thread.start();
    try {
      return listing.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return List.of();
    } catch (ExecutionException | TimeoutException e) {
      return List.of();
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
