package org.lcdbus.ra8863;

import java.util.List;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Traffic;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.Flash;
import org.lcdbus.display.internal.engine.RawRams;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.BusStyle;

/**
 * A module with an RA8863 or a T6963C. Text and picture are separate layers, and show together.
 * What a T6963C lacks is refused by name with an {@link InputException}.
 */
public final class Ra8863 implements GraphicDisplay, TextDisplay {
  static {
    RawRams.register(Ra8863.class, connection -> new BareRam(new Ra8863(connection).chip));
  }

  private final ModuleSpec module;
  private final long fullFrameNanos;
  private final Session session;
  private final Chip chip;
  private final Content content;

  private Ra8863(Connection connection) {
    module = connection.module();
    if (module.controller() != Controller.RA8863 && module.controller() != Controller.T6963C) {
      throw new InputException(module + " has no RA8863 or T6963C; open it through Lcd");
    }
    if (module.bus() != BusStyle.I8080 || connection.pins().dataSignals().size() != 8) {
      throw new InputException(
          "the " + module.controller() + " needs an 8080 bus with all eight data lines");
    }
    Timing timing = Timing.of(module);
    RamMap map = RamMap.of(module);
    Rom rom = Rom.of(module);
    fullFrameNanos = (long) map.stride() * module.height() * timing.machineCycle();
    session = new Session(connection, timing.bus());
    chip = new Chip(session, timing, map, rom);
    content = new Content(chip);
    session.serve(this);
  }

  /** Takes the controller from whatever state it is in, sets it up, and blanks the glass. */
  public static Ra8863 open(Connection connection) {
    Ra8863 lcd = new Ra8863(connection);
    new Startup(lcd.chip, lcd.content).run();
    return lcd;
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
  public ModuleSpec module() {
    return module;
  }

  @Override
  public int width() {
    return module.width();
  }

  @Override
  public int height() {
    return module.height();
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
    session.enter();
    try {
      chip.prepare();
      content.picture.show(frame);
      chip.settle();
    } finally {
      session.exit();
    }
  }

  @Override
  public void show(List<String> rows) {
    chip.run(() -> content.text.show(rows));
  }

  @Override
  public void print(int column, int row, String text) {
    chip.run(() -> content.text.print(column, row, text));
  }

  @Override
  public boolean canShow(int codePoint) {
    return content.text.canShow(codePoint);
  }

  /** Blanks the text, its attributes and the picture. Settings such as reverse stay. */
  @Override
  public void clear() {
    chip.run(content::clear);
  }

  @Override
  public void invalidate() {
    session.run(content.picture::invalidate);
  }

  @Override
  public Frame readBack() {
    return chip.call(content.picture::readBack);
  }

  @Override
  public void verify() {
    chip.run(content::verify);
  }

  @Override
  public FlashReport flash(CgramImage image) {
    return chip.call(() -> Flash.run(session, image, new GlyphRam(chip, content, image)));
  }

  @Override
  public void refresh() {
    session.run(
        () -> {
          chip.refresh();
          chip.settle();
        });
  }

  @Override
  public boolean canRead() {
    return session.bus().canRead();
  }

  @Override
  public long fullFrameNanos() {
    return fullFrameNanos;
  }

  @Override
  public WritePolicy writePolicy() {
    return session.policy();
  }

  @Override
  public Traffic traffic() {
    return session.bus().traffic();
  }

  @Override
  public void close() {
    session.close();
  }
}
