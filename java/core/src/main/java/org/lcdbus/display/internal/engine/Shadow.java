package org.lcdbus.display.internal.engine;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.display.internal.plan.Costs;
import org.lcdbus.display.internal.plan.Planning;
import org.lcdbus.display.internal.plan.Target;

/** What a rectangle of a controller's RAM holds, so that an update can send only what changed. */
public final class Shadow {
  /** The rectangle in the controller. Offsets count bytes from its top left, row after row. */
  public interface Memory extends Target {
    /** Returns what each way of writing costs. It is asked again before every whole update. */
    Costs costs();

    /** Returns the rows of RAM after the rectangle's own through which it may scroll. Likewise. */
    default int spareRows() {
      return 0;
    }

    /** Precedes a whole update, which takes nothing on trust, the start address included. */
    default void resendOrigin() {}

    /** Returns once all that was queued is known to be in the RAM and on the glass. */
    void commit();

    /** Reads the whole rectangle. */
    void read(byte[] bytes);

    /** Returns the address of a byte, for messages. */
    int address(int offset);
  }

  private final Session session;
  private final Memory memory;
  private final int stride;
  private final int rows;
  private byte[] held;
  private byte[] next;

  private boolean cutShort;
  private boolean foreign;

  /** Null while the RAM's content is unknown. */
  private volatile @Nullable Planning planning;

  /** Starts with the RAM's content unknown. */
  public Shadow(Session session, Memory memory, int stride, int rows) {
    this.session = session;
    this.memory = memory;
    this.stride = stride;
    this.rows = rows;
    this.held = new byte[stride * rows];
    this.next = new byte[stride * rows];
    this.foreign = session.connection().keep();
  }

  /** Returns the array to fill, all of it, before {@link #update}. */
  public byte[] next() {
    return next;
  }

  /** Brings the RAM to what {@link #next} holds. If this fails, the next update is whole. */
  public void update() {
    Planning plans = planning;
    if (plans == null) {
      memory.resendOrigin();
      plans = new Planning(stride, rows, rows + memory.spareRows(), memory.costs());
    }
    planning = plans;
    boolean sent = false;
    cutShort = true;
    foreign = false;
    try {
      plans.take(next).applyTo(memory);
      session.lookahead().goingOut();
      memory.commit();
      sent = planning != null; // the engine may have given the RAM up meanwhile
      keepNext();
    } finally {
      planning = sent ? plans : null;
    }
  }

  /** As {@link #update}, but the engine makes and commits the change in its own way. */
  public void updateBy(Runnable change) {
    Planning plans = planning;
    planning = null;
    change.run();
    if (plans != null) {
      plans.assume(next);
    }
    planning = plans;
    keepNext();
  }

  /** Sends the whole of the last update that went out without error again. */
  public void resend() {
    if (!foreign) {
      System.arraycopy(held, 0, next, 0, held.length);
      invalidate();
      update();
    }
  }

  /** Tells whether the last {@link #update} failed, and so may have left a mixture. */
  public boolean wasCutShort() {
    return cutShort;
  }

  /** Tells whether the RAM is known to hold the last update. */
  public boolean isKnown() {
    return planning != null;
  }

  /** Makes the next update whole, because something else has changed the RAM. */
  public void invalidate() {
    planning = null;
  }

  /** Returns what the RAM holds, by reading it. */
  public byte[] read() {
    byte[] found = new byte[held.length];
    memory.read(found);
    return found;
  }

  /** Describes how the RAM differs from the last update that went out without error. */
  public Optional<String> difference() {
    if (foreign) {
      return Optional.empty();
    }
    byte[] found = read();
    int at = Math.max(Arrays.mismatch(held, found), 0);
    Optional<String> difference = ReadBack.difference(memory.address(at) - at, held, found);
    if (difference.isPresent()) {
      invalidate();
    }
    return difference;
  }

  /** Tells whether the RAM still holds what an earlier program left in it. */
  public boolean isForeign() {
    return foreign;
  }

  /** Plans the update after the one under way. Any thread may call it. */
  void prepare(byte[] bytes) {
    Planning plans = planning;
    if (plans != null) {
      plans.prepare(bytes);
    }
  }

  private void keepNext() {
    cutShort = false;
    byte[] sent = next;
    next = held;
    held = sent;
  }
}
