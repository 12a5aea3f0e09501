package org.lcdbus.display.internal.engine;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.internal.timing.Throttle;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.LcdException;
import org.lcdbus.error.ModuleException;

/**
 * Runs every public call of a display, and keeps the module in step with its {@link Engine}. It
 * alone decides when everything is sent again, how often that is tried, and when to give up.
 */
public final class Supervisor {
  /** One fault may hit the first attempt. A module that fails the second too is at fault. */
  private static final int MOST_ATTEMPTS = 2;

  private enum State {
    IN_STEP,
    /** A comparison has failed. Reads leave the fault in view, and the next change repairs it. */
    STALE,
    /** A call ended half way, so the chip may be in the middle of anything. Any call repairs it. */
    LINK_LOST
  }

  private final Session session;
  private final ReadBackChecks checks;
  private @Nullable Engine engine;
  private State state = State.IN_STEP;
  private boolean asleep;
  private boolean opened;

  Supervisor(Session session) {
    this.session = session;
    this.checks = session.checks();
  }

  /** Names the engine, which is made after the session that it sends through. */
  void manage(Engine managed) {
    engine = managed;
  }

  /** Brings the controller up, and closes the bus if that fails. */
  public void open() {
    session.start(
        engine()::initialise,
        engine()::probe,
        () -> {
          engine().start();
          finishCall();
        });
    opened = true;
    tellOfSlowing();
  }

  /** Runs a call that changes the module. The action checks its arguments before it queues. */
  public void change(Runnable action) {
    change(Runnable::run, action);
  }

  /**
   * As {@link #change(Runnable)}. It allocates nothing, given an action that is kept in a field.
   */
  public <A> void change(Consumer<A> action, A argument) {
    session.enter();
    try {
      beginChange();
      action.accept(argument);
      finishCall();
    } catch (RuntimeException | Error e) {
      noteFailure(e);
      throw e;
    } finally {
      session.exit();
    }
  }

  /** Runs a call that changes the module and has a result. */
  public <T> T changeAndGet(Supplier<T> action) {
    return guard(
        () -> {
          beginChange();
          T result = action.get();
          finishCall();
          return result;
        });
  }

  /**
   * Runs a call that reads, such as "reading back". If a check fails, it repairs and reads again.
   */
  public <T> T read(String purpose, Supplier<T> action) {
    return guard(
        () -> {
          beginRead(purpose);
          T result = action.get();
          engine().commit();
          if (state == State.IN_STEP && checks.hasFailed()) {
            recoverIfFailed();
            result = action.get();
            finishCall();
          }
          return result;
        });
  }

  /** Runs a call that works during sleep too, such as reading the status. */
  public <T> T callEvenAsleep(Supplier<T> action) {
    return guard(
        () -> {
          if (state == State.LINK_LOST) {
            recover();
          }
          T result = action.get();
          checks.flush();
          return result;
        });
  }

  /** Sends everything again, whatever the module is believed to hold. */
  void refresh() {
    guard(
        () -> {
          boolean running = state == State.IN_STEP;
          beginChange();
          if (running) {
            engine().refresh();
          }
          finishCall();
          return this;
        });
  }

  /** Compares all that was sent with what the module holds. */
  void verify() {
    guard(
        () -> {
          beginRead("verifying");
          Optional<String> fault =
              describe("its glyphs", engine().glyphDifference()).or(() -> findFault(true));
          if (fault.isPresent()) {
            throw stale(fault.get());
          }
          return this;
        });
  }

  /**
   * Starts or ends sleep. Sleep is sent again if it is repeated, since a reset may have ended it.
   */
  public void setAsleep(boolean sleep) {
    guard(
        () -> {
          boolean changes = sleep || asleep;
          asleep = sleep;
          if (state != State.IN_STEP) {
            recover();
          } else if (changes) {
            engine().setAsleep(sleep);
            if (!sleep) {
              finishCall();
            }
          }
          return this;
        });
  }

  /** Tells whether the chip is asleep. It asks a chip that something else can wake. */
  public boolean isAsleep() {
    asleep = asleep && !engine().hasWoken();
    return asleep;
  }

  /** Repairs the module now if a check has failed, and says so. It is for use within a call. */
  public void recoverIfFailed() {
    if (checks.hasFailed()) {
      String failure = checks.failure();
      recover();
      if (opened) {
        session.notice(
            session.connection() + " " + failure + ", so it was set up and written again");
      }
    }
  }

  /** Runs a flash, which gives a verdict on a faulty module where other calls give up. */
  <T> T guardFlash(Supplier<T> flash) {
    return guard(
        () -> {
          beginChange();
          return flash.get();
        });
  }

  /** Sends everything again once, and leaves the result in the checks. */
  void restore() {
    checks.startAfresh();
    session.bus().delay(engine().resetNanos()); // a reset may be the cause, and just begun
    engine().restore();
    engine().commit();
  }

  /** Makes sure of all but the glyphs, and repairs it once. It is for use within a call. */
  void confirm(boolean withPicture) {
    finishCall();
    if (session.bus().canRead()) {
      findFault(withPicture).ifPresent(fault -> checks.fail("did not hold what was sent"));
      if (checks.hasFailed()) {
        recoverIfFailed();
        Optional<String> fault = findFault(withPicture);
        if (fault.isPresent()) {
          throw stale(fault.get());
        }
      }
    }
  }

  /** Closing never fails, so a link that has gone is passed over. */
  void beforeClose() {
    try {
      if (opened && state == State.IN_STEP) {
        engine().beforeClose();
      }
    } catch (DeviceException gone) {
      state = State.LINK_LOST;
    }
  }

  /** Has the next change send everything again. */
  void markStale() {
    state = State.STALE;
  }

  private Optional<String> findFault(boolean withPicture) {
    Optional<String> difference =
        describe("what was sent", withPicture ? engine().pictureDifference() : Optional.empty())
            .or(() -> describe("its text", engine().textDifference()));
    if (difference.isEmpty() && !checks.hasFailed()) {
      engine().confirmSettings();
    }
    engine().commit();
    return difference.or(
        () -> checks.hasFailed() ? Optional.of(checks.failure()) : Optional.empty());
  }

  private static Optional<String> describe(String region, Optional<String> difference) {
    return difference.map(found -> "does not hold " + region + ": " + found);
  }

  private CheckException stale(String fault) {
    markStale();
    return new CheckException(
        session.connection()
            + " "
            + fault
            + ". Its RAM may be smaller than described. "
            + Cures.of(session.connection()));
  }

  private void beginChange() {
    requireAwake();
    if (state != State.IN_STEP) {
      recover();
    }
  }

  private void beginRead(String purpose) {
    session.requireReading(purpose);
    requireAwake();
    if (state == State.LINK_LOST) {
      recover();
    }
  }

  private void finishCall() {
    engine().commit();
    recoverIfFailed();
    tellOfSlowing();
  }

  private void tellOfSlowing() {
    Optional<String> slowing = opened ? engine().takeSlowing() : Optional.empty();
    if (slowing.isPresent()) {
      session.notice(slowing.get());
    }
  }

  /** The chip is slowed only if a repair fails too, so that a mere reset costs no speed. */
  private void recover() {
    state = State.LINK_LOST;
    int failures = 0;
    for (restore(); checks.hasFailed(); restore()) {
      if (!engine().slowDown() && ++failures == MOST_ATTEMPTS) {
        throw new ModuleException(
            String.format(
                "%s %s, twice running. %s. If only reading is broken, turn the probe off (--no-probe)",
                session.connection(), checks.failure(), Cures.of(session.connection())));
      }
    }
    if (asleep) {
      engine().setAsleep(true);
    }
    state = State.IN_STEP;
  }

  private <T> T guard(Supplier<T> call) {
    session.enter();
    try {
      return call.get();
    } catch (RuntimeException | Error e) {
      noteFailure(e);
      throw e;
    } finally {
      session.exit();
    }
  }

  /** A call that failed with the glass off gets one attempt to bring the glass back. */
  private void noteFailure(Throwable failure) {
    if (failure instanceof DeviceException
        || engine().isUnfinished()
        || Throttle.of(session.bus()).hasQueued()) {
      state = State.LINK_LOST;
      checks.discard();
      try {
        engine().relight();
      } catch (LcdException again) {
        failure.addSuppressed(again);
      }
    } else if (state == State.IN_STEP && checks.hasFailed()) {
      markStale();
    }
  }

  private void requireAwake() {
    if (asleep && isAsleep()) {
      throw new IllegalStateException(session.connection() + " is asleep; wake its screen first");
    }
  }

  private Engine engine() {
    return Objects.requireNonNull(engine);
  }
}
