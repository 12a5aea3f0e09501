package org.lcdbus.cli.device;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.display.Display;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;
import org.lcdbus.sim.Simulator;

/** An open display of either kind, with its simulator if it has one. */
public final class Opened<D extends Display> implements AutoCloseable {
  private final Target target;
  private final Printer printer;
  private final @Nullable Capture capture;
  private final @Nullable Simulator simulator;
  private final D display;
  private CollisionCount collisions;

  /** The simulator's count when the update under way began. */
  private long collisionsBefore;

  public Opened(
      Target target, CaptureOptions options, Printer printer, Function<Connection, D> opener) {
    this.target = target;
    this.printer = printer;
    this.collisions = new CollisionCount(target, 0, 0);
    this.simulator = target.simulated() ? Simulator.of(target.device()) : null;
    Connection connection = target.connection().withNotices(printer::notice);
    if (simulator != null) {
      connection = connection.withDevice(simulator.address());
      printer.alias(simulator.address(), target.device());
    }
    printer.terminal().interruption().heed();
    this.capture = simulator == null ? null : new Capture(options, simulator);
    try {
      this.display = opener.apply(connection);
    } catch (RuntimeException e) {
      // The trace shows why opening failed.
      try (capture) {
        throw e;
      }
    }
    if (capture != null) {
      capture.opened();
    }
  }

  public D display() {
    return display;
  }

  public Optional<Simulator> simulator() {
    return Optional.ofNullable(simulator);
  }

  /** Only opening shows whether a port can turn its data lines round. */
  public void requireReadable(String option) {
    if (!display.canRead()) {
      throw new InputException(
          option
              + " reads the module back, but "
              + target.device()
              + " cannot read; leave it out, or mend what the note above names");
    }
  }

  /** Precedes each frame or screen. */
  public void beginUpdate() {
    collisionsBefore = collisionsSoFar();
    if (capture != null) {
      capture.beforeUpdate();
    }
  }

  /** Follows each frame or screen, with the time for which it is to stay. */
  public void shown(Duration stay) {
    collisions = collisions.plus(collisionsSoFar() - collisionsBefore, 0);
    if (capture != null) {
      capture.afterUpdate(stay);
    }
    checkRules();
  }

  public void verify() {
    long before = collisionsSoFar();
    display.verify();
    collisions = collisions.plus(0, collisionsSoFar() - before);
  }

  public CollisionCount collisions() {
    return collisions;
  }

  private long collisionsSoFar() {
    return simulator == null ? 0 : simulator.collisions();
  }

  private void checkRules() {
    if (simulator != null) {
      checkRules(simulator);
    }
  }

  public static void checkRules(Simulator simulator) {
    if (simulator.violationCount() > 0) {
      throw new CheckException(
          "the simulated module saw "
              + simulator.violationCount()
              + " violation(s) of its data sheet; check the module, --osc and wiring, or try --margin\nThe first: "
              + simulator.violations().get(0));
    }
  }

  /** Saves the glass after a failed check too, since it shows what went wrong. */
  @Override
  public void close() {
    try (capture) {
      display.close();
    }
    if (simulator != null) {
      simulator.warnings().forEach(printer::warning);
    }
    checkRules();
  }
}
