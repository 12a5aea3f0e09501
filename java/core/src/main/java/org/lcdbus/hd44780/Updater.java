package org.lcdbus.hd44780;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lcdbus.display.internal.engine.Session;

/** Brings the chips to the {@link State}: by its changes, or whole. */
final class Updater {
  private final Session session;
  private final State state;
  private final Characters characters;
  private final Handshake handshake;
  private final List<Chip> chips;

  Updater(Session session, Timing timing, Layout layout, State state, Characters characters) {
    this.session = session;
    this.state = state;
    this.characters = characters;
    this.handshake = Handshake.of(session, timing);
    this.chips =
        IntStream.range(0, layout.chips())
            .mapToObj(
                number -> new Chip(session.bus(), handshake, layout, number, layout.fourLines()))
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

  Handshake handshake() {
    return handshake;
  }

  /** Sends the cells that have changed, if any have. */
  void updateCells() {
    if (!state.unsent.isEmpty()) {
      update();
    }
  }

  /** Sends what has changed in the state. */
  void update() {
    update(chip -> {});
  }

  /** As {@link #update()}, but each chip first gets instructions that make part of the change. */
  void update(Consumer<Chip> instructions) {
    attempt(
        () -> {
          chips.forEach(Chip::checkCounter);
          chips.forEach(instructions);
          sendChanges();
        });
  }

  /** Sends instructions that leave the state as it is. An update must follow, for the cursor. */
  void send(Runnable instructions) {
    attempt(instructions);
  }

  /** Reads from each chip, and puts the cursor back. */
  void inspect(Consumer<Chip> reading) {
    attempt(
        () -> {
          chips.forEach(reading);
          placeCursor();
          parkCounters();
          handshake.flush();
        });
  }

  /**
   * Sends the whole set-up, the glyphs and the text. It overwrites, so the glass does not blink.
   */
  void restore() {
    sendAll(Chip::synchronise);
  }

  /** As {@link #restore}, but a reset just before or during the set-up fails a check. */
  void refresh() {
    sendAll(Chip::resynchronise);
  }

  private void sendAll(BiConsumer<Chip, Hd44780.Font> setUp) {
    attempt(
        () -> {
          chips.forEach(chip -> setUp.accept(chip, characters.font()));
          for (Chip chip : chips) {
            chip.prepare();
            characters.glyphs().forEach(chip::writeCgram);
          }
          state.unsent.set(0, state.cells.length);
          state.unsent.andNot(state.foreign);
          sendChanges();
        });
  }

  /**
   * Runs instructions until a wrong answer. A chip that is out of step could take further ones for
   * anything, so none is sent until the supervisor has it restored.
   */
  private void attempt(Runnable instructions) {
    try {
      if (!session.checks().hasFailed()) {
        instructions.run();
      }
    } catch (LostSyncException e) {
      session.checks().fail(String.valueOf(e.getMessage()));
    }
  }

  private void sendChanges() {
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
}
