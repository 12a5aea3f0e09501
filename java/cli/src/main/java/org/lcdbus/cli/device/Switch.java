package org.lcdbus.cli.device;

/** The words that switch the glass or the backlight. */
public enum Switch {
  ON,
  OFF
}
