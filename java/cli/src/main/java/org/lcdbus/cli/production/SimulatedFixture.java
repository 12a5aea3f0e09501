package org.lcdbus.cli.production;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.lcdbus.bus.Connection;
import org.lcdbus.cli.device.Opened;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.error.InputException;
import org.lcdbus.production.Fixture;
import org.lcdbus.production.Gang;
import org.lcdbus.production.StationFile;
import org.lcdbus.production.UnitResult;
import org.lcdbus.production.UnitVerdict;
import org.lcdbus.sim.Simulator;

/** Gives each scan of a simulated socket a new module, and leaves real sockets as they are. */
final class SimulatedFixture implements Fixture {
  private final Printer printer;
  private final Map<Integer, Simulator> simulators = new ConcurrentHashMap<>();
  private final Map<Integer, BufferedImage> glasses = new ConcurrentHashMap<>();

  SimulatedFixture(Printer printer) {
    this.printer = printer;
  }

  /** Returns what a good unit's glass shows after the steps, from one run on a simulator. */
  static BufferedImage expected(StationFile file) {
    Connection socket = file.sockets().get(0);
    Simulator simulator = Simulator.of("sim:" + socket.pins().link());
    UnitResult result =
        new Gang(List.of(socket.withDevice(simulator.address()).withNotices(unused -> {})))
            .prepare(file.job(), List.of())
            .run(unused -> {})
            .get(0);
    if (result.verdict().compareTo(UnitVerdict.FAIL) >= 0) {
      throw new InputException("the steps fail even on a good, simulated unit: " + result.detail());
    }
    return simulator.image();
  }

  @Override
  public Connection connect(int socket, Connection planned) {
    Connection quiet = planned.withNotices(unused -> {}); // each unit's result has its own
    if (!planned.isSimulated()) {
      return quiet;
    }
    Simulator simulator = Simulator.of(planned.device(), planned.module());
    simulators.put(socket, simulator);
    return quiet.withDevice(simulator.address());
  }

  @Override
  public void load(int socket, String serial) {
    glasses.remove(socket);
    Optional.ofNullable(simulators.get(socket)).ifPresent(Simulator::swapModule);
  }

  @Override
  public void inspect(UnitResult result) {
    if (result.isSimulated() && result.verdict() != UnitVerdict.ERROR) {
      Simulator simulator = Objects.requireNonNull(simulators.get(result.number()));
      simulator.warnings().forEach(printer::warning);
      glasses.put(result.number(), simulator.image());
      Opened.checkRules(simulator);
    }
  }

  /** Returns a simulated unit's glass, once its steps have ended. */
  Optional<BufferedImage> glass(int socket) {
    return Optional.ofNullable(glasses.get(socket));
  }
}
