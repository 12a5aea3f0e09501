package org.lcdbus.display.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Strobes;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.bus.internal.shim.Owner;
import org.lcdbus.bus.internal.shim.Strobing;
import org.lcdbus.bus.internal.timing.Throttle;
import org.lcdbus.display.Display;
import org.lcdbus.display.internal.gate.Bursts;
import org.lcdbus.display.internal.gate.Flag;
import org.lcdbus.display.internal.gate.Gating;
import org.lcdbus.display.internal.gate.Raster;
import org.lcdbus.display.internal.gate.ScanWindow;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Signal;

/** An open bus with what engines share of it: its owner, its costs, its gate and the notices. */
public final class Session {
  private static final int FIRST_CONTROL_LINE = 8;
  private static final int PIN_17 = 11;

  private final Connection connection;
  private final Owner owner;
  private WritePolicy policy;
  private final BusTiming timing;
  private final Bus bus;
  private final BusCosts costs;
  private final ReadBackChecks checks;
  private final Lookahead lookahead = new Lookahead();
  private final Supervisor supervisor;
  private final List<String> notices = new ArrayList<>();
  private int depth;
  private @Nullable Gating gating;
  private @Nullable Raster raster;

  /** Opens the bus. */
  public Session(Connection connection, BusTiming timing) {
    this.connection = connection;
    this.owner = new Owner(connection.toString());
    this.policy = Policies.choose(connection);
    this.timing = timing;
    requireKeepable(connection);
    this.bus = Bus.open(connection, timing);
    Throttle.of(bus).strobe(Strobing.ALWAYS);
    this.costs = new BusCosts(bus, timing);
    this.checks = new ReadBackChecks(connection, bus);
    this.supervisor = new Supervisor(this);
  }

  /** Returns the session behind a display that lcdbus opened. */
  public static Session of(Display display) {
    return find(display)
        .orElseThrow(
            () -> new IllegalArgumentException(display + " is not a display that lcdbus opened"));
  }

  /** Returns the session behind a display, unless that is a program's own wrapper. */
  public static Optional<Session> find(Display display) {
    return display instanceof SupervisedDisplay own ? Optional.of(own.session) : Optional.empty();
  }

  /** Returns what runs the display's calls. */
  public Supervisor supervisor() {
    return supervisor;
  }

  /** Returns the bus. */
  public Bus bus() {
    return bus;
  }

  /** Returns what writes cost on the bus. */
  public BusCosts costs() {
    return costs;
  }

  /** Returns the checks that travel with each update. */
  public ReadBackChecks checks() {
    return checks;
  }

  /** Returns the way for a second thread to plan ahead. */
  public Lookahead lookahead() {
    return lookahead;
  }

  /** Returns the write policy in force. */
  public WritePolicy policy() {
    return policy;
  }

  /** Notes that the gated policy has given way to blanking. */
  public void fallBackToBlanking() {
    policy = WritePolicy.BLANKED;
  }

  /** Refuses to gate by a status that the port turns out not to read. */
  public void requireStatus() {
    if (!bus.canRead()) {
      throw Policies.refusal(connection, whyWriteOnly());
    }
  }

  /** Flushes, and sets the gated policy up. The chip must be scanning. */
  public Gating startGating(int cycle, Flag flag, ScanWindow window) {
    bus.flush();
    gating = new Gating(connection, bus, timing, cycle, flag, window);
    return gating;
  }

  /** Returns what {@link #startGating} set up. */
  public Optional<Gating> gating() {
    return Optional.ofNullable(gating);
  }

  /** Notes the scan of a controller that shows snow. */
  public void scans(Raster raster) {
    this.raster = raster;
  }

  /** Returns what {@link #scans} noted. */
  public Optional<Raster> raster() {
    return Optional.ofNullable(raster);
  }

  /** Times the link, and returns what would size the bursts under the gated policy. */
  public Bursts measureBursts(Raster raster) {
    return call(() -> Gating.measure(bus, timing, raster.cycle(), raster.held()));
  }

  /** Says what keeps this link from being gated, and the remedy. */
  public Optional<String> whyNoGate() {
    boolean deafPort = bus.pins().link() == Link.PARPORT && !bus.canRead();
    return Policies.whyNoGate(connection)
        .or(() -> deafPort ? Optional.of(whyWriteOnly()) : Optional.empty());
  }

  /** Returns what was opened. */
  public Connection connection() {
    return connection;
  }

  /** Returns a clock for durations: the host's, or a simulated link's own. */
  public long nanos() {
    return connection.isSimulated() ? bus.nanos() : System.nanoTime();
  }

  /** Tells the user of something that is not an error, at the end of any call under way. */
  public void notice(String text) {
    if (depth > 0) {
      notices.add(text);
    } else {
      connection.notices().accept(text);
    }
  }

  /**
   * Brings the controller up, and closes the bus if that fails. No one is known to have strobed an
   * LCD from an FT232H's clock, so a failed probe is tried again with pin strobes.
   *
   * @param initialise takes the controller from any state to one in which its RAM can be used
   * @param probe writes to that RAM, reads it back, and describes any difference
   * @param finish blanks the RAM and turns the glass on
   */
  public void start(Runnable initialise, Supplier<Optional<String>> probe, Runnable finish) {
    try {
      connection.module().notices().forEach(this::notice);
      connection.wiring().notices().forEach(this::notice);
      if (!bus.canRead() && bus.pins().whyWriteOnly().isEmpty()) {
        notice(connection.device() + " cannot read; " + whyWriteOnly());
      }
      initialise.run();
      if (bus.canRead() && connection.probe()) {
        requireAnswer(initialise, probe);
      }
      Throttle.of(bus).strobe(Strobing.IF_QUICKER);
      finish.run();
      bus.flush();
    } catch (RuntimeException | Error e) {
      bus.close();
      throw e;
    }
  }

  /** Begins a public call, which must end with {@link #exit}. */
  void enter() {
    owner.enter();
    depth++;
  }

  /**
   * Ends a public call. What an exception left in the queue never reaches the module. The notices
   * follow once the display is free, so that their handler can use it.
   */
  void exit() {
    checks.discard();
    if (--depth > 0 || notices.isEmpty()) {
      owner.exit();
      return;
    }
    List<String> due = List.copyOf(notices);
    notices.clear();
    owner.exit();
    due.forEach(connection.notices());
  }

  /** Runs a public call that sends nothing. */
  public void run(Runnable action) {
    call(
        () -> {
          action.run();
          return this;
        });
  }

  /** Runs a public call that has a result, and sends nothing to the module. */
  public <T> T call(Supplier<T> action) {
    enter();
    try {
      return action.get();
    } finally {
      exit();
    }
  }

  /** Refuses something that needs reads, such as "verifying", if the link cannot read. */
  public void requireReading(String purpose) {
    if (!bus.canRead()) {
      throw new InputException(purpose + " needs a link that reads, but " + whyWriteOnly());
    }
  }

  /** Frees the device. Closing twice does nothing. */
  public void close() {
    owner.close(
        () -> {
          try (bus) {
            supervisor.beforeClose();
          }
        });
  }

  /** Linux hands a port over with pin 17 low and its other control pins high. */
  private static void requireKeepable(Connection connection) {
    PinMap pins = connection.pins();
    int line = pins.lines().getOrDefault(Signal.RES, 0);
    if (connection.keep()
        && pins.link() == Link.PARPORT
        && !connection.device().startsWith("ioport:")
        && line >= FIRST_CONTROL_LINE
        && (line == PIN_17) != pins.isInverted(Signal.RES)) {
      throw new InputException(
          "nothing can be kept on wiring "
              + connection.wiring()
              + ", as opening the port pulls its /RES low; tie /RES high and leave it out of the wiring");
    }
  }

  private String whyWriteOnly() {
    return bus.pins()
        .whyWriteOnly()
        .map(reason -> "on wiring " + connection.wiring() + " " + reason + "; use wiring standard")
        .orElse(
            "the port cannot turn its data lines round to read; set the port to PS/2 or EPP in the BIOS");
  }

  private void requireAnswer(Runnable initialise, Supplier<Optional<String>> probe) {
    Optional<String> difference = probe.get();
    if (difference.isPresent() && bus.hasClockedStrobes() && connection.strobes() == Strobes.AUTO) {
      bus.usePinStrobes();
      initialise.run();
      difference = probe.get();
      if (difference.isEmpty()) {
        notice(
            connection.device()
                + ": clocked strobes failed their read-back check, so the slower pin strobes are"
                + " in use; check the module's clock setting and the wire on AD0");
      }
    }
    if (difference.isPresent()) {
      throw new CheckException(
          String.format(
              "no working %s answers on %s: %s. %s",
              connection.module().controller(),
              connection.device(),
              difference.get(),
              Cures.of(connection, difference.get())));
    }
  }
}
