package org.lcdbus.player;

import org.jspecify.annotations.Nullable;
import org.lcdbus.display.internal.engine.Lookahead;
import org.lcdbus.image.FrameSource;

/** The player's second thread: it reads frames, plans them and hands them over. */
record ReadAhead(
    FrameSource source,
    Handover handover,
    @Nullable Lookahead lookahead,
    Timetable timetable,
    Policy policy,
    boolean grey,
    Clock clock)
    implements Runnable {
  @Override
  public void run() {
    Throwable failure = null;
    try (source) {
      readAll();
    } catch (RuntimeException | Error e) {
      failure = e;
    } finally {
      handover.end(failure);
    }
  }

  private void readAll() {
    Slot slot = new Slot();
    while (!handover.isStopped() && source.next()) {
      slot.load(source, grey);
      slot.ready = clock.now();
      if (!awaitTurn(slot)) {
        return;
      }
      if (lookahead != null && (policy == Policy.NEWEST || handover.isNextInLine())) {
        slot.prepare(lookahead);
      }
      slot = handover.offer(slot);
    }
  }

  private boolean awaitTurn(Slot slot) {
    return switch (policy) {
      case EVERY_RECORDED, EVERY_LIVE -> handover.awaitRoom();
      case NEWEST -> true;
      case KEEP_TIME -> awaitDue(slot);
    };
  }

  /** A frame with no time to keep cannot be late, and so it replaces none. */
  private boolean awaitDue(Slot slot) {
    if (!timetable.isBooked() && !handover.awaitRoom()) {
      return false;
    }
    slot.ready = timetable.turn(clock.now(), /* catchUp= */ true);
    timetable.book(slot.ready, slot.delay);
    return handover.sleepUntil(slot.ready);
  }
}
