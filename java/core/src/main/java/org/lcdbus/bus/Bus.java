package org.lcdbus.bus;

import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.internal.shim.Batch;
import org.lcdbus.bus.internal.shim.Exercise;
import org.lcdbus.bus.internal.shim.Owner;
import org.lcdbus.bus.internal.shim.Shim;
import org.lcdbus.bus.internal.shim.SimulatorProvider;
import org.lcdbus.bus.internal.shim.Step;
import org.lcdbus.bus.internal.shim.Strobing;
import org.lcdbus.bus.internal.shim.VirtualHardware;
import org.lcdbus.bus.internal.timing.AdapterTimer;
import org.lcdbus.bus.internal.timing.AdapterTimes;
import org.lcdbus.bus.internal.timing.Pacing;
import org.lcdbus.bus.internal.timing.Throttle;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Signal;

/**
 * Raw bus cycles, for bring-up and for writing an engine. Cycles queue until {@link #flush}, which
 * checks them all and then runs them in one native call. A 4-bit bus sends the high nibble first.
 */
public final class Bus implements AutoCloseable {

  /** Several times what a few metres of cable take to settle. */
  private static final int SETTLE_NANOS = 2_000;

  static {
    Throttle.registerBus(bus -> bus.controls);
  }

  private final Owner owner;
  private final PinMap pins;
  private final BusTiming timing;
  private final Batch batch = new Batch();
  private final Shim shim;
  private final long openedAt;
  private final @Nullable VirtualHardware hardware;
  private final Throttle controls = new Controls();
  private AdapterTimes adapterTimes = AdapterTimes.untimed(true, "it has not been timed");
  private Pacing pacing;
  private boolean clocked;
  private Strobing strobing = Strobing.IF_QUICKER;
  private int sheetCycle;
  private int cycle;
  private int controller;

  private Bus(Connection connection, BusTiming timing) {
    this.owner = new Owner("the bus to " + connection);
    this.pins = connection.pins();
    this.timing = timing;
    this.clocked = startsClocked(connection.strobes(), pins);
    this.pacing = new Pacing(Step.of(pins.link()), Step.UNTIMED_LEAD, connection.margin());
    this.hardware = connection.address().isSimulated() ? simulate(connection) : null;
    this.shim = new Shim(connection.chooseDevice(), hardware, pins, nativeTiming());
    this.openedAt = shim.get(Shim.Count.NOW);
  }

  /**
   * Claims the device and makes every control line idle. It sends nothing to the module, but spends
   * about 16 ms on timing an FT232H's commands.
   */
  public static Bus open(Connection connection, BusTiming timing) {
    connection.claim().ifPresent(claim -> claim.requireFits(connection));
    Bus bus = new Bus(connection, timing);
    try {
      if (bus.pins.link() == Link.FT232H) {
        bus.timeAdapter(connection);
      }
      connection
          .claim()
          .ifPresent(claim -> bus.controls.pace(bus.pacing.withStep(claim.check(connection, bus))));
    } catch (RuntimeException | Error e) {
      bus.close();
      throw e;
    }
    return bus;
  }

  /** Returns the cable. */
  public PinMap pins() {
    return pins;
  }

  /** Tells whether both the cable and the port allow reads. */
  public boolean canRead() {
    return shim.canRead();
  }

  /** Tells whether an FT232H's clock makes the write strobes for which it is quicker. */
  public boolean hasClockedStrobes() {
    return clocked && strobing != Strobing.NEVER && strobeIsOnClock(pins);
  }

  /** Stops using an FT232H's clock, from the next flush on. */
  public void usePinStrobes() {
    retime(pacing, false);
  }

  /**
   * Sets the least time, up to 1 ms, from each strobe queued from now on to the strobe after it.
   */
  public void cycle(int nanos) {
    owner.check();
    sheetCycle = nanos;
    cycle = pacing.time(nanos);
  }

  /** Sends later cycles to a 40x4 module's second controller, on E2, or to the first again. */
  public void useSecondController(boolean second) {
    owner.check();
    controller = second ? Batch.SECOND : 0;
  }

  /** Queues a write with A0 high or low. */
  public void write(boolean a0, int value) {
    batch().write(flags(a0), cycle, value);
  }

  /** Queues a write of each byte. */
  public void write(boolean a0, byte[] bytes, int offset, int length) {
    batch().write(flags(a0), cycle, bytes, offset, length);
  }

  /** Queues a single strobe: on a 4-bit bus only the high nibble of the value is sent. */
  public void writeOneStrobe(boolean a0, int value) {
    batch().write(flags(a0) | Batch.NIBBLE, cycle, value);
  }

  /** Queues reads, and returns the index that {@link #reply} gives the first of them. */
  public int read(boolean a0, int count) {
    if (count < 0) {
      throw new InputException("cannot read " + count + " bytes");
    }
    return batch().read(flags(a0), cycle, count);
  }

  /**
   * Queues driving a byte onto the data lines with no strobe, and reading them back at the host's
   * own pins, where a short shows as a difference. It works on a write-only cable too. Some ports
   * give back their latch whatever the pins do. Returns the index for {@link #reply}.
   */
  public int loopBack(int value) {
    return batch().loopBack(value, pacing.time(SETTLE_NANOS));
  }

  /** Queues a pause from the end of the last strobe to the start of the next. */
  public void delay(long nanos) {
    batch().delay(nanos);
  }

  /**
   * Queues a wait for the edge at which a window opens. Writes or reads of one kind that are queued
   * next are its burst, and follow with no return to Java. On an FT232H they must fit the window; a
   * port continues in the next one if they do not.
   */
  public void gate(Gate gate) {
    batch()
        .gate(
            flags(gate.a0()) | (gate.held() ? Batch.HOLD : 0),
            cycle,
            gate.opens(),
            gate.closes(),
            gate.strobe(),
            gate.timeout(),
            gate.mask(),
            gate.highWhenOpen());
  }

  /** Queues port accesses or pin commands with the module deselected, to time the link. */
  public void idle(int steps) {
    batch().idle(steps);
  }

  /** Queues a pulse on /RES of up to a second. */
  public void reset(int nanos) {
    batch().reset(nanos);
  }

  /** Queues a change of the backlight line. It is on when the bus opens. */
  public void backlight(boolean on) {
    batch().light(on);
  }

  /**
   * Runs what is queued, and returns once the last edge has been on the pins. The queue is empty
   * afterwards, whatever the outcome.
   *
   * @throws InputException if the cable cannot do something that is queued; no pin has moved
   * @throws DeviceException if the link failed; any part of the queue may have run
   */
  public void flush() {
    owner.enter();
    try {
      if (!batch.isEmpty()) {
        shim.run(batch);
      }
    } finally {
      owner.exit();
    }
  }

  /** Drops what is queued. */
  public void discard() {
    batch.clear();
  }

  /** Returns a byte that the last flush read, from 0 to 255. */
  public int reply(int index) {
    return batch().reply(index);
  }

  /** Copies bytes that the last flush read. */
  public void replies(int index, byte[] into, int offset, int length) {
    batch().replies(index, into, offset, length);
  }

  /** Returns the link's clock at the end of the last flush. Use it for deadlines. */
  public long nanos() {
    return shim.get(Shim.Count.NOW) - openedAt;
  }

  /** Returns what has crossed the link since it was opened. */
  public Traffic traffic() {
    return new Traffic(shim, openedAt);
  }

  /** Drops what is queued, deselects the module and frees the device. */
  @Override
  public void close() {
    owner.close(shim::close);
  }

  /** The shim reads the batch in place, so a second thread must not touch it during a flush. */
  private Batch batch() {
    owner.check();
    return batch;
  }

  private int flags(boolean a0) {
    return (a0 ? Batch.ADDRESS : 0) | controller;
  }

  private void timeAdapter(Connection connection) {
    if (connection.address().isNull()) {
      adapterTimes = AdapterTimes.CAPTURED;
    } else if (controls.canHideClock()) {
      adapterTimes = AdapterTimer.measure(controls::exercise);
    } else {
      adapterTimes = AdapterTimes.untimed(true, "this wiring has a control line on AD0, its clock");
    }
    shim.setCommandTimes(adapterTimes.step(), adapterTimes.lead(), strobing);
    retime(new Pacing(adapterTimes.step(), adapterTimes.lead(), pacing.margin()), clocked);
    adapterTimes
        .doubt()
        .map(why -> " could not be timed, as " + why + "; the bus runs at safe, slower figures")
        .ifPresent(text -> connection.notices().accept(connection.device() + text));
  }

  private void retime(Pacing next, boolean useClock) {
    owner.enter();
    try {
      pacing = next;
      clocked = useClock;
      cycle(sheetCycle);
      shim.setTiming(nativeTiming());
    } finally {
      owner.exit();
    }
  }

  private int[] nativeTiming() {
    BusTiming edges = pacing.edges(timing);
    return new int[] {
      edges.addressSetup(),
      edges.selectSetup(),
      edges.addressHold(),
      edges.pulse(),
      edges.recovery(),
      edges.dataSetup(),
      edges.dataHold(),
      edges.access(),
      edges.release(),
      pacing.step().least(),
      clocked ? 1 : 0
    };
  }

  private static Optional<Signal> onClock(PinMap pins) {
    return pins.lines().keySet().stream()
        .filter(signal -> pins.lines().getOrDefault(signal, -1) == 0)
        .findFirst();
  }

  private static boolean strobeIsOnClock(PinMap pins) {
    return pins.link() == Link.FT232H
        && (pins.lines().getOrDefault(Signal.WR, -1) == 0
            || pins.lines().getOrDefault(Signal.E, -1) == 0);
  }

  /** A clock that strobes nothing still times the delays, which needs no proof. */
  private static boolean startsClocked(Strobes strobes, PinMap pins) {
    if (strobes == Strobes.CLOCKED && !strobeIsOnClock(pins)) {
      throw new InputException("clocked strobes need an FT232H with /WR or E on AD0; use auto");
    }
    return switch (strobes) {
      case CLOCKED -> true;
      case PINS -> false;
      case AUTO -> !strobeIsOnClock(pins) || pins.whyWriteOnly().isEmpty();
    };
  }

  private static VirtualHardware simulate(Connection connection) {
    return ServiceLoader.load(SimulatorProvider.class, Bus.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new DeviceException(
                    connection.device()
                        + " needs the simulator; add lcdbus-simulator to the class path"))
        .connect(connection.device(), connection.module(), connection.pins());
  }

  private final class Controls extends Throttle {
    @Override
    public boolean hasQueued() {
      return !batch.isEmpty();
    }

    @Override
    public Pacing pacing() {
      return pacing;
    }

    @Override
    public void pace(Pacing next) {
      retime(next, clocked);
    }

    @Override
    public long now() {
      retime(pacing, clocked); // every call into the shim reads its clock
      return nanos();
    }

    @Override
    public AdapterTimes adapterTimes() {
      return adapterTimes;
    }

    /** This is the shim's rule for {@code LCDBUS_EXERCISE}. */
    @Override
    public boolean canHideClock() {
      return pins.link() == Link.FT232H
          && onClock(pins)
              .map(
                  signal ->
                      switch (signal) {
                        case WR, RD -> pins.has(Signal.CS) || !pins.isInverted(signal);
                        case E, E2 -> pins.has(Signal.CS) || pins.isInverted(signal);
                        case CS, RES, BACKLIGHT -> !pins.isInverted(signal);
                        case RW -> pins.isInverted(signal);
                        default -> true;
                      })
              .orElse(true);
    }

    @Override
    public void strobe(Strobing next) {
      if (pins.link() == Link.FT232H && strobing != Strobing.NEVER) {
        strobing = next;
        shim.setCommandTimes(adapterTimes.step(), adapterTimes.lead(), next);
      }
    }

    @Override
    public boolean waitsOnClock() {
      return clocked
          && pins.link() == Link.FT232H
          && (strobeIsOnClock(pins) ? pins.has(Signal.CS) : onClock(pins).isEmpty());
    }

    @Override
    public long exercise(Exercise group, int groups) {
      batch().exercise(group, groups);
      flush();
      return tripNanos();
    }

    @Override
    public long tripNanos() {
      return shim.get(Shim.Count.TRIP_NANOS);
    }

    @Override
    public int checkedWrite(
        boolean a0, int settle, int spacing, int ready, byte[] bytes, int offset, int length) {
      return batch().checkedWrite(flags(a0), cycle, settle, spacing, ready, bytes, offset, length);
    }

    @Override
    public void overrun(boolean deliberate) {
      if (hardware != null) {
        hardware.overrun(deliberate);
      }
    }
  }
}
