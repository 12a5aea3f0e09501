package org.lcdbus.hd44780;

import java.util.List;
import org.lcdbus.display.internal.engine.ScreenRam;

/** One chip's DDRAM by single bytes. An address counts its cells without a gap. */
record SpotRam(Updater updater, int number) implements ScreenRam {
  @Override
  public String name() {
    return number == 0 ? "the DDRAM" : "the DDRAM on E2";
  }

  @Override
  public List<Integer> scratchCells() {
    return List.of(0);
  }

  @Override
  public boolean isInUse(int address) {
    return address < Layout.CELLS_PER_CHIP;
  }

  @Override
  public void write(int address, byte value) {
    updater.send(() -> chip().write(number * Layout.CELLS_PER_CHIP + address, value));
  }

  @Override
  public byte[] read(int... addresses) {
    byte[] found = new byte[addresses.length];
    updater.send(() -> chip().readEach(addresses, found));
    return found;
  }

  private Chip chip() {
    return updater.chips().get(number);
  }
}
