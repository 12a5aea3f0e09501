package org.lcdbus.hd44780;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.ModuleException;
import org.lcdbus.wiring.Signal;

/** Brings the chips to the {@link State}: by its changes, or whole after any doubt. */
final class Updater {
  private static final int MOST_ATTEMPTS = 8;

  private final Session session;
  private final State state;
  private final Characters characters;
  private final Handshake handshake;
  private final List<Chip> chips;

  /** Whether the chips are known to hold the state of the last update. */
  private boolean known = true;

  /** Whether the last attempt ended in an error, so that the module may have lost its supply. */
  private boolean failed;

  Updater(Session session, Timing timing, Layout layout, State state, Characters characters) {
    this.session = session;
    this.state = state;
    this.characters = characters;
    this.handshake = Handshake.of(session, timing);
    this.chips =
        IntStream.range(0, layout.chips())
            .mapToObj(number -> new Chip(session.bus(), handshake, layout, number))
            .toList();
    session.bus().cycle(timing.cycle());
  }

  List<Chip> chips() {
    return chips;
  }

  /** Agrees the bus width and the nibble phase with each chip. */
  void synchronise() {
    chips.forEach(chip -> chip.synchronise(characters.font()));
  }

  /** Goes on from {@link #synchronise} to a blank glass. */
  void start() {
    update(
        chip -> {
          chip.prepare();
          chip.setControl(false, Cursor.Shape.HIDDEN);
          chip.clear();
        });
    handshake.slowness().ifPresent(session::notice);
  }

  /** Sends the cells that have changed, if any have. */
  void updateCells() {
    if (!known || !state.unsent.isEmpty()) {
      update();
    }
  }

  /** Sends what has changed in the state. */
  void update() {
    update(chip -> {});
  }

  /** As {@link #update()}, but each chip first gets instructions that make part of the change. */
  void update(Consumer<Chip> instructions) {
    Runnable change =
        () -> {
          chips.forEach(Chip::checkCounter);
          chips.forEach(instructions);
          settle();
        };
    boolean whole = !known;
    known = false;
    persist(whole ? this::restore : change, this::restore);
    known = true;
  }

  /** Reads from each chip, and puts the cursor back. It mends nothing that it finds. */
  void inspect(Consumer<Chip> reading) {
    Runnable read =
        () -> {
          chips.forEach(reading);
          placeCursor();
          parkCounters();
          handshake.flush();
        };
    if (failed) {
      update();
    }
    boolean wasKnown = known;
    known = false;
    persist(
        read,
        () -> {
          restore();
          read.run();
        });
    known = wasKnown;
  }

  /** Sends everything again. */
  void refresh() {
    invalidate();
    update();
  }

  /** Makes the next update whole. */
  void invalidate() {
    known = false;
  }

  /** Runs one thing, and after a slip another, until one of them goes through. */
  void persist(Runnable first, Runnable again) {
    if (failed) {
      session.bus().delay(Timing.POWER_ON);
    }
    failed = true;
    String slipped = "";
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      try {
        (attempt == 0 ? first : again).run();
        failed = false;
        if (attempt > 0) {
          session.notice(name() + " " + slipped + ", so it was set up and written again");
        }
        return;
      } catch (LostSyncException slip) {
        slipped = String.valueOf(slip.getMessage());
      }
    }
    throw new ModuleException(
        String.format(
            "%s %s, %d times running; check its power and the cable, or turn the probe off",
            name(), slipped, MOST_ATTEMPTS));
  }

  /**
   * Sends the whole set-up, the glyphs and the text. It overwrites, so the glass does not blink.
   */
  private void restore() {
    synchronise();
    for (Chip chip : chips) {
      chip.prepare();
      characters.glyphs().forEach(chip::writeCgram);
    }
    if (session.bus().pins().has(Signal.BACKLIGHT)) {
      session.bus().backlight(state.backlightOn);
    }
    state.unsent.set(0, state.cells.length);
    settle();
  }

  private void settle() {
    state.unsent.stream().forEach(cell -> chipOf(cell).write(cell, state.cells[cell]));
    state.unsent.clear();
    Chip withCursor = chipOf(state.cursorCell);
    for (Chip chip : chips) {
      chip.shiftTo(state.shift);
      if (!chip.holds(state.cursorCell)) {
        chip.setControl(state.displayOn, Cursor.Shape.HIDDEN);
      }
    }
    placeCursor();
    withCursor.setControl(state.displayOn, state.cursorShape);
    parkCounters();
    handshake.flush();
  }

  /** Leaves each address counter where the next update can look for it, and checks it. */
  private void parkCounters() {
    for (Chip chip : chips) {
      chip.leaveCgram();
      if (state.cursorShape == Cursor.Shape.HIDDEN || !chip.holds(state.cursorCell)) {
        chip.leaveHome();
      }
    }
    chips.forEach(Chip::checkCounter);
  }

  /** The cursor is the address counter, so it is only worth placing while it can be seen. */
  private void placeCursor() {
    if (state.cursorShape != Cursor.Shape.HIDDEN) {
      chipOf(state.cursorCell).seek(state.cursorCell);
    }
  }

  private Chip chipOf(int cell) {
    return chips.get(cell / Layout.CELLS_PER_CHIP);
  }

  private String name() {
    return "the "
        + session.connection().module().controller()
        + " on "
        + session.connection().device();
  }
}
