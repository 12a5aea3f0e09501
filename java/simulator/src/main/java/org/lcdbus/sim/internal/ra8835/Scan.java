package org.lcdbus.sim.internal.ra8835;

import org.lcdbus.sim.internal.bus.Beam;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.bus.WindowEdges;

/**
 * The timing generator (7-10-3). A line is TC/R + 1 memory cycles of nine clocks, and the chip
 * reads display memory during the first C/R + 1 of them. LP marks the start of the pause.
 *
 * <p>7-7 allows access from 5 memory cycles after LP "up to" TC/R - C/R - 7 of them. That may be
 * the window's end or its length. This takes the end, since what is safe then is safe either way.
 */
final class Scan implements Beam {
  private static final int CLOCKS_PER_BYTE = 9;
  private static final int SAFE_AFTER_LP = 5 * CLOCKS_PER_BYTE;
  private static final int SAFE_BEFORE_LINE = 7 * CLOCKS_PER_BYTE;

  private final Registers registers;
  private final long hertz;
  private final int afterLp;
  private final int beforeLine;
  private long started = Ticks.NEVER;

  Scan(Registers registers, long hertz, WindowEdges window) {
    this.registers = registers;
    this.hertz = hertz;
    this.afterLp = Math.max(SAFE_AFTER_LP + window.startClocks(hertz), 0);
    this.beforeLine = Math.max(SAFE_BEFORE_LINE - window.endClocks(hertz), 0);
  }

  void start(long time) {
    started = time;
  }

  void stop() {
    started = Ticks.NEVER;
  }

  @Override
  public boolean isReading(long time) {
    return time >= started && clocks(time) % lineClocks() < readingClocks();
  }

  /** Returns the first time after this one at which {@link #isReading} may change. */
  long nextChange(long time) {
    if (time < started || readingClocks() >= lineClocks()) {
      return Ticks.NEVER;
    }
    long lineStart = clocks(time) / lineClocks() * lineClocks();
    long change = lineStart + (isReading(time) ? readingClocks() : lineClocks());
    return started + Ticks.ofCycles(change, hertz);
  }

  @Override
  public boolean isSafe(long time) {
    if (time < started) {
      return true;
    }
    long clock = clocks(time) % lineClocks();
    return clock >= safeFrom() && clock < safeUntil();
  }

  @Override
  public long nextEdge(long time) {
    long next = nextChange(time);
    if (next == Ticks.NEVER || safeFrom() >= safeUntil()) {
      return next;
    }
    long clock = clocks(time) % lineClocks();
    long edge = clock < safeFrom() ? safeFrom() : clock < safeUntil() ? safeUntil() : lineClocks();
    return Math.min(next, started + Ticks.ofCycles(clocks(time) - clock + edge, hertz));
  }

  @Override
  public Spot spot(long time) {
    long line = clocks(time) / lineClocks();
    int clock = (int) (clocks(time) % lineClocks());
    boolean nearNext = clock >= readingClocks() && 2 * clock >= readingClocks() + lineClocks();
    int column = nearNext ? 0 : Math.min(clock / CLOCKS_PER_BYTE, registers.cr);
    return new Spot(
        registers.pixelOf(column), (int) ((line + (nearNext ? 1 : 0)) % (registers.lf + 1)));
  }

  /** Returns the number of the frame being scanned at a time. */
  long frame(long time) {
    return time < started ? 0 : clocks(time) / lineClocks() / (registers.lf + 1);
  }

  private long clocks(long time) {
    return Ticks.toCycles(time - started, hertz);
  }

  private int safeFrom() {
    return readingClocks() + afterLp;
  }

  private int safeUntil() {
    return lineClocks() - beforeLine;
  }

  private int lineClocks() {
    return CLOCKS_PER_BYTE * (registers.tcr + 1);
  }

  private int readingClocks() {
    return CLOCKS_PER_BYTE * (registers.cr + 1);
  }
}
