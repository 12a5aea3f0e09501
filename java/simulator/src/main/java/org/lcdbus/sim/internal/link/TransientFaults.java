package org.lcdbus.sim.internal.link;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Counts a link's steps down to each {@link TransientFault}, and keeps what those leave behind. */
public final class TransientFaults {
  /** The module, as far as a fault reaches it. Times are in ticks. */
  public interface Target {
    void reset(long time);

    void powerUp(long time);

    void missWrite(boolean wholeByte);
  }

  private static final class Countdown {
    final TransientFault fault;
    long left;

    Countdown(TransientFault fault, long left) {
      this.fault = fault;
      this.left = left;
    }
  }

  private final Target module;
  private final List<Countdown> coming = new ArrayList<>();

  /** The faults that have begun, and have yet to be cleared or to take effect in the link. */
  private final Set<TransientFault> active = EnumSet.noneOf(TransientFault.class);

  /** Plugging in again does not revive the handle that was open. */
  private boolean cutOff;

  public TransientFaults(Target module) {
    this.module = module;
  }

  /** Triggers a fault once some more port accesses or USB bytes have gone well. */
  public void schedule(TransientFault fault, long steps) {
    coming.add(new Countdown(fault, steps));
  }

  public void trigger(TransientFault fault, long time) {
    switch (fault) {
      case UNPLUGGED, UNPOWERED -> {
        active.add(fault);
        cutOff = true;
        if (fault == TransientFault.UNPOWERED) {
          module.powerUp(time);
        }
      }
      case RESET -> module.reset(time);
      case BROWNOUT -> module.powerUp(time);
      case LOST_BYTE, LOST_NIBBLE -> module.missWrite(fault == TransientFault.LOST_BYTE);
      case INTERRUPT -> Thread.currentThread().interrupt();
      case SHORT_WRITE, TIMEOUT, STALE_REPLY, LOST_USB_BYTE -> active.add(fault);
    }
  }

  /** Plugs the device in again, and cancels the scheduled faults. */
  public void clear(long time) {
    if (active.contains(TransientFault.UNPOWERED)) {
      module.powerUp(time);
    }
    coming.clear();
    active.clear();
  }

  /** Comes before a byte crosses USB. */
  void beforeTransfer(long time) {
    count(true, time);
  }

  /** Comes before a port access, and before an adapter takes up a command byte or gives a reply. */
  void beforeStep(long time) {
    count(false, time);
  }

  /** Tells whether a fault is waiting to take effect, and removes it. */
  boolean take(TransientFault fault) {
    return active.remove(fault);
  }

  boolean isCutOff() {
    return cutOff;
  }

  /** Tells whether an adapter has stopped running commands. */
  boolean isHalted() {
    return cutOff || active.contains(TransientFault.TIMEOUT);
  }

  /** Takes the host's attempt to open the device afresh. */
  void reopen() {
    active.remove(TransientFault.TIMEOUT);
    cutOff = active.contains(TransientFault.UNPLUGGED) || active.contains(TransientFault.UNPOWERED);
  }

  private void count(boolean inPipe, long time) {
    for (int i = coming.size() - 1; i >= 0; i--) {
      Countdown next = coming.get(i);
      if (next.fault.isInPipe() == inPipe && next.left-- == 0) {
        coming.remove(i);
        trigger(next.fault, time);
      }
    }
  }
}
