package org.lcdbus.bus.internal.shim;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Turns use after close, and use by two threads at once, into exceptions. Threads may take turns.
 * It never blocks: a second thread is a mistake in the program, and waiting would hide it.
 */
public final class Owner {
  private final String what;
  private final AtomicReference<@Nullable Thread> thread = new AtomicReference<>();
  private int depth;
  private volatile boolean closed;

  /** Takes the name of the guarded thing, for messages. */
  public Owner(String what) {
    this.what = what;
  }

  /** Begins a call, which must end with {@link #exit}. Calls may nest. */
  public void enter() {
    take();
    if (closed) {
      exit();
      throw closedError();
    }
  }

  /** Refuses as {@link #enter} does, but claims nothing, and so is cheap enough for every byte. */
  public void check() {
    refuseOther(thread.get());
    if (closed) {
      throw closedError();
    }
  }

  /** Ends a call. */
  public void exit() {
    if (--depth == 0) {
      thread.setRelease(null);
    }
  }

  /** Runs the action that closes the thing, unless it is closed already. */
  public void close(Runnable action) {
    take();
    try {
      if (!closed) {
        action.run();
      }
    } finally {
      closed = true;
      exit();
    }
  }

  private void take() {
    refuseOther(thread.compareAndExchange(null, Thread.currentThread()));
    depth++;
  }

  private void refuseOther(@Nullable Thread other) {
    if (other != null && !other.equals(Thread.currentThread())) {
      throw new IllegalStateException(
          what + " is in use by thread " + other.getName() + "; use it from one thread at a time");
    }
  }

  private IllegalStateException closedError() {
    return new IllegalStateException(what + " is closed; open it again");
  }
}
