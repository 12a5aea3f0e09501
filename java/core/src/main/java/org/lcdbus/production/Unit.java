package org.lcdbus.production;

import org.lcdbus.bus.Connection;

/** One module under test. Its number counts from 1, and its serial number may be empty. */
record Unit(int number, String serial, String adapter, Connection connection) {
  @Override
  public String toString() {
    return "unit " + number + (serial.isEmpty() ? "" : " (" + serial + ")") + " on " + adapter;
  }
}
