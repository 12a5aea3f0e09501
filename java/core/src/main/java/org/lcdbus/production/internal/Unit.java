package org.lcdbus.production.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lcdbus.bus.Connection;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.PlainText;

/**
 * One module under test.
 *
 * @param number its place among the run's devices, from 1
 * @param serial its serial number, or an empty string
 */
public record Unit(int number, String serial, Connection connection) {
  /**
   * Pairs devices with serial numbers, of which there may be none.
   *
   * @throws InputException if a record could end up against the wrong unit
   */
  public static List<Unit> of(List<Connection> connections, List<String> serials) {
    Adapters.requireDistinct(connections.stream().map(Connection::device).toList());
    if (!serials.isEmpty() && serials.size() != connections.size()) {
      throw new InputException(
          String.format(
              "%d serial number(s) for %d device(s); give one for each device, in the same order",
              serials.size(), connections.size()));
    }
    Set<String> seen = new HashSet<>();
    for (String serial : serials) {
      if (serial.isBlank()) {
        throw new InputException("a serial number is empty; scan or type it again");
      }
      if (!seen.add(serial.strip())) {
        throw new InputException(
            "serial number '" + PlainText.of(serial) + "' is given twice; each unit needs its own");
      }
    }
    List<Unit> units = new ArrayList<>();
    for (int i = 0; i < connections.size(); i++) {
      units.add(new Unit(i + 1, serials.isEmpty() ? "" : serials.get(i), connections.get(i)));
    }
    return List.copyOf(units);
  }

  /** Returns the device's address. */
  public String adapter() {
    return connection.device();
  }

  @Override
  public String toString() {
    return "unit " + number + (serial.isEmpty() ? "" : " (" + serial + ")") + " on " + adapter();
  }
}
