package org.lcdbus.ra8863;

import java.util.function.Consumer;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.engine.SupervisedDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;

/**
 * A module with an RA8863 or a T6963C. Text and picture are separate layers, and show together.
 * What a T6963C lacks is refused by name with an {@link InputException}.
 *
 * <pre>{@code
 * lcd.show(frame);
 * lcd.show(List.of("Température", "21.5 C"));
 * lcd.screen().setMix(Mix.XOR);
 * lcd.cursor().moveTo(7, 1);
 * lcd.cursor().setStyle(CursorStyle.BLINKING);
 * }</pre>
 *
 * <p>The chip takes its size and font width from pins, so the module's description must match the
 * board. Many boards have 6 pixels to a byte, but the default {@code font-width} is 8. Section
 * numbers in this package are those of RAiO's data sheet, version 2.0.
 *
 * <h2>The status check</h2>
 *
 * <p>The chip takes one byte in 16 clocks, and wants its status read before each byte.
 *
 * <ul>
 *   <li>A parallel port polls the status.
 *   <li>An FT232H queues the status reads between the bytes, and judges them afterwards. The chip
 *       sets the pace, so a cable that reads never uses clocked strobes.
 *   <li>A cable that cannot read waits 32 clocks after data and 64 after a command. The data sheet
 *       does not allow this, so opening gives a notice.
 * </ul>
 *
 * <p>Over an FT232H, opening lengthens the pause until the chip keeps up. If a later status says
 * busy, the same call sends every setting and byte again, and gives a notice. The glass may be
 * wrong meanwhile. If the chip is busy during that repair too, the pause grows for as long as the
 * display is open. A chip that stays busy for a second gives a {@link
 * org.lcdbus.error.ModuleException}.
 *
 * <p>Writes to the RAM over an FT232H judge only the status after each address, and one in 32 of
 * the others. Opening tries this with 512 bytes first. A chip that stalls only rarely can pass that
 * trial and later lose a byte, which only {@link #verify} finds. Any margin above 0 makes every
 * status count.
 *
 * <p>A connection without the probe skips the read-backs and the measuring of the RAM, but still
 * reads the status. If reading is broken, use a wiring without /RD.
 *
 * <h2>Limits</h2>
 *
 * <ul>
 *   <li>The cursor belongs to the text layer, so {@link Layers#PICTURE} hides it.
 *   <li>Attributes take the picture's place on the glass. The picture returns with another mix.
 *   <li>{@link Screen#peek} and {@link Screen#copyLine} need as many columns as the MD2 and MD3
 *       pins select. A module of 240 pixels has them at font width 6. At font width 8, describe it
 *       as 256 or 320 pixels wide, as its pins say.
 * </ul>
 */
@SuppressWarnings("exports") // the base class adds no method to those of the interfaces
public final class Ra8863 extends SupervisedDisplay implements GraphicDisplay, TextDisplay {
  private final Consumer<Frame> show;
  private final Session session;
  private final Chip chip;
  private final Content content;

  private Ra8863(Driver driver) {
    super(driver);
    chip = driver.chip;
    content = driver.content;
    session = chip.session();
    show = content.picture::show;
  }

  /** Takes the controller from whatever state it is in, sets it up, and blanks the glass. */
  public static Ra8863 open(Connection connection) {
    Ra8863 lcd = new Ra8863(new Driver(connection));
    lcd.session.supervisor().open();
    return lcd;
  }

  static RawRam openRam(Connection connection) {
    return new BareRam(new Ra8863(new Driver(connection)).chip);
  }

  /** Returns the layers, their mix, reverse and blinking, and access to single pixels. */
  public Screen screen() {
    return new Screen(chip, content);
  }

  /** Returns the text's attributes and character generator. */
  public Characters characters() {
    return new Characters(chip, content);
  }

  /** Returns the cursor. */
  public Cursor cursor() {
    return new Cursor(chip, content);
  }

  /** Returns the display RAM. */
  public Ram ram() {
    return new Ram(chip, content);
  }

  @Override
  public int width() {
    return module().width();
  }

  @Override
  public int height() {
    return module().height();
  }

  @Override
  public int columns() {
    return content.text.columns();
  }

  @Override
  public int rows() {
    return content.text.rows();
  }

  @Override
  public void show(Frame frame) {
    session.supervisor().change(show, frame);
  }

  @Override
  public boolean canShow(int codePoint) {
    return content.text.canShow(codePoint);
  }

  /** Blanks the text, its attributes and the picture. Settings such as reverse stay. */
  @Override
  public void clear() {
    super.clear();
  }

  @Override
  public void invalidate() {
    session.run(content.picture::invalidate);
  }

  @Override
  public Frame readBack() {
    return session.supervisor().read("reading back", content.picture::readBack);
  }

  @Override
  public long fullFrameNanos() {
    return (long) chip.registers().map().stride() * height() * chip.machineCycle();
  }

  @Override
  public WritePolicy writePolicy() {
    return session.policy();
  }
}
