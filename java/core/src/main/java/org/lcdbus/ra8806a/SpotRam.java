package org.lcdbus.ra8806a;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.display.internal.engine.ScreenRam;

/**
 * The part of one DDRAM that the panel shows, by single bytes. An address is 40 x line + column.
 */
record SpotRam(Chip chip, int ram) implements ScreenRam {
  private static final int STRIDE = 40;

  @Override
  public String name() {
    return "DDRAM" + ram;
  }

  /** The cursor cannot leave the panel (6-2-2), so a narrow one needs several cells. */
  @Override
  public List<Integer> scratchCells() {
    List<Integer> cells = new ArrayList<>();
    int end = chip.map.ramLines() * STRIDE;
    int covered = 0;
    for (int address = 0; address < end; address++) {
      int lines = 0;
      for (int bit = 1; bit < end && isInUse(address); bit *= 2) {
        lines |= (covered & bit) == 0 && isInUse(address ^ bit) ? bit : 0;
      }
      if (lines != 0) {
        cells.add(address);
        covered |= lines;
      }
    }
    return cells;
  }

  @Override
  public boolean isInUse(int address) {
    return address % STRIDE < chip.map.ramStride() && address / STRIDE < chip.map.ramLines();
  }

  @Override
  public void write(int address, byte value) {
    chip.ddram.useGraphics(ram);
    moveTo(address);
    chip.ddram.beginWrite();
    chip.commands.data(value & 0xFF);
  }

  @Override
  public byte[] read(int... addresses) {
    chip.ddram.useGraphics(ram);
    return chip.ddram.readEach(addresses.length, i -> moveTo(addresses[i]));
  }

  @Override
  public int reported(int address) {
    return chip.map.address(ram, 0, 0) + address;
  }

  private void moveTo(int address) {
    chip.ddram.moveTo(address % STRIDE, address / STRIDE);
  }
}
