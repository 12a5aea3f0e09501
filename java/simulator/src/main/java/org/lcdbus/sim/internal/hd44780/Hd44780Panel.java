package org.lcdbus.sim.internal.hd44780;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.bus.Chip;
import org.lcdbus.sim.internal.bus.Panel;
import org.lcdbus.sim.internal.bus.RamFaults;
import org.lcdbus.sim.internal.bus.Surroundings;
import org.lcdbus.sim.internal.font.RomFace;
import org.lcdbus.sim.internal.hd44780.Layout.Place;

/** A character module: cells of 5x8 dots, one pixel apart, on one chip or two. */
public final class Hd44780Panel implements Panel {
  private static final int CELL_WIDTH = 5;
  private static final int CELL_HEIGHT = Driver.LINE_COMMONS;
  private static final int GAP = 1;

  private final Layout layout;
  private final List<Hd44780Chip> chips;
  private final List<Driver> drivers;

  public Hd44780Panel(ModuleSpec module, Surroundings around) {
    this.layout = Layout.of(module);
    this.chips =
        Stream.generate(() -> new Hd44780Chip(module, around)).limit(layout.chips()).toList();
    this.drivers = chips.stream().map(chip -> new Driver(chip, new Rom(module))).toList();
  }

  @Override
  public List<Chip> chips() {
    return List.copyOf(chips);
  }

  @Override
  public void applyFaults(RamFaults faults) {
    for (int i = 0; i < chips.size(); i++) {
      chips.get(i).memory.applyFaults(faults, i * Memory.BYTES);
    }
  }

  @Override
  public byte[] ram() {
    byte[] ram = new byte[chips.size() * Memory.BYTES];
    for (int i = 0; i < chips.size(); i++) {
      chips.get(i).registers.memory.copyTo(ram, i * Memory.BYTES);
    }
    return ram;
  }

  @Override
  public Frame glass(long time) {
    Frame glass =
        new Frame(
            layout.columns() * (CELL_WIDTH + GAP) - GAP,
            layout.rows() * (cellHeight() + GAP) - GAP);
    for (int row = 0; row < layout.rows(); row++) {
      for (int column = 0; column < layout.columns(); column++) {
        drawCell(glass, column, row, time);
      }
    }
    return glass;
  }

  @Override
  public List<String> text() {
    if (drivers.stream().noneMatch(Driver::isOn)) {
      return List.of();
    }
    return IntStream.range(0, layout.rows()).mapToObj(this::rowText).toList();
  }

  /** A one-line module is taken to have the glass for whichever font it is given. */
  private int cellHeight() {
    return layout.rows() == 1 && layout.place(layout.columns() - 1, 0).line() == 0
        ? drivers.get(0).lineCommons()
        : CELL_HEIGHT;
  }

  private void drawCell(Frame glass, int column, int row, long time) {
    Place place = layout.place(column, row);
    Driver driver = drivers.get(place.chip());
    for (int y = 0; y < cellHeight(); y++) {
      int dots = driver.dots(place.line() * CELL_HEIGHT + y, place.position(), time);
      for (int x = 0; x < CELL_WIDTH; x++) {
        boolean dark = (dots >> (CELL_WIDTH - 1 - x) & 1) != 0;
        glass.set(column * (CELL_WIDTH + GAP) + x, row * (CELL_HEIGHT + GAP) + y, dark);
      }
    }
  }

  private String rowText(int row) {
    StringBuilder text = new StringBuilder();

    for (int column = 0; column < layout.columns(); column++) {
      Place place = layout.place(column, row);
      text.appendCodePoint(drivers.get(place.chip()).character(place.line(), place.position()));
    }
    return RomFace.withKanaRings(text);
  }
}
