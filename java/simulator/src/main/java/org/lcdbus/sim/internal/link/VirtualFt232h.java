package org.lcdbus.sim.internal.link;

import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.internal.shim.VirtualHardware;
import org.lcdbus.sim.internal.bus.Cable;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.bus.Violations;

/** An FT232H as USB shows it: a pipe of limited speed, with half the latency in each direction. */
public final class VirtualFt232h implements VirtualHardware.Usb, Claim {
  private static final long PIPE_BYTES_PER_SECOND = 35_000_000;
  private static final long LATENCY_TIMER = Ticks.ofNanos(2_000_000);

  /** A 512-byte packet less its two status bytes. */
  private static final int PACKET = 510;

  /** TXD, /RTS and /DTR. */
  private static final int UART_OUTPUTS = 0b1_0101;

  private final Cable cable;
  private final Meter meter;
  private final Violations violations;
  private final TransientFaults transientFaults;
  private final Scheduler scheduler;
  private final CommandTimes times;
  private final long oneWayTicks;
  private final boolean clockReachesPin;

  /** Absent while the chip is a UART. */
  private @Nullable Mpsse engine;

  private final byte[] lastReply = new byte[Fifo.CAPACITY];
  private int lastReplyLength;
  private boolean wroteSinceReply;
  private volatile boolean released;

  public VirtualFt232h(
      Cable cable,
      Meter meter,
      Violations violations,
      TransientFaults transientFaults,
      Scheduler scheduler,
      CommandTimes times,
      long latencyTicks,
      boolean clockReachesPin) {
    this.cable = cable;
    this.meter = meter;
    this.violations = violations;
    this.transientFaults = transientFaults;
    this.scheduler = scheduler;
    this.times = times;
    this.oneWayTicks = latencyTicks / 2;
    this.clockReachesPin = clockReachesPin;
    cable.inherit(meter.now(), UART_OUTPUTS, UART_OUTPUTS);
  }

  @Override
  public int restart() {
    if (released) {
      return GONE;
    }
    catchUp();
    transientFaults.reopen();
    if (isGone()) {
      return GONE;
    }
    cable.inherit(meter.now(), 0, 0);
    meter.advanceTo(meter.now() + 2 * oneWayTicks);
    engine =
        new Mpsse(
            cable, new Gpio(cable, clockReachesPin), meter, violations, transientFaults, times);
    wroteSinceReply = false;
    return 0;
  }

  @Override
  public int write(byte[] bytes, int length, long timeoutNanos) {
    if (isGone()) {
      return GONE;
    }
    if (engine == null) {
      violations.report(meter.now(), "MPSSE", "bytes sent before MPSSE mode go out on AD0");
      return length;
    }
    meter.advanceTo(meter.now() + scheduler.delay(meter.now()));
    int taken = deliver(engine, bytes, length, meter.now() + Ticks.ofNanos(timeoutNanos));
    meter.usbBytes += taken;
    wroteSinceReply |= taken > 0;
    return isGone() ? GONE : taken;
  }

  @Override
  public int read(byte[] bytes, int capacity) {
    if (isGone()) {
      return GONE;
    }
    if (transientFaults.take(TransientFault.STALE_REPLY)) {
      int stale = Math.min(lastReplyLength, capacity);
      System.arraycopy(lastReply, lastReplyLength - stale, bytes, 0, stale);
      return stale;
    }
    long sent = meter.now() + LATENCY_TIMER;
    int count = 0;
    Mpsse mpsse = engine; // it may be unplugged meanwhile
    if (mpsse != null) {
      count = collect(mpsse, bytes, Math.min(capacity, awaitReplies(mpsse, sent)));
      sent = mpsse.time();
    }
    meter.advanceTo(sent + pipeTicks(count) + oneWayTicks);
    meter.advanceTo(meter.now() + scheduler.delay(meter.now()));
    meter.usbBytes += count;
    if (count > 0 && wroteSinceReply) {
      wroteSinceReply = false;
      meter.roundTrips++;
    }
    return isGone() ? GONE : count;
  }

  @Override
  public long now() {
    return meter.nanos();
  }

  @Override
  public void waitUntil(long time) {
    if (time > now()) {
      meter.advanceTo(Ticks.ofNanos(time));
    }
  }

  @Override
  public void overrun(boolean deliberate) {
    catchUp();
    cable.overrun(deliberate);
  }

  @Override
  public void release() {
    if (!released) {
      catchUp();
      engine = null;
      cable.inherit(meter.now(), UART_OUTPUTS, UART_OUTPUTS);
      cable.restingContention().ifPresent(this::warnOfContention);
      released = true;
    }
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
    if (engine != null) {
      engine.runUntil(meter.now(), false);
    }
    dropIfUnplugged();
  }

  /** No host can prevent it, so it is not a violation. */
  private void warnOfContention(String description) {
    violations.warn(
        "contention after close: "
            + description
            + ". Once that is done, add ,pull-downs=yes to the sim: address");
  }

  private boolean isGone() {
    dropIfUnplugged();
    return released || transientFaults.isCutOff();
  }

  /** USB powers the chip, so what it had queued is lost and its pins float. */
  private void dropIfUnplugged() {
    if (engine != null && transientFaults.isCutOff()) {
      meter.advanceTo(engine.time());
      cable.inherit(meter.now(), 0, 0);
      engine = null;
    }
  }

  /** Takes replies out of the FIFO, and returns how many of them reach the host. */
  private int collect(Mpsse mpsse, byte[] bytes, int ready) {
    int count = 0;
    for (int i = 0; i < ready; i++) {
      transientFaults.beforeStep(mpsse.time());
      transientFaults.beforeTransfer(mpsse.time());
      int reply = mpsse.replies.take();
      if (!transientFaults.isHalted() && !transientFaults.take(TransientFault.LOST_USB_BYTE)) {
        bytes[count++] = (byte) reply;
      }
    }
    mpsse.urgent = Math.max(0, mpsse.urgent - ready);
    if (count > 0) {
      System.arraycopy(bytes, 0, lastReply, 0, count);
      lastReplyLength = count;
    }
    return count;
  }

  /** Feeds the FIFO a byte at a time, each as soon as both the pipe and the engine allow. */
  private int deliver(Mpsse mpsse, byte[] bytes, int length, long deadline) {
    long flowStart = Math.min(meter.now() + oneWayTicks, deadline);
    int flowed = 0;
    mpsse.runUntil(flowStart, false);
    for (int taken = 0; taken < length; taken++) {
      long arrival = flowStart + pipeTicks(++flowed);
      mpsse.runUntil(Math.min(arrival, deadline), true);
      if (arrival > deadline || !awaitRoom(mpsse, deadline)) {
        meter.advanceTo(deadline);
        return taken;
      }
      if (mpsse.time() > arrival) {
        flowStart = mpsse.time();
        flowed = 0;
      }
      transientFaults.beforeTransfer(mpsse.time());
      if (transientFaults.take(TransientFault.SHORT_WRITE)) {
        meter.advanceTo(mpsse.time());
        return taken;
      }
      if (!transientFaults.take(TransientFault.LOST_USB_BYTE)) {
        mpsse.commands.put(bytes[taken]);
      }
    }
    meter.advanceTo(mpsse.time());
    return length;
  }

  private static boolean awaitRoom(Mpsse mpsse, long deadline) {
    while (mpsse.commands.room() == 0) {
      if (!mpsse.step(deadline)) {
        return false;
      }
    }
    return true;
  }

  /** Runs the engine until the chip has a reason to send, and returns how many bytes it would. */
  private int awaitReplies(Mpsse mpsse, long timerEnd) {
    catchUp();
    while (mpsse.urgent == 0 && mpsse.replies.size() < PACKET) {
      if (!mpsse.step(timerEnd)) {
        mpsse.runUntil(timerEnd, false);
        return mpsse.replies.size();
      }
    }
    return Math.max(mpsse.urgent, mpsse.replies.size() / PACKET * PACKET);
  }

  private static long pipeTicks(int bytes) {
    return bytes * Ticks.PER_SECOND / PIPE_BYTES_PER_SECOND;
  }
}
