package org.lcdbus.doctor;

import java.util.Locale;

/**
 * What an observation is about. Scripts match these names in the JSON, so they never change. Later
 * releases may add constants.
 */
public enum Topic {
  JAVA,
  SHIM,
  SIMULATOR,
  LIBFTDI,
  ABSENT,
  NO_USB,
  WRONG_CHIP,
  SERIAL,
  SLOW_USB,
  FTDI_SIO,
  NO_NODE,
  UDEV_RULE,
  GROUP,
  LOG_IN_AGAIN,
  PERMISSION,
  IN_USE,
  NO_PARPORT,
  NO_PPDEV,
  NOT_A_PORT,
  PRINTER_CABLE,
  LP,
  WRITE_ONLY,
  NOT_X86,
  NOT_ROOT,
  LOCKDOWN,
  D2XX,
  INPOUT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
