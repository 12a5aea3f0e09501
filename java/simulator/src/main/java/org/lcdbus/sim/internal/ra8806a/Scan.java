package org.lcdbus.sim.internal.ra8806a;

import org.lcdbus.sim.internal.bus.Beam;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.bus.WindowEdges;

/**
 * The timing generator (6-2-4), for drivers with a 4-bit bus as in appendix B. A line is ITCR idle
 * periods of XCK, and then one period for every four segments, in which DDRAM is read.
 */
final class Scan implements Beam {
  private static final int PERIODS_PER_BYTE = 2;

  private final Registers registers;
  private final long hertz;
  private final int safeFrom;
  private final int beforeScan;

  private int idleClocks;
  private int lineClocks;
  private int lines;

  /** When the present timing would have begun, had the scan never been held. */
  private long origin;

  private long heldUntil;
  private long earlierFrames;
  private boolean running = true;

  Scan(Registers registers, long hertz, WindowEdges window) {
    this.registers = registers;
    this.hertz = hertz;
    this.safeFrom = Math.max(window.startClocks(hertz), 0);
    this.beforeScan = Math.max(WriteBusy.CLOCKS_PER_BYTE - window.endClocks(hertz), 0);
    this.lineClocks = 1;
    this.lines = 1;
    follow(0);
  }

  /** Takes up the registers' timing. If that is new, a frame begins. */
  void follow(long time) {
    int period = 8 >> registers.get(Field.XCK_SEL);
    int idle = registers.get(Register.ITCR) * period;
    int bytes = registers.columns() * (registers.mode().isExtended() ? 2 : 1);
    int line = idle + bytes * PERIODS_PER_BYTE * period;
    if (idle != idleClocks || line != lineClocks || registers.lines() != lines) {
      restart(time, running);
      idleClocks = idle;
      lineClocks = line;
      lines = registers.lines();
    }
  }

  /** Begins a frame, or stops. */
  void restart(long time, boolean run) {
    earlierFrames = frame(time);
    origin = time;
    heldUntil = time;
    running = run;
  }

  /** Makes the scan stand still for some clocks if it is reading (6-14). */
  void hold(long time, int clocks) {
    if (isReading(time)) {
      long from = Math.max(time, heldUntil);
      heldUntil = Math.max(from, time + Ticks.ofCycles(clocks, hertz));
      origin += heldUntil - from;
    }
  }

  /** Tells whether XCK is active, which is SCAN_BUSY. */
  @Override
  public boolean isReading(long time) {
    return running && clocks(time) % lineClocks >= idleClocks;
  }

  /** Returns the first time after this one at which {@link #isReading} may change. */
  long nextChange(long time) {
    if (!running || idleClocks == 0) {
      return Ticks.NEVER;
    }
    long lineStart = clocks(time) / lineClocks * lineClocks;
    return origin + Ticks.ofCycles(lineStart + (isReading(time) ? lineClocks : idleClocks), hertz);
  }

  /** An access has the memory for a byte's time, and all of that must be idle (figure 6-69). */
  @Override
  public boolean isSafe(long time) {
    long clock = clocks(time) % lineClocks;
    return !running || (clock >= safeFrom && clock < safeUntil());
  }

  @Override
  public long nextEdge(long time) {
    long clock = clocks(time) % lineClocks;
    if (!running || clock >= safeUntil() || safeFrom >= safeUntil()) {
      return nextChange(time);
    }
    int edge = clock < safeFrom ? safeFrom : safeUntil();
    return origin + Ticks.ofCycles(clocks(time) - clock + edge, hertz);
  }

  @Override
  public Spot spot(long time) {
    int line = (int) (clocks(time) / lineClocks % lines);
    long read = Math.max(clocks(time) % lineClocks - idleClocks, 0);
    int width = registers.columns() * 8;
    int x =
        (int) (read * width * (registers.mode().isExtended() ? 2 : 1) / (lineClocks - idleClocks));
    return registers.mode() == Mode.TALL
        ? new Spot(x % width, line + x / width * lines)
        : new Spot(x, line);
  }

  /** Returns how many frames have been scanned by a time. */
  long frame(long time) {
    return earlierFrames + (running ? clocks(time) / lineClocks / lines : 0);
  }

  private int safeUntil() {
    return idleClocks - beforeScan;
  }

  private long clocks(long time) {
    return Ticks.toCycles(Math.max(time, heldUntil) - origin, hertz);
  }
}
