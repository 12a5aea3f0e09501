package org.lcdbus.player;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.LcdException;
import org.lcdbus.error.ModuleException;

/**
 * Holds one display open for any number of threads, whose calls run one at a time in the order in
 * which they came. Between calls, a thread of its own scrubs the display, and restores it when a
 * device that had failed comes back.
 *
 * <pre>{@code
 * try (SharedDisplay shared = SharedDisplay.open(connection).scrub(Duration.ofSeconds(10))) {
 *   shared.call(lcd -> { lcd.showRow(0, "ready"); return null; });
 * }
 * }</pre>
 */
public final class SharedDisplay implements AutoCloseable {
  private static final long LONGEST_QUEUE_SECONDS = 30;
  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final Connection connection;
  private final ReentrantLock turn = new ReentrantLock(true);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Clock clock = Clock.SYSTEM;
  private final Backoff backoff = new Backoff(clock, time -> !isClosedWithin(time - clock.now()));
  private volatile Upkeep upkeep = Upkeep.NONE;

  // These change only in a thread's turn.
  private @Nullable TextDisplay display;
  private volatile boolean connected = true;
  private final AtomicLong reconnections = new AtomicLong();
  private final ScrubTimer scrubs = new ScrubTimer(clock);

  private SharedDisplay(Connection connection) {
    this.connection = connection;
    scrubs.restart();
    this.display = Lcd.text(connection);
  }

  /** Opens a display as {@link Lcd#text} does. On a graphic module it is a GraphicDisplay too. */
  public static SharedDisplay open(Connection connection) {
    SharedDisplay shared = new SharedDisplay(connection);
    Thread upkeeper = new Thread(shared::keepUp, "lcdbus-upkeep");
    upkeeper.setDaemon(true);
    upkeeper.start();
    return shared;
  }

  /** Has a call that meets a device error try again, until it has taken this long in all. */
  public SharedDisplay reconnect(Duration patience) {
    upkeep = upkeep.withPatience(patience);
    return this;
  }

  /** Has the set-up, the fonts and the content sent again this often, between calls. */
  public SharedDisplay scrub(Duration period) {
    upkeep = upkeep.withScrubPeriod(period);
    return this;
  }

  /**
   * Waits for its turn, and gives the display to an action. That may run more than once if the
   * device fails, and must not keep the display.
   *
   * @throws DeviceException also if the turn has not come in 30 seconds
   */
  public <T> T call(Function<? super TextDisplay, T> action) {
    long deadline = clock.now() + upkeep.patience();
    awaitTurn();
    try {
      return attempt(action);
    } catch (DeviceException e) {
      return backoff.retry(e, deadline, () -> attempt(action));
    } finally {
      turn.unlock();
    }
  }

  /**
   * Closes the display and lends its connection out, to a self-test for example. The next call
   * opens the display afresh, blank and with no glyphs.
   */
  public <T> T lend(Function<Connection, T> borrower) {
    awaitTurn();
    try {
      closeDisplay();
      return borrower.apply(connection.withKeep(false));
    } finally {
      turn.unlock();
    }
  }

  /** Runs something while no call uses the display, such as a look at its simulator. */
  public <T> T meanwhile(Supplier<T> action) {
    awaitTurn();
    try {
      return action.get();
    } finally {
      turn.unlock();
    }
  }

  /** Tells whether the device worked when it was last used. */
  public boolean isConnected() {
    return connected;
  }

  /** Returns how often the device has worked again after an error. */
  public long reconnections() {
    return reconnections.get();
  }

  /** Returns how often the display has been scrubbed. */
  public long scrubs() {
    return scrubs.count();
  }

  /** Lets the call under way end, and frees the device. The picture stays on the glass. */
  @Override
  public void close() {
    closed.countDown();
    // An interrupted thread cannot wait for its turn, but it can take one that is free.
    if (turn.tryLock() || tryTurn()) {
      try {
        closeDisplay();
      } finally {
        turn.unlock();
      }
    }
  }

  private <T> T attempt(Function<? super TextDisplay, T> action) {
    try {
      if (display == null) {
        display = reopen();
      } else if (!connected) {
        Reconnector.restore(display, connection.probe());
      }
      if (!connected) {
        connected = true;
        reconnections.incrementAndGet();
        connection.notices().accept(connection.device() + " works again");
      }
      return action.apply(display);
    } catch (DeviceException e) {
      if (connected) {
        connected = false;
        connection.notices().accept("reconnecting: " + e.getMessage());
      }
      throw e;
    }
  }

  /** A module that has stopped answering is no better than one that is unplugged. */
  private TextDisplay reopen() {
    try {
      return Lcd.text(connection.withKeep(false));
    } catch (CheckException e) {
      throw new ModuleException(String.valueOf(e.getMessage()));
    }
  }

  private void keepUp() {
    while (!isClosedWithin(Math.min(TICK_NANOS, Math.max(untilScrub(), 1_000_000)))) {
      if ((!connected || untilScrub() <= 0) && tryTurn()) {
        try {
          if (closed.getCount() > 0) {
            attempt(this::scrubIfDue);
          }
        } catch (LcdException | IllegalStateException e) {
          scrubs.restart(); // the next call reports it; a display may be asleep
        } finally {
          turn.unlock();
        }
      }
    }
  }

  private boolean scrubIfDue(TextDisplay lcd) {
    boolean due = untilScrub() <= 0;
    if (due) {
      lcd.refresh();
      scrubs.scrubbed();
    }
    return due;
  }

  private long untilScrub() {
    return scrubs.left(upkeep);
  }

  private void closeDisplay() {
    if (display != null) {
      display.close();
      display = null;
    }
  }

  private void awaitTurn() {
    if (!tryTurn()) {
      throw new DeviceException(
          connection + " has been busy with other calls for 30 s, or the wait was interrupted");
    }
    if (closed.getCount() == 0) {
      turn.unlock();
      throw new DeviceException(connection + " has been closed");
    }
  }

  private boolean tryTurn() {
    try {
      return turn.tryLock(LONGEST_QUEUE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private boolean isClosedWithin(long nanos) {
    try {
      return closed.await(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
