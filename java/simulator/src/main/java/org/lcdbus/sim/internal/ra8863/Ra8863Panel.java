package org.lcdbus.sim.internal.ra8863;

import static org.lcdbus.sim.internal.ra8863.Straps.CELL_HEIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.bus.Chip;
import org.lcdbus.sim.internal.bus.Panel;
import org.lcdbus.sim.internal.bus.RamFaults;
import org.lcdbus.sim.internal.bus.Surroundings;
import org.lcdbus.wiring.BusStyle;

/** A module with an RA8863 or T6963C. The glass shows the top left of each screen's raster. */
public final class Ra8863Panel implements Panel {
  private final int width;
  private final int height;
  private final Core core;
  private final Straps straps;
  private final Chip chip;

  /** The lines of glass from the top of one screen to that of the next. */
  private final int screenHeight;

  public Ra8863Panel(ModuleSpec module, Surroundings around) {
    if (module.bus() != BusStyle.I8080) {
      throw new InputException("the " + module.controller() + " has no 6800 bus; use bus = 8080");
    }
    this.width = module.width();
    this.height = module.height();
    this.core = new Core(module, around.random(), around.violations());
    this.straps = core.straps;
    this.screenHeight = (height + straps.screens() - 1) / straps.screens();
    IntSupplier cyclesForByte =
        () -> around.hesitates().getAsBoolean() && around.random().nextInt(64) == 0 ? 3 : 1;
    Handshake handshake =
        new Handshake(
            core.scan,
            around.hostCanRead(),
            around.staysBusy(),
            cyclesForByte,
            around.violations());
    this.chip = new Ra8863Chip(core, handshake, module.oscillatorHertz(), around.random());
  }

  @Override
  public List<Chip> chips() {
    return List.of(chip);
  }

  @Override
  public void applyFaults(RamFaults faults) {
    core.memory.faults = faults;
  }

  @Override
  public byte[] ram() {
    return core.memory.copy();
  }

  @Override
  public Frame glass(long time) {
    Frame glass = new Frame(width, height);
    if (core.registers.textOn() || core.registers.graphicOn()) {
      for (int screen = 0; screen < straps.screens(); screen++) {
        for (int line = 0; line < visibleLines(screen); line++) {
          drawLine(glass, screen, line, time);
        }
      }
    }
    return glass;
  }

  @Override
  public List<String> text() {
    if (!core.registers.textOn()) {
      return List.of();
    }
    List<String> rows = new ArrayList<>();
    for (int screen = 0; screen < straps.screens(); screen++) {
      for (int row = 0; row * CELL_HEIGHT < visibleLines(screen); row++) {
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < visibleColumns(); column++) {
          text.appendCodePoint(core.raster.codePoint(screen, row, column));
        }
        rows.add(text.toString());
      }
    }
    return List.copyOf(rows);
  }

  private void drawLine(Frame glass, int screen, int line, long time) {
    int fontWidth = straps.fontWidth();
    for (int column = 0; column < visibleColumns(); column++) {
      int dots = core.raster.dots(screen, line, column, time);
      for (int bit = fontWidth - 1, x = column * fontWidth; bit >= 0 && x < width; bit--, x++) {
        boolean set = (dots >> bit & 1) != 0;
        glass.set(x, screen * screenHeight + line, set != core.registers.reversed);
      }
    }
  }

  private int visibleColumns() {
    return Math.min((width + straps.fontWidth() - 1) / straps.fontWidth(), straps.columns());
  }

  private int visibleLines(int screen) {
    return Math.min(Math.min(screenHeight, height - screen * screenHeight), straps.lines());
  }
}
