package org.lcdbus.hd44780;

import java.util.Optional;
import java.util.OptionalInt;
import org.lcdbus.bus.Connection;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.display.internal.engine.Engine;
import org.lcdbus.display.internal.engine.GlyphMemory;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.engine.TextScreen;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Signal;

/** A character module as its supervisor sees it. */
final class Driver implements Engine {
  final Layout layout;
  final Characters characters;
  final State state;
  final Updater updater;
  final Text text;
  private final Session session;

  /** Checks the module and the cable, and then opens the bus. */
  Driver(Connection connection) {
    ModuleSpec module = connection.module();
    if (module.controller().isGraphic()) {
      throw new InputException(
          module
              + " has the graphic controller "
              + module.controller()
              + "; open it with Lcd.text");
    }
    Timing timing = Timing.of(module);
    layout = Layout.of(module);
    characters = new Characters(module);
    requireCable(connection, layout);
    state = new State(layout);
    session = new Session(connection, timing.bus());
    updater = new Updater(session, timing, layout, state, characters);
    text = new Text(layout, state, updater, characters);
  }

  @Override
  public Session session() {
    return session;
  }

  /** Agreeing the bus width leaves the text as it is, so it suits keep too. */
  @Override
  public void initialise() {
    session.bus().delay(Timing.POWER_ON - session.bus().nanos()); // opening counts too
    updater.synchronise();
  }

  @Override
  public Optional<String> probe() {
    return new Probe(updater, layout, session.connection()).run();
  }

  @Override
  public void start() {
    if (session.connection().keep()) {
      text.keepAll();
      updater.update(Chip::prepare);
    } else {
      updater.update(
          chip -> {
            chip.prepare();
            chip.setControl(false, Cursor.Shape.HIDDEN);
            chip.clear();
          });
    }
  }

  @Override
  public long resetNanos() {
    return Timing.POWER_ON;
  }

  @Override
  public void restore() {
    updater.restore();
  }

  @Override
  public void refresh() {
    updater.refresh();
  }

  @Override
  public boolean slowDown() {
    return updater.handshake().slowDown();
  }

  /** Each update has been flushed and judged already. */
  @Override
  public void commit() {}

  @Override
  public Optional<String> takeSlowing() {
    return updater.handshake().takeSlowness();
  }

  @Override
  public Optional<String> glyphDifference() {
    return text.cgramDifference();
  }

  @Override
  public Optional<String> textDifference() {
    return text.ddramDifference();
  }

  @Override
  public void confirmSettings() {
    updater.update(Chip::forgetControl);
  }

  @Override
  public GlyphMemory glyphMemory(CgramImage image) {
    return new Cgram(updater, text, characters, image);
  }

  @Override
  public TextScreen text() {
    return text.grid();
  }

  @Override
  public void clear() {
    text.clear();
  }

  @Override
  public void setOn(boolean on) {
    state.displayOn = on;
    updater.update();
  }

  /**
   * Between programs a link may leave E high, so the next one begins by ending a cycle. With R/W
   * tied low that writes a character, which must land where the glass does not show it.
   */
  @Override
  public void beforeClose() {
    if (!session.bus().pins().has(Signal.RW) && state.cursorShape == Cursor.Shape.HIDDEN) {
      for (Chip chip : updater.chips()) {
        OptionalInt hidden = layout.hiddenCell(updater.chips().indexOf(chip), state.shift);
        if (hidden.isPresent()) {
          chip.seek(hidden.getAsInt());
        } else if (characters.glyphs().isEmpty()) {
          chip.writeCgram(0, new byte[0]);
        }
      }
      session.bus().flush();
    }
  }

  private static void requireCable(Connection connection, Layout layout) {
    PinMap pins = connection.pins();
    if (layout.chips() > 1 && !pins.has(Signal.E2)) {
      throw new InputException(
          String.format(
              "%s has two controllers, and wiring %s has no E2 for the second; use %s, or add E2 in"
                  + " a wiring file",
              connection.module(),
              connection.wiring(),
              pins.link() == Link.PARPORT ? "winamp or lcdproc-4bit" : "standard"));
    }
  }
}
