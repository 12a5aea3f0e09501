package org.lcdbus.display.internal.gate;

import java.util.Locale;
import java.util.OptionalDouble;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Gate;
import org.lcdbus.bus.internal.timing.Pacing;
import org.lcdbus.bus.internal.timing.Stopwatch;
import org.lcdbus.bus.internal.timing.Throttle;
import org.lcdbus.display.internal.plan.ByteCosts;
import org.lcdbus.display.internal.plan.Costs;
import org.lcdbus.error.InputException;
import org.lcdbus.wiring.Link;

/** Cuts a stream of memory accesses into bursts, each behind a gate and short enough for it. */
public final class Gating {
  private static final int LINES_TO_WAIT = 4;

  /** A scan that is further than this from its calculated rate has another clock than was said. */
  private static final double TOLERANCE = 0.05;

  /** A smaller difference is within the error of the measurement. */
  private static final double NOISE = 0.01;

  private final Connection connection;
  private final Bus bus;
  private final Bursts bursts;
  private double stretch = 1;
  private ScanWindow window;
  private Gate forWrites;
  private Gate forReads;
  private int writes;
  private int reads;
  private int room;

  /**
   * Measures the link, and the scan through the gate, which also shows that the gate works. The
   * chip must be scanning, and nothing may be queued.
   */
  public Gating(
      Connection connection, Bus bus, BusTiming timing, int cycle, Flag flag, ScanWindow expected) {
    this.connection = connection;
    this.bus = bus;
    this.bursts = measure(bus, timing, cycle, flag.held());
    this.window = expected;
    this.forWrites = gate(flag, false);
    this.forReads = forWrites;
    follow(flag, expected); // a link too slow to see every pause would misjudge the scan
    OptionalDouble line = new Stopwatch(bus).lineNanos(() -> bus.gate(forWrites), expected.line());
    if (line.isEmpty()) {
      connection
          .notices()
          .accept(
              "the scan of "
                  + connection
                  + " could not be timed, so the bursts rely on its oscillator setting");
    }
    double factor = line.orElse(expected.line()) / expected.line();
    stretch = Math.abs(factor - 1) > NOISE ? factor : 1;
    if (Math.abs(factor - 1) > TOLERANCE) {
      connection
          .notices()
          .accept(
              String.format(
                  Locale.ROOT,
                  "%s scans as if its clock were %.2f MHz, and the bursts are shortened to suit; correct the oscillator setting",
                  connection,
                  connection.module().oscillatorHertz() / factor / 1e6));
    }
    follow(flag, expected);
  }

  /** Times a link with nothing queued, which needs no gate, and returns what sizes its bursts. */
  public static Bursts measure(Bus bus, BusTiming timing, int cycle, boolean held) {
    if (bus.pins().link() == Link.FT232H) {
      return new AdapterBursts(bus, timing, cycle);
    }
    Pacing pacing = Throttle.of(bus).pacing();
    return new PortBursts(
        8 / bus.pins().dataSignals().size(),
        Edges.of(pacing, timing),
        pacing.time(cycle),
        pacing.step().least(),
        (int) Math.ceil(new Stopwatch(bus).accessNanos()),
        held);
  }

  /**
   * Takes up another flag or scan.
   *
   * @throws InputException if not one byte fits its window; nothing has changed then
   */
  public void follow(Flag flag, ScanWindow calculated) {
    ScanWindow next = calculated.stretched(stretch);
    if (bursts.writes(next) == 0) {
      WindowShift shift = WindowShift.of(connection.module());
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s cannot be written between its scan lines: the window is %.1f µs, and the first byte needs %.1f µs at %d ns a step. Lower the frame rate ('lcdbus tune' shows how far)%s%s, or use the blanked policy",
              connection,
              next.length() / 1e3,
              (bursts.firstWriteEnds(next) - next.opens()) / 1e3,
              bursts.measured(),
              bus.pins().link() == Link.FT232H && !bus.hasClockedStrobes()
                  ? ", use clocked strobes"
                  : "",
              shift.equals(WindowShift.NONE) ? "" : ", check " + shift));
    }
    window = next;
    writes = bursts.writes(next);
    reads = bursts.reads(next);
    forWrites = gate(flag, false);
    forReads = gate(flag, true);
  }

  /** Returns the window, as measured if that differs from the calculation. */
  public ScanWindow window() {
    return window;
  }

  /** Returns what sizes the bursts. */
  public Bursts bursts() {
    return bursts;
  }

  /** Every run of bytes waits for a line of its own, so the planner should join what is near. */
  public Costs costs() {
    return Costs.of(ByteCosts.of(window.line() / writes), window.line());
  }

  /** Makes the next write wait for a new window. Anything else that is queued calls for this. */
  public void endBurst() {
    room = 0;
  }

  /** Queues a write to memory. */
  public void write(boolean a0, int value) {
    take(1);
    bus.write(a0, value);
  }

  /** Queues writes to memory. */
  public void write(boolean a0, byte[] bytes, int offset, int length) {
    for (int done = 0, part; done < length; done += part) {
      part = take(length - done);
      bus.write(a0, bytes, offset + done, part);
    }
  }

  /** Tells whether a window holds some bytes, and then the chip's own work on its memory. */
  public boolean fits(int bytes, long workNanos) {
    return bursts.fits(window, bytes, workNanos);
  }

  /**
   * Begins a burst of so many bytes, which leaves time for that work. It must {@link #fits fit}.
   */
  public void beginBurst(int bytes, long workNanos) {
    Gate gate = forWrites;
    bus.gate(
        new Gate(
            gate.a0(),
            gate.mask(),
            gate.highWhenOpen(),
            gate.held(),
            gate.opens(),
            (int) (gate.closes() - workNanos),
            gate.strobe(),
            gate.timeout()));
    room = bytes;
  }

  /** Tells whether a window holds a read, which can take longer than a write. */
  public boolean fitsReads() {
    return reads > 0;
  }

  /** Queues reads, which must {@link #fitsReads fit}, and returns the first one's index. */
  public int read(boolean a0, int count) {
    endBurst();
    int first = bus.read(a0, 0);
    for (int done = 0; done < count; done += reads) {
      bus.gate(forReads);
      bus.read(a0, Math.min(reads, count - done));
    }
    return first;
  }

  private int take(int wanted) {
    if (room == 0) {
      bus.gate(forWrites);
      room = writes;
    }
    int part = Math.min(room, wanted);
    room -= part;
    return part;
  }

  private Gate gate(Flag flag, boolean reading) {
    return new Gate(
        flag.a0(),
        flag.mask(),
        flag.highWhenOpen(),
        flag.held(),
        window.opens(),
        window.closes(),
        bursts.strobeNanos(reading),
        LINES_TO_WAIT * window.line());
  }
}
