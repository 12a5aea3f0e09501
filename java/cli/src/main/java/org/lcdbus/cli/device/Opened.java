package org.lcdbus.cli.device;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.display.Display;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;
import org.lcdbus.sim.Simulator;

/** An open display of either kind, or what holds one, with its simulator if it has one. */
public final class Opened<D> implements AutoCloseable {
  private final Target target;
  private final Printer printer;
  private final CaptureOptions capture;
  private final @Nullable Simulator simulator;
  private final D display;
  private final Consumer<D> closer;
  private CollisionCount collisions;

  /** The simulator's count when the update under way began. */
  private long collisionsBefore;

  public Opened(
      Target target,
      CaptureOptions capture,
      Printer printer,
      Function<Connection, D> opener,
      Consumer<D> closer) {
    this.closer = closer;
    this.target = target;
    this.printer = printer;
    this.capture = capture;
    this.collisions = new CollisionCount(target, 0, 0);
    this.simulator = target.simulated() ? Simulator.of(target.device()) : null;
    printer.terminal().interruption().heed();
    simulator().ifPresent(capture::start);
    try {
      this.display = opener.apply(target.connect(simulator, printer));
    } catch (RuntimeException e) {
      // The trace shows why opening failed.
      Ending ending = () -> capture.finish(null);
      try (ending) {
        throw e;
      }
    }
  }

  public D display() {
    return display;
  }

  public Optional<Simulator> simulator() {
    return Optional.ofNullable(simulator);
  }

  /** Only opening shows whether a port can turn its data lines round. */
  public void requireReadable(Display lcd, String option) {
    if (!lcd.canRead()) {
      throw new InputException(
          option
              + " reads the module back, but "
              + target.device()
              + " cannot read; leave the option out, or fix the cause that the note above gives");
    }
  }

  /** Precedes each frame or screen. */
  public void beginUpdate() {
    collisionsBefore = collisionsSoFar();
    if (simulator != null && capture.snow) {
      simulator.startSnow();
    }
  }

  /** Follows each frame or screen, with the time for which it is to stay. */
  public void shown(Duration stay) {
    collisions = collisions.plus(collisionsSoFar() - collisionsBefore, 0);
    if (simulator != null) {
      capture.afterUpdate(simulator, stay);
      checkRules(simulator);
    }
  }

  public void verify(Display lcd) {
    long before = collisionsSoFar();
    lcd.verify();
    collisions = collisions.plus(0, collisionsSoFar() - before);
  }

  public CollisionCount collisions() {
    return collisions;
  }

  private long collisionsSoFar() {
    return simulator == null ? 0 : simulator.collisions();
  }

  public static void checkRules(Simulator simulator) {
    if (simulator.violationCount() > 0) {
      throw new CheckException(
          "the simulated module saw "
              + simulator.violationCount()
              + (simulator.violationCount() == 1 ? " violation" : " violations")
              + " of its data sheet; check the module, --osc and wiring, or try --margin\nThe first: "
              + simulator.violations().get(0));
    }
  }

  /** Saves the glass after a failed check too, since it shows what went wrong. */
  @Override
  public void close() {
    Ending ending = () -> capture.finish(simulator);
    try (ending) {
      closer.accept(display);
    }
    if (simulator != null) {
      simulator.warnings().forEach(printer::warning);
      checkRules(simulator);
    }
  }

  /** Lets an error in saving the files ride on an earlier error, and not replace it. */
  private interface Ending extends AutoCloseable {
    @Override
    void close();
  }
}
