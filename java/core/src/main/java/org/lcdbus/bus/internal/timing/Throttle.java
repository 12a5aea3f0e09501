package org.lcdbus.bus.internal.timing;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.internal.shim.Exercise;
import org.lcdbus.bus.internal.shim.Strobing;

/**
 * The controls of a bus's speed. They can take it outside the data sheet, so {@link Bus} and {@link
 * Connection} do not show them.
 */
public abstract class Throttle {
  private static volatile @Nullable Function<Bus, Throttle> finder;
  private static volatile @Nullable BiFunction<Connection, StepClaim, Connection> claimer;

  /** Is called as {@link Bus} is initialised. */
  public static void registerBus(Function<Bus, Throttle> way) {
    finder = way;
  }

  /** Is called as {@link Connection} is initialised. */
  public static void registerConnection(BiFunction<Connection, StepClaim, Connection> way) {
    claimer = way;
  }

  public static Throttle of(Bus bus) {
    return Objects.requireNonNull(finder).apply(bus);
  }

  /** Returns a connection whose buses check the claim as they open, and then rely on it. */
  public static Connection claim(Connection connection, StepClaim claim) {
    return Objects.requireNonNull(claimer).apply(connection, claim);
  }

  /** Tells whether anything is queued. */
  public abstract boolean hasQueued();

  /** Returns the pacing in force. */
  public abstract Pacing pacing();

  /** Changes the pacing. Nothing may be queued. */
  public abstract void pace(Pacing pacing);

  /** Returns the link's clock as it is now, rather than at the last flush. */
  public abstract long now();

  /** Returns what opening found of an FT232H's commands. */
  public abstract AdapterTimes adapterTimes();

  /** Tells whether an FT232H has a clock whose pulses the module can be kept from seeing. */
  public abstract boolean canHideClock();

  /** Chooses which write strobes an FT232H's clock makes from the next flush on. NEVER is final. */
  public abstract void strobe(Strobing strobing);

  /** Tells whether an FT232H's clock times the waits between strobes. */
  public abstract boolean waitsOnClock();

  /** Runs groups of commands that the module cannot see, and returns the round trip's time. */
  public abstract long exercise(Exercise group, int groups);

  /** Returns the time of an FT232H's last round trip, which leaves out the host's own work. */
  public abstract long tripNanos();

  /**
   * Queues writes that each follow a status read, and returns the index of the first status. A port
   * ends the flush at one that lacks a bit of {@code ready}.
   *
   * @param settle from the end of the strobe before until the status is sampled
   * @param spacing from there until the write's own strobe ends
   */
  public abstract int checkedWrite(
      boolean a0, int settle, int spacing, int ready, byte[] bytes, int offset, int length);

  /** Tells a simulator whether rules are being broken on purpose. */
  public abstract void overrun(boolean deliberate);
}
