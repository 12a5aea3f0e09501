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
