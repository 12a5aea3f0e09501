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

/**
 * A character module with an HD44780, a compatible or an RW1063, on 8 or 4 data lines.
 *
 * <pre>{@code
 * char bell = lcd.defineGlyph(0, 0b00100, 0b01110, 0b01110, 0b11111, 0b00100);
 * lcd.show(List.of("21.5°C " + bell)); // sends only the cells that changed
 * lcd.lines().print(0, 1, "Pump 2 has stopped"); // runs on beyond the glass
 * lcd.lines().shift(3); // moves both rows left
 * lcd.cursor().setShape(Cursor.Shape.UNDERLINE);
 * }</pre>
 *
 * <p>Rows start at addresses 00h and 40h. On four rows of up to 20 cells, the last two rows start
 * one width further on. Four wider rows have two chips, which need a wiring with E2 and show the
 * cursor on one chip at a time. Rows at 00h, 20h, 40h and 60h select a KS0073's four-line mode,
 * whatever the controller is called. A KS0073 has no tall font.
 *
 * <h2>Waiting for the chip</h2>
 *
 * <ul>
 *   <li>A parallel port that reads polls the busy flag.
 *   <li>An FT232H that reads paces the writes, reads the flag between them, and judges the replies
 *       after one round trip. Opening finds the pace that the chip can keep.
 *   <li>A cable that cannot read, or a connection without the probe, waits as long as an oscillator
 *       at 190/270 of the module's would need.
 * </ul>
 *
 * <p>If a write meets a busy chip, or the address counter is wrong, everything is sent again. If
 * the chip is busy during that too, the pace drops by an eighth. A chip that is busy for 100 ms
 * gives a {@link org.lcdbus.error.ModuleException}. These checks miss a corrupted byte and some
 * stray strobes, which {@link #verify} finds. An SED1278's address counter settles later than an
 * HD44780's, so a doubtful address is read twice.
 *
 * <h2>Opening and closing</h2>
 *
 * <p>Opening works from any state, even halfway through a byte. It waits 40 ms in case the power
 * has just come on.
 *
 * <p>A link may leave E high between two programs. With R/W tied low, the next opening then writes
 * one stray character, which matters if it keeps the module's content. So the address counter is
 * left in a cell beyond the glass, or in unused CGRAM. That is not possible while the cursor is
 * visible, or on a 40x2, 20x4 or 40x4 that has glyphs.
 */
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
