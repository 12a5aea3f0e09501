package org.lcdbus.tune;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.internal.engine.EngineFamily;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.gate.Bursts;
import org.lcdbus.display.internal.gate.Raster;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/**
 * Finds the TC/R of an RA8835, or the XCK and ITCR of an RA8806A, with which gated writes are
 * fastest.
 *
 * <pre>{@code
 * SweepReport report = new Sweep(connection).minRate(62).run();
 * ModuleSpec tuned = report.recommended().orElseThrow().module();
 * }</pre>
 */
public final class Sweep {
  private final Connection connection;
  private @Nullable Double least;
  private @Nullable Double most;
  private @Nullable LongSupplier collisions;
  private Consumer<Trial> listener = trial -> {};
  private volatile boolean stopped;

  /**
   * Prepares a sweep, and touches no hardware. The connection's write policy is not used.
   *
   * @throws InputException unless {@link #appliesTo} its module
   */
  public Sweep(Connection connection) {
    ModuleSpec module = connection.module();
    if (!appliesTo(module)) {
      throw new InputException(
          "the " + module.controller() + " shows no snow, and has no scan setting to sweep");
    }
    this.connection = connection;
  }

  /** Tells whether a module has a scan to sweep. */
  public static boolean appliesTo(ModuleSpec module) {
    return EngineFamily.of(module).flickerFreePolicy() != WritePolicy.IMMEDIATE;
  }

  /** Sets the lowest frame rate, from 20 to 200 Hz. It is 60 unless set. */
  public Sweep minRate(double hertz) {
    least = Range.checked(hertz);
    return this;
  }

  /**
   * Sets the highest, which must not be below the lowest as it then stands. Unless set it is the
   * greatest of 75 Hz, 15 Hz above the lowest, and the module's own rate.
   */
  public Sweep maxRate(double hertz) {
    most = Range.of(least, Range.checked(hertz), connection.module()).most();
    return this;
  }

  /**
   * Names the running count of collisions: {@code simulator::collisions}, for a connection to that
   * simulator's address. Without it none are counted.
   *
   * @throws InputException if the device is real
   */
  public Sweep countCollisions(LongSupplier count) {
    if (!connection.isSimulated()) {
      throw new InputException(
          connection.device() + " cannot count collisions; only a simulator can");
    }
    collisions = count;
    return this;
  }

  /** Names what is told of each setting after its trial, on the thread that runs the sweep. */
  public Sweep onTrial(Consumer<Trial> listener) {
    this.listener = listener;
    return this;
  }

  /** Ends the sweep after the present trial, with no recommendation. Any thread may call it. */
  public void stop() {
    stopped = true;
  }

  /**
   * Opens the module at each listed setting and sends it noise. Afterwards, and after an error if
   * the device still answers, the module has its own setting and shows a border.
   *
   * @throws InputException if no setting lies in the range
   * @throws org.lcdbus.error.CheckException if the scan shows that the module's clock is not the
   *     one described
   */
  public SweepReport run() {
    Range range = Range.of(least, most, connection.module());
    Trials trials = new Trials(connection, collisions);
    // If this fails, there is nothing to restore.
    GraphicDisplay first = trials.open(WritePolicy.IMMEDIATE);
    SweepReport report;
    try {
      report = sweep(first, trials, range);
    } catch (RuntimeException e) {
      throw trials.restoreAfter(e);
    }
    trials.restore();
    return report;
  }

  /**
   * Begins to tune by eye within the same range of rates, in place of {@link #run}. It opens the
   * module to time the link and the scan, and throws as that method does.
   *
   * @throws InputException also if the link has no gate, or if no byte fits between the lines
   */
  public Guide guide() {
    return Guide.start(
        connection, new Trials(connection, collisions), Range.of(least, most, connection.module()));
  }

  private SweepReport sweep(GraphicDisplay first, Trials trials, Range range) {
    Map<WritePolicy, Outcome> others = new EnumMap<>(WritePolicy.class);
    List<Trial> listed;
    Optional<String> obstacle;
    Bursts bursts;
    try (first) {
      Session session = Session.of(first);
      Raster raster = session.raster().orElseThrow();
      bursts = session.measureBursts(raster);
      listed = new ArrayList<>(Shortlist.of(connection.module(), raster, bursts, range));
      obstacle = session.whyNoGate();
      others.put(WritePolicy.IMMEDIATE, trials.sendNoise(first));
    }
    if (EngineFamily.of(connection.module()).flickerFreePolicy() == WritePolicy.SCAN_PAUSED
        && !stopped) {
      try (GraphicDisplay lcd = trials.open(WritePolicy.SCAN_PAUSED)) {
        others.put(WritePolicy.SCAN_PAUSED, trials.sendNoise(lcd));
      }
    }
    for (int i = 0; i < listed.size() && obstacle.isEmpty() && !stopped; i++) {
      if (listed.get(i).bytesPerLine() > 0) {
        listed.set(i, attempt(trials, listed.get(i)));
        listener.accept(listed.get(i));
      }
    }
    return new SweepReport(connection, range, bursts.measured(), listed, others, obstacle, stopped);
  }

  /** Each opening times the link afresh, and the last byte may no longer fit a narrow window. */
  private Trial attempt(Trials trials, Trial trial) {
    try {
      return trials.run(trial);
    } catch (InputException e) {
      connection.notices().accept(trial + " was not tried: " + e.getMessage());
      return trial;
    }
  }
}
