package org.lcdbus.e2e.production;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.lcdbus.bus.Connection;
import org.lcdbus.production.Fixture;
import org.lcdbus.production.SocketState;
import org.lcdbus.production.Station;
import org.lcdbus.production.StationFile;
import org.lcdbus.production.StationState;
import org.lcdbus.production.UnitResult;
import org.lcdbus.sim.Simulator;

/** A station on simulators, in which each serial number is a new module with faults of its own. */
class Line implements Fixture, AutoCloseable {
  static final String FONT_KEYS = "font = arrows.hex\nchars = ↑↓\n";

  final Map<Integer, Simulator> simulators = new ConcurrentHashMap<>();
  final Map<String, String> faults = new ConcurrentHashMap<>();
  final List<UnitResult> results = new CopyOnWriteArrayList<>();
  final Path log;
  final Station station;

  Line(Path folder, String settings) throws IOException {
    log = folder.resolve("line.csv");
    station = Station.open(StationFile.read(write(folder, settings)), this, results::add);
  }

  /** Writes a station file, with a font beside it. */
  static Path write(Path folder, String settings) throws IOException {
    Files.writeString(
        folder.resolve("arrows.hex"),
        "2191:2070A820202020000000000000000000\n2193:20202020A87020000000000000000000\n");
    return Files.writeString(folder.resolve("line.ini"), "log = line.csv\n" + settings);
  }

  @Override
  public Connection connect(int socket, Connection planned) {
    simulators.put(socket, Simulator.of(planned.device(), planned.module()));
    return planned.withDevice(simulators.get(socket).address()).withNotices(unused -> {});
  }

  @Override
  public void load(int socket, String serial) {
    String fault = faults.get(serial);
    simulators.get(socket).swapModule(fault == null ? new String[0] : new String[] {fault});
  }

  /** Enters lines as a pipe does, each after the batch that the one before has started. */
  StationState enter(String... lines) {
    for (String line : lines) {
      station.enter(line);
      station.await();
    }
    return station.state();
  }

  List<String> words() {
    return station.state().sockets().stream().map(SocketState::word).toList();
  }

  List<String> rows() throws IOException {
    return Files.readAllLines(log).stream().skip(1).toList();
  }

  @Override
  public void close() {
    station.close();
  }
}
