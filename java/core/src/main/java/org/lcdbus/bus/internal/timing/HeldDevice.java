package org.lcdbus.bus.internal.timing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.internal.shim.Batch;
import org.lcdbus.bus.internal.shim.Shim;
import org.lcdbus.error.DeviceException;

/**
 * Keeps a device claimed from one bus to the next, with its lines idle, so that no other program
 * takes it and an FT232H is timed only once. All those buses must have the same address and cable.
 */
public final class HeldDevice implements AutoCloseable {
  private @Nullable Shim idle;
  private volatile @Nullable AdapterTimes times;
  private boolean closed;

  /** Returns the connection whose buses borrow this device. */
  public <C> C applyTo(ClaimTarget<C> connection) {
    return connection.withHeld.apply(this);
  }

  /** Returns the times that an earlier bus measured on the device that is now lent. */
  public Optional<AdapterTimes> times() {
    return Optional.ofNullable(times);
  }

  /** Keeps the times for later buses, unless the next measurement may do better. */
  public void remember(AdapterTimes measured) {
    times = measured.whyUnreliable().isEmpty() ? measured : null;
  }

  /** Lends the device, or returns null if there is none or it has been unplugged meanwhile. */
  public @Nullable Shim lend(int[] timing) {
    Shim shim = swap(null);
    if (shim != null) {
      try {
        Batch oneStep = new Batch();
        oneStep.idle(1);
        shim.setTiming(timing);
        shim.run(oneStep);
        return shim;
      } catch (DeviceException gone) {
        shim.close();
      }
    }
    times = null;
    return null;
  }

  /** Takes a device back. One whose link has failed is freed, and the next bus opens it afresh. */
  public void takeBack(Shim shim) {
    free(shim.hasFailed() ? shim : swap(shim));
  }

  /** Frees the device now, or when the bus that has it is closed. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    free(swap(null));
  }

  /** Returns the device that is no longer kept. */
  private synchronized @Nullable Shim swap(@Nullable Shim next) {
    if (closed && next != null) {
      return next;
    }
    Shim previous = idle;
    idle = next;
    return previous;
  }

  private static void free(@Nullable Shim shim) {
    if (shim != null) {
      shim.close();
    }
  }
}
