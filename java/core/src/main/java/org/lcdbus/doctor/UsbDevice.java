package org.lcdbus.doctor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdbus.bus.internal.shim.FtdiChip;
import org.lcdbus.bus.internal.shim.UsbAdapter;

/**
 * A USB device as sysfs shows it to every user.
 *
 * @param socket the kernel's name for where it is plugged in, such as 1-4.2
 * @param number its number on the bus, which is new each time it is plugged in
 */
record UsbDevice(
    Tree tree, String socket, int vendor, int product, int bus, int number, String serial) {
  static final String FOLDER = "/sys/bus/usb/devices/";
  static final int FTDI = 0x0403;

  static List<UsbDevice> all(Tree tree) {
    return tree.list(FOLDER, "\\d+-[\\d.]+").stream()
        .flatMap(socket -> read(tree, socket).stream())
        .toList();
  }

  /** The older FT2232C and D share the FT2232H's product, and lack its clock commands. */
  boolean isAdapter() {
    return vendor == FTDI && FtdiChip.of(product).isPresent() && !isOldFt2232();
  }

  boolean isPrinter() {
    return tree.list(FOLDER, socket + ":.*").stream()
        .anyMatch(name -> tree.line(FOLDER + name + "/bInterfaceClass").equals("07"));
  }

  /** Returns an FTDI chip's name. */
  String chip() {
    return switch (product) {
      case 0x6001 -> "FT232R or older";
      case 0x6015 -> "FT-X";
      default ->
          isOldFt2232()
              ? "FT2232C or D"
              : FtdiChip.of(product)
                  .map(FtdiChip::name)
                  .orElse(String.format("FTDI product %04X", product));
    };
  }

  /** Returns what an address can tell this FTDI device by. */
  UsbAdapter identity() {
    return new UsbAdapter(product, bus, number, serial, false);
  }

  String node() {
    return String.format(Locale.ROOT, "/dev/bus/usb/%03d/%03d", bus, number);
  }

  String attribute(String name) {
    return tree.line(FOLDER + socket + "/" + name);
  }

  /** Returns the first channel's driver, which is usbfs while a program has claimed it. */
  String driver() {
    return tree.target(channel() + "/driver").replaceFirst(".*/", "");
  }

  /** Returns the serial port that ftdi_sio has made of the first channel. */
  Optional<String> tty() {
    return tree.list(channel(), "ttyUSB\\d+").stream().map(name -> "/dev/" + name).findFirst();
  }

  private String channel() {
    return FOLDER + socket + ":1.0";
  }

  private boolean isOldFt2232() {
    return product == FtdiChip.FT2232H.product() && attribute("bcdDevice").equals("0500");
  }

  private static Optional<UsbDevice> read(Tree tree, String socket) {
    List<String> fields =
        Stream.of("idVendor", "idProduct", "busnum", "devnum", "serial")
            .map(name -> tree.line(FOLDER + socket + "/" + name))
            .toList();
    try {
      return Optional.of(
          new UsbDevice(
              tree,
              socket,
              Integer.parseInt(fields.get(0), 16),
              Integer.parseInt(fields.get(1), 16),
              Integer.parseInt(fields.get(2)),
              Integer.parseInt(fields.get(3)),
              fields.get(4)));
    } catch (NumberFormatException unplugged) {
      return Optional.empty();
    }
  }
}
