package org.lcdbus.bus.internal.shim;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * The FTDI chips that can drive a bus, in the order in which an address with no product tries them.
 */
public enum FtdiChip {
  FT232H(0x6014),
  FT2232H(0x6010),
  /** Its channels have ADBUS alone. */
  FT4232H(0x6011);

  private final int product;

  FtdiChip(int product) {
    this.product = product;
  }

  /** Finds the chip that has a USB product number. */
  public static Optional<FtdiChip> of(int product) {
    return Stream.of(values()).filter(chip -> chip.product == product).findFirst();
  }

  /** Returns the USB product number that the maker gives it. */
  public int product() {
    return product;
  }
}
