package org.lcdbus.hd44780;

import java.util.List;
import java.util.Objects;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Traffic;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.Flash;
import org.lcdbus.display.internal.engine.RawRams;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Signal;

/** A character module with an HD44780, a compatible or an RW1063, on 8 or 4 data lines. */
public final class Hd44780 implements TextDisplay {
  static {
    RawRams.register(
        Hd44780.class,
        connection -> {
          Hd44780 lcd = new Hd44780(connection);
          return new BareRam(lcd.session, lcd.layout);
        });
  }

  /** The height of a character. */
  public enum Font {
    /** 5x8 dots, with the cursor's row. CGRAM holds eight glyphs. */
    NORMAL,
    /** 5x11 dots, for one-line glass that has them. CGRAM holds four glyphs. */
    TALL
  }

  private final Layout layout;
  private final Characters characters;
  private final State state;
  private final Session session;
  private final Updater updater;
  private final Text text;

  private Hd44780(Connection connection) {
    requireCharacterModule(connection.module());
    Timing timing = Timing.of(connection.module());
    layout = Layout.of(connection.module());
    characters = new Characters(connection.module());
    requireCable(connection, layout);
    state = new State(layout);
    session = new Session(connection, timing.bus());
    updater = new Updater(session, timing, layout, state, characters);
    text = new Text(layout, state, updater, characters);
    session.serve(this);
  }

  /** Takes the controller from any state to a blank glass, with the cursor hidden. */
  public static Hd44780 open(Connection connection) {
    Hd44780 lcd = new Hd44780(connection);
    Probe probe = new Probe(lcd.updater, lcd.layout, connection.pins());
    lcd.session.bus().delay(Timing.POWER_ON - lcd.session.bus().nanos()); // opening counts too
    lcd.session.start(lcd.updater::synchronise, probe::run, lcd.updater::start);
    return lcd;
  }

  @Override
  public ModuleSpec module() {
    return session.connection().module();
  }

  @Override
  public int columns() {
    return layout.columns();
  }

  @Override
  public int rows() {
    return layout.rows();
  }

  @Override
  public void show(List<String> rows) {
    session.run(() -> text.grid().show(rows));
  }

  @Override
  public void print(int column, int row, String text) {
    session.run(() -> this.text.grid().print(column, row, text));
  }

  @Override
  public boolean canShow(int codePoint) {
    return session.call(() -> text.grid().canShow(codePoint));
  }

  /** Blanks all the {@link #lines}, undoes their shift, and puts the cursor at the top left. */
  @Override
  public void clear() {
    session.run(text::clear);
  }

  /** Returns the cursor. */
  public Cursor cursor() {
    return new Cursor(session, layout, state, updater, text);
  }

  /** Returns the RAM's lines, to write beyond the glass and to shift. */
  public Lines lines() {
    return new Lines(session, layout, state, updater, text);
  }

  /** Turns the glass on or off. The text is kept, and may be changed meanwhile. */
  public void setDisplayOn(boolean on) {
    session.run(
        () -> {
          state.displayOn = on;
          updater.update();
        });
  }

  /**
   * Switches the backlight, which is on at open.
   *
   * @throws InputException if the wiring has no backlight line
   */
  public void setBacklight(boolean on) {
    session.run(
        () -> {
          if (!session.bus().pins().has(Signal.BACKLIGHT)) {
            throw new InputException(
                "wiring "
                    + session.connection().wiring()
                    + " has no backlight line; use one that has, or add it in a wiring file");
          }
          state.backlightOn = on;
          session.bus().backlight(on);
          updater.update();
        });
  }

  /**
   * Chooses the font. The chip allows that only while it is initialised, so everything is sent
   * again.
   *
   * @throws InputException if the module has two lines, or glyphs have been defined
   */
  public void setFont(Font font) {
    session.run(
        () -> {
          if (Objects.requireNonNull(font, "font") == Font.TALL && layout.hasTwoLines()) {
            throw new InputException(
                "the tall font needs a one-line module, and "
                    + module()
                    + " is driven as two lines");
          }
          characters.setFont(font);
          updater.invalidate();
          updater.update();
        });
  }

  /**
   * Puts a glyph in CGRAM. Cells that already show the slot change with it, a flashed character's
   * too.
   *
   * @param slot 0 to 7, or 0 to 3 in the tall font
   * @param rows from the top, with bit 4 the leftmost dot; those left out are blank
   * @return the private-use character that stands for the glyph in text
   */
  public char defineGlyph(int slot, int... rows) {
    return session.call(
        () -> {
          int code = characters.define(slot, rows);
          updater.update(chip -> chip.writeCgram(Characters.address(code), characters.glyph(code)));
          return Characters.character(code);
        });
  }

  /**
   * Reads the rows out of the module's memory, with their trailing spaces and without any shift. A
   * code that has no Unicode character reads as U+FFFD.
   */
  public List<String> readText() {
    return session.call(
        () -> {
          session.requireReading("reading back");
          return text.read();
        });
  }

  @Override
  public void verify() {
    session.run(
        () -> {
          session.requireReading("verifying");
          text.difference().ifPresent(this::fail);
        });
  }

  @Override
  public FlashReport flash(CgramImage image) {
    return session.call(
        () -> Flash.run(session, image, new Cgram(updater, text, characters, image)));
  }

  @Override
  public void refresh() {
    session.run(updater::refresh);
  }

  @Override
  public boolean canRead() {
    return session.bus().canRead();
  }

  @Override
  public Traffic traffic() {
    return session.bus().traffic();
  }

  @Override
  public void close() {
    session.close();
  }

  private void fail(String difference) {
    updater.invalidate();
    throw new CheckException(
        session.connection()
            + " does not hold what was sent: "
            + difference
            + ". Check the cable, and the module's power and oscillator setting");
  }

  private static void requireCharacterModule(ModuleSpec module) {
    if (module.controller().isGraphic()) {
      throw new InputException(
          module
              + " has the graphic controller "
              + module.controller()
              + "; open it with Lcd.text");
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
