package org.lcdbus.bus.internal.timing;

import java.util.function.Consumer;
import java.util.function.Function;
import org.lcdbus.bus.internal.shim.Batch;
import org.lcdbus.bus.internal.shim.Exercise;
import org.lcdbus.bus.internal.shim.Owner;
import org.lcdbus.bus.internal.shim.Shim;
import org.lcdbus.bus.internal.shim.Step;
import org.lcdbus.bus.internal.shim.Strobing;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;

/**
 * An open device with its queue, and the controls of its speed. Those can take a bus outside the
 * data sheet, so {@code Bus} does not show them.
 */
public final class Throttle {
  /** The superclass of {@code Bus}, through which {@link #of} finds its throttle. */
  public abstract static class Holder {
    private final Throttle throttle;

    protected Holder(Throttle throttle) {
      this.throttle = throttle;
    }
  }

  /** The index of {@code release} in {@code struct lcdbus_timing}, and its last edge. */
  private static final int RELEASE = 8;

  private final Owner owner;
  private final PinMap pins;
  private final ClockLine clock;
  private final boolean opensLit;
  private final int[] sheet;
  private final Batch batch = new Batch();
  private final Consumer<Shim> closer;
  private final Shim shim;
  private AdapterTimes adapterTimes = AdapterTimes.untimed(true, "it has not been timed");
  private Pacing pacing;
  private boolean clocked;
  private Strobing strobing = Strobing.IF_QUICKER;
  private int sheetCycle;
  private int cycle;
  private int controller;

  /**
   * Opens a device.
   *
   * @param opener gives the device, set to a timing
   * @param closer takes the device when the bus is closed
   * @param sheet the data sheet's times, in the order of {@code struct lcdbus_timing}
   * @param clocked whether an FT232H's clock is in use at first
   * @param backlight whether the backlight is on at first
   */
  public Throttle(
      Owner owner,
      Function<int[], Shim> opener,
      Consumer<Shim> closer,
      PinMap pins,
      int[] sheet,
      int margin,
      boolean clocked,
      boolean backlight) {
    this.owner = owner;
    this.pins = pins;
    this.clock = new ClockLine(pins);
    this.opensLit = backlight;
    this.sheet = sheet;
    this.clocked = clocked;
    this.pacing = new Pacing(Step.of(pins.link()), Step.UNTIMED_LEAD, margin);
    this.closer = closer;
    this.shim = opener.apply(nativeTiming());
  }

  public static Throttle of(Holder bus) {
    return bus.throttle;
  }

  public PinMap pins() {
    return pins;
  }

  public Shim shim() {
    return shim;
  }

  /** Returns the queue. The shim reads it in place, so only one thread may use it at a time. */
  public Batch batch() {
    owner.check();
    return batch;
  }

  /** Tells whether anything is queued. */
  public boolean hasQueued() {
    return !batch.isEmpty();
  }

  /** Runs what is queued. */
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

  /** Drops what is queued, even after closing. */
  public void discard() {
    batch.clear();
  }

  public void close() {
    owner.close(() -> closer.accept(shim));
  }

  /** Takes the data sheet's cycle time for the strobes that are queued from now on. */
  public void setCycle(int nanos) {
    owner.check();
    sheetCycle = nanos;
    cycle = pacing.time(nanos);
  }

  /** Returns the cycle time with the margin. */
  public int cycle() {
    return cycle;
  }

  public void useSecondController(boolean second) {
    owner.check();
    controller = second ? Batch.SECOND : 0;
  }

  /** Returns the flags of an op for the controller in use. */
  public int flags(boolean a0) {
    return (a0 ? Batch.ADDRESS : 0) | controller;
  }

  /** Returns the pacing in force. */
  public Pacing pacing() {
    return pacing;
  }

  /** Changes the pacing. Nothing may be queued. */
  public void pace(Pacing next) {
    retime(next, clocked);
  }

  /** Returns the link's clock as it is now, rather than at the last flush. */
  long now() {
    retime(pacing, clocked); // every call into the shim reads its clock
    return shim.get(Shim.Count.NOW);
  }

  /** Returns what opening found of an FT232H's commands. */
  public AdapterTimes adapterTimes() {
    return adapterTimes;
  }

  /** Paces an FT232H by what its commands take. */
  public void useAdapterTimes(AdapterTimes times) {
    adapterTimes = times;
    shim.setCommandTimes(times.step(), times.lead(), strobing);
    pace(new Pacing(times.step(), times.lead(), pacing.margin()));
  }

  /** Tells whether an FT232H has a clock whose pulses the module can be kept from seeing. */
  public boolean canHideClock() {
    return clock.canHidePulses(opensLit);
  }

  /** Tells whether an FT232H's clock makes the write strobes for which it is quicker. */
  public boolean hasClockedStrobes() {
    return clocked && strobing != Strobing.NEVER && clock.isWriteStrobe();
  }

  /** Tells whether an FT232H's clock times the waits between strobes. */
  public boolean waitsOnClock() {
    return clocked && clock.canTimeWaits();
  }

  /** Chooses which write strobes an FT232H's clock makes from the next flush on. NEVER is final. */
  public void strobe(Strobing next) {
    if (pins.link() == Link.FT232H && strobing != Strobing.NEVER) {
      strobing = next;
      shim.setCommandTimes(adapterTimes.step(), adapterTimes.lead(), next);
    }
  }

  /** Stops using an FT232H's clock, for strobes and for waits. */
  public void stopClock() {
    retime(pacing, false);
  }

  /** Runs groups of commands that the module cannot see, and returns the round trip's time. */
  long exercise(Exercise group, int groups) {
    batch().exercise(group, groups);
    flush();
    return shim.get(Shim.Count.TRIP_NANOS);
  }

  /**
   * Queues writes that each follow a status read, and returns the index of the first status. A port
   * ends the flush at one that lacks a bit of {@code ready}.
   *
   * @param settle from the end of the strobe before until the status is sampled
   * @param spacing from there until the write's own strobe ends
   */
  public int checkedWrite(
      boolean a0, int settle, int spacing, int ready, byte[] bytes, int offset, int length) {
    return batch().checkedWrite(flags(a0), cycle, settle, spacing, ready, bytes, offset, length);
  }

  /** Tells a simulator whether rules are being broken on purpose. */
  public void overrun(boolean deliberate) {
    shim.overrun(deliberate);
  }

  private void retime(Pacing next, boolean useClock) {
    owner.enter();
    try {
      pacing = next;
      clocked = useClock;
      setCycle(sheetCycle);
      shim.setTiming(nativeTiming());
    } finally {
      owner.exit();
    }
  }

  private int[] nativeTiming() {
    int[] timing = new int[RELEASE + 3];
    for (int i = 0; i < RELEASE; i++) {
      timing[i] = pacing.time(sheet[i]);
    }
    timing[RELEASE] = pacing.release(sheet[RELEASE]);
    timing[RELEASE + 1] = pacing.step().least();
    timing[RELEASE + 2] = clocked ? 1 : 0;
    return timing;
  }
}
