package org.lcdbus.bus.internal.shim;

import java.util.List;
import java.util.Locale;

/**
 * An FTDI device that is plugged in, as the shim or sysfs lists it.
 *
 * @param device its number on the bus, which is new each time it is plugged in. On Windows the two
 *     numbers together stand for the USB socket
 * @param serial empty if the EEPROM is blank or cannot be read
 * @param forbidden whether the serial number is hidden: by a lack of permission, or on Windows by
 *     another program that has the device open
 */
public record UsbAdapter(int product, int bus, int device, String serial, boolean forbidden) {
  /** What survives a shell, the address's syntax and libusb's reduction to ASCII. */
  private static final String PLAIN_SERIAL = "[A-Za-z0-9._+-]{1,126}";

  /** Tells whether the serial number can be written in an address. */
  public boolean hasPlainSerial() {
    return serial.matches(PLAIN_SERIAL);
  }

  /**
   * Tells whether this is a device that Windows shows only as being in use. It may be any FTDI
   * chip, so it is listed once under every product that is asked for.
   */
  public boolean isHidden() {
    return forbidden && place() == 0;
  }

  /** Returns the most lasting address that fits this adapter and no other of those plugged in. */
  public DeviceAddress addressAmong(List<UsbAdapter> all) {
    DeviceAddress lasting = address(hasPlainSerial() ? ":" + serial : "");
    boolean alone =
        AdapterChoice.fitting(lasting, all).size() == 1
            && !AdapterChoice.mayFitHidden(lasting, all);
    return alone || isHidden() ? lasting : address(String.format(":%x:%x", bus, device));
  }

  /** Returns the bus and the device number as {@link DeviceAddress#place} has them. */
  int place() {
    return bus << 16 | device << 24;
  }

  private DeviceAddress address(String locator) {
    String type =
        FtdiChip.of(product)
            .map(chip -> chip.name().toLowerCase(Locale.ROOT).replace("ft", ""))
            .orElse(String.format("0x%04x", product));
    return DeviceAddress.parse("ftdi://ftdi:" + type + locator + "/1");
  }
}
