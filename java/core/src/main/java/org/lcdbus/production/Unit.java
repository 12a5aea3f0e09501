package org.lcdbus.production;

import org.lcdbus.bus.Connection;

/** One module under test. Its socket counts from 1. Its serial, operator and lot may be empty. */
record Unit(
    int number, String serial, String adapter, Connection connection, String operator, String lot) {
  @Override
  public String toString() {
    return "unit " + number + (serial.isEmpty() ? "" : " (" + serial + ")") + " on " + adapter;
  }
}
