package org.lcdbus.hd44780;

import java.util.List;
import java.util.Objects;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.engine.SupervisedDisplay;
import org.lcdbus.display.internal.engine.Supervisor;
import org.lcdbus.error.InputException;

/** A character module with an HD44780, a compatible or an RW1063, on 8 or 4 data lines. */
@SuppressWarnings("exports") // the base class adds no method to those of the interfaces
public final class Hd44780 extends SupervisedDisplay implements TextDisplay {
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
  private final Supervisor supervisor;
  private final Updater updater;
  private final Text text;

  private Hd44780(Driver driver) {
    super(driver);
    layout = driver.layout;
    characters = driver.characters;
    state = driver.state;
    supervisor = driver.session().supervisor();
    updater = driver.updater;
    text = driver.text;
  }

  /** Takes the controller from any state to a blank glass, with the cursor hidden. */
  public static Hd44780 open(Connection connection) {
    Hd44780 lcd = new Hd44780(new Driver(connection));
    lcd.supervisor.open();
    return lcd;
  }

  static RawRam openRam(Connection connection) {
    Driver driver = new Driver(connection);
    return new BareRam(driver.session(), driver.layout);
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
  public boolean canShow(int codePoint) {
    return Session.of(this).call(() -> text.grid().canShow(codePoint));
  }

  /** Blanks all the {@link #lines}, undoes their shift, and puts the cursor at the top left. */
  @Override
  public void clear() {
    super.clear();
  }

  /** Returns the cursor. */
  public Cursor cursor() {
    return new Cursor(supervisor, layout, state, updater, text);
  }

  /** Returns the RAM's lines, to write beyond the glass and to shift. */
  public Lines lines() {
    return new Lines(supervisor, layout, state, updater, text);
  }

  /** The same as {@link #setOn}. */
  public void setDisplayOn(boolean on) {
    setOn(on);
  }

  /**
   * Chooses the font. The chip allows that only while it is initialised, so everything is sent
   * again.
   *
   * @throws InputException if the module has two lines, or glyphs have been defined
   */
  public void setFont(Font font) {
    supervisor.change(
        () -> {
          if (Objects.requireNonNull(font, "font") == Font.TALL && layout.hasTwoLines()) {
            throw new InputException(
                "the tall font needs a one-line module, and "
                    + module()
                    + " is driven as two lines");
          }
          characters.setFont(font);
          updater.restore();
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
    return supervisor.changeAndGet(
        () -> {
          int code = characters.define(slot, rows);
          updater.update(chip -> chip.writeCgram(Characters.address(code), characters.glyph(code)));
          return Characters.privateUse(code);
        });
  }

  /**
   * Reads the rows out of the module's memory, with their trailing spaces and without any shift. A
   * code that has no Unicode character reads as U+FFFD.
   */
  public List<String> readText() {
    return supervisor.read("reading back", text::read);
  }
}
