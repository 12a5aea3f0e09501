package org.lcdbus.sim.internal.link;

import org.lcdbus.bus.internal.shim.VirtualHardware;
import org.lcdbus.sim.internal.bus.Cable;
import org.lcdbus.sim.internal.bus.Ticks;

/**
 * A PC parallel port. A write takes effect at the end of its access and a read samples at the start
 * of its own, so a host gets no time for free between the two.
 */
public final class VirtualPort implements VirtualHardware.Port, Claim {
  private static final int DATA_LINES = 0xFF;
  private static final int CONTROL_BITS = 0x0F;
  private static final int CONTROL_SHIFT = 8;

  /** Pins 1, 14 and 17. */
  private static final int INVERTED_BITS = 0b1011;

  private static final int CONTROL_AT_CLAIM = 0x0C;

  private final Cable cable;
  private final Meter meter;
  private final Scheduler scheduler;
  private final TransientFaults transientFaults;
  private final long accessTicks;
  private final boolean canTristate;
  private final boolean readsLatch;

  private int data;
  private int control = CONTROL_AT_CLAIM;
  private boolean reversed;
  private volatile boolean released;

  public VirtualPort(
      Cable cable,
      Meter meter,
      Scheduler scheduler,
      TransientFaults transientFaults,
      long accessTicks,
      boolean canTristate,
      boolean readsLatch) {
    this.cable = cable;
    this.meter = meter;
    this.scheduler = scheduler;
    this.transientFaults = transientFaults;
    this.accessTicks = accessTicks;
    this.canTristate = canTristate;
    this.readsLatch = readsLatch;
    cable.inherit(meter.now(), levels(), outputs());
  }

  @Override
  public boolean canTristate() {
    return canTristate;
  }

  @Override
  public int writeData(int value) {
    return write(value & DATA_LINES, control, reversed);
  }

  @Override
  public int writeControl(int value) {
    return write(data, value & CONTROL_BITS, reversed);
  }

  @Override
  public int setReversed(boolean reversed) {
    return write(data, control, reversed && canTristate);
  }

  @Override
  public int readData() {
    if (isGone()) {
      return GONE;
    }
    deschedule();
    return read(readsLatch && !reversed ? data : cable.sample(meter.now(), DATA_LINES));
  }

  /** A host reads this first, whenever it takes a port over. */
  @Override
  public int readControl() {
    transientFaults.reopen();
    if (isGone()) {
      return GONE;
    }
    deschedule();
    return read(control);
  }

  @Override
  public long now() {
    return meter.nanos();
  }

  @Override
  public void waitUntil(long time) {
    if (time > now()) {
      spend(Ticks.ofNanos(time) - meter.now());
      deschedule();
    }
  }

  @Override
  public void overrun(boolean deliberate) {
    catchUp();
    cable.overrun(deliberate);
  }

  @Override
  public void release() {
    released = true;
  }

  @Override
  public VirtualHardware hardware() {
    return this;
  }

  @Override
  public boolean isReleased() {
    return released;
  }

  @Override
  public void catchUp() {
    // A port queues nothing.
  }

  /** Comes before each access. */
  private boolean isGone() {
    if (!released && !transientFaults.isCutOff()) {
      transientFaults.beforeStep(meter.now());
    }
    return released || transientFaults.isCutOff();
  }

  private int write(int nextData, int nextControl, boolean nextReversed) {
    if (isGone()) {
      return GONE;
    }
    data = nextData;
    control = nextControl;
    reversed = nextReversed;
    deschedule();
    access();
    cable.drive(meter.now(), levels(), outputs());
    endAccess();
    return 0;
  }

  private int read(int value) {
    access();
    endAccess();
    return value;
  }

  private void deschedule() {
    pause(scheduler.delay(meter.now()));
  }

  /** A pause between two accesses comes before or after the host's look at its clock. */
  private void endAccess() {
    pause(scheduler.delayOrDefer(meter.now()));
  }

  private void pause(long ticks) {
    if (ticks > 0) {
      spend(ticks);
    }
  }

  private void access() {
    meter.portAccesses++;
    spend(accessTicks);
  }

  private void spend(long ticks) {
    meter.busTicks += ticks;
    meter.advanceTo(meter.now() + ticks);
  }

  private int levels() {
    return data | (control ^ INVERTED_BITS) << CONTROL_SHIFT;
  }

  private int outputs() {
    return (reversed ? 0 : DATA_LINES) | CONTROL_BITS << CONTROL_SHIFT;
  }
}
