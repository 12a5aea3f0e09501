package org.lcdbus.ra8863;

import java.util.Optional;
import org.lcdbus.bus.Connection;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.display.internal.engine.Engine;
import org.lcdbus.display.internal.engine.GlyphMemory;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.engine.TextScreen;
import org.lcdbus.error.InputException;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.BusStyle;

/** The RA8863 as its supervisor sees it. */
final class Driver implements Engine {
  final Chip chip;
  final Content content;
  private final Startup startup;

  /** Checks the module and the cable, and then opens the bus. */
  Driver(Connection connection) {
    ModuleSpec module = connection.module();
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
    chip = new Chip(new Session(connection, timing.bus()), timing, map, rom);
    content = new Content(chip);
    startup = new Startup(chip, content);
  }

  @Override
  public Session session() {
    return chip.session();
  }

  @Override
  public void initialise() {
    startup.initialise();
  }

  @Override
  public Optional<String> probe() {
    return startup.probe();
  }

  @Override
  public void start() {
    startup.start();
  }

  @Override
  public long resetNanos() {
    return 0; // restarting the channel waits for longer than a reset takes
  }

  @Override
  public void restore() {
    chip.restore();
    content.undoFailure();
  }

  @Override
  public boolean slowDown() {
    return chip.slowDown();
  }

  @Override
  public void commit() {
    chip.commit();
  }

  @Override
  public Optional<String> takeSlowing() {
    return chip.takeSlowing();
  }

  @Override
  public boolean isUnfinished() {
    return chip.isUnfinished();
  }

  @Override
  public Optional<String> glyphDifference() {
    return content.glyphDifference();
  }

  @Override
  public Optional<String> textDifference() {
    return content.textDifference();
  }

  @Override
  public Optional<String> pictureDifference() {
    return content.picture.difference();
  }

  @Override
  public void confirmSettings() {
    chip.registers().repeat();
    chip.commit();
    chip.recoverIfOverrun();
  }

  @Override
  public GlyphMemory glyphMemory(CgramImage image) {
    return new GlyphRam(chip, content, image);
  }

  @Override
  public TextScreen text() {
    return content.text;
  }

  @Override
  public void clear() {
    content.clear();
  }

  @Override
  public void setOn(boolean on) {
    chip.registers().setOn(on);
  }
}
