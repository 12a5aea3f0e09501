package org.lcdbus.production;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.PlainText;

/**
 * The sockets of a fixture, whose units are flashed or tested side by side, one {@link Batch} after
 * another. Each batch opens the devices and closes them again, whereas a {@link Station} keeps them
 * open. Use a gang from one thread.
 */
public final class Gang {
  static final Duration USUAL_TIMEOUT = Duration.ofSeconds(60);

  private final List<Connection> sockets;
  private List<String> names;
  private Duration timeout = USUAL_TIMEOUT;
  private String operator = "";
  private String lot = "";
  private @Nullable Path log;
  private @Nullable Path junit;

  /**
   * Takes a connection for each socket, and opens none. Notices come on each unit's own thread.
   *
   * @throws InputException if there is no socket, or if two may be the same device
   */
  public Gang(List<Connection> sockets) {
    if (sockets.isEmpty()) {
      throw new InputException("a gang needs at least one device");
    }
    this.sockets = List.copyOf(sockets);
    this.names = sockets.stream().map(Connection::device).toList();
    Adapters.requireDistinct(names);
  }

  /** Says what results and records call each device. The default is its address. */
  public Gang deviceNames(List<String> names) {
    requireOneEach(names, "name");
    this.names = List.copyOf(names);
    return this;
  }

  /** Sets the time that a unit has from opening to closing: 1 ms to a day, and 60 s by default. */
  public Gang timeout(Duration timeout) {
    this.timeout = checked(timeout);
    return this;
  }

  static Duration checked(Duration timeout) {
    if (timeout.compareTo(Duration.ofMillis(1)) < 0 || timeout.compareTo(Duration.ofDays(1)) > 0) {
      throw new InputException("cannot use a timeout of " + timeout + "; give from 1 ms to a day");
    }
    return timeout;
  }

  /** Names the operator in the records of later batches. */
  public Gang operator(String name) {
    operator = Serials.trim(name);
    return this;
  }

  /** Names the lot in the records of later batches. */
  public Gang lot(String name) {
    lot = Serials.trim(name);
    return this;
  }

  /** Appends a row for each unit to a CSV log, which several programs may share. */
  public Gang log(Path file) {
    log = file;
    return this;
  }

  /** Writes a JUnit report, which each batch replaces. */
  public Gang junit(Path file) {
    junit = file;
    return this;
  }

  /**
   * Checks the serial numbers and starts the records of a batch. It opens no device.
   *
   * @param scanned a serial number for each socket, in order, or none. Spaces and control
   *     characters around each are dropped.
   * @throws InputException if a serial number is missing or repeated, or a file cannot be written
   */
  public Batch prepare(Job job, List<String> scanned) {
    List<String> serials = scanned.stream().map(Serials::trim).toList();
    if (!serials.isEmpty()) {
      requireOneEach(serials, "serial number");
    }
    Set<String> seen = new HashSet<>();
    for (String serial : serials) {
      if (serial.isEmpty()) {
        throw new InputException("a serial number is empty; scan or type it again");
      }
      if (!seen.add(serial)) {
        throw new InputException(
            "serial number '" + PlainText.of(serial) + "' is given twice; each unit needs its own");
      }
    }
    List<Unit> units = new ArrayList<>();
    for (int i = 0; i < sockets.size(); i++) {
      String serial = serials.isEmpty() ? "" : serials.get(i);
      units.add(new Unit(i + 1, serial, names.get(i), sockets.get(i), operator, lot));
    }
    return new Batch(job, units, timeout, new Records(job, units, log, junit));
  }

  private void requireOneEach(List<String> given, String what) {
    if (given.size() != sockets.size()) {
      throw new InputException(
          String.format(
              "%d %s%s for %d device%s; give one for each device, in the same order",
              given.size(),
              what,
              given.size() == 1 ? "" : "s",
              sockets.size(),
              sockets.size() == 1 ? "" : "s"));
    }
  }
}
