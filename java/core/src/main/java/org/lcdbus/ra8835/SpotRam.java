package org.lcdbus.ra8835;

import java.util.List;
import org.lcdbus.display.internal.engine.ScreenRam;

/** The RAM by single bytes. Its last byte lies above the pages, unless they fill it. */
record SpotRam(Chip chip, int glyphBytes) implements ScreenRam {
  @Override
  public String name() {
    return "the RAM";
  }

  @Override
  public List<Integer> scratchCells() {
    return List.of(chip.view().map.ramBytes() - 1);
  }

  @Override
  public boolean isInUse(int address) {
    return address < chip.view().map.ramBytes();
  }

  @Override
  public int describedBytes() {
    return chip.session.connection().module().ramBytes();
  }

  @Override
  public boolean fitsIn(int bytes) {
    RamMap map = chip.view().map;
    return ScreenRam.stayApart(
        RamMap.bytesNeeded(map.geometry()),
        map.glyphs().address(0),
        map.glyphs().address(glyphBytes - 1),
        bytes);
  }

  @Override
  public void write(int address, byte value) {
    chip.memory.write(address, new byte[] {value}, 0, 1);
  }

  @Override
  public byte[] read(int... addresses) {
    return chip.memory.readEach(addresses);
  }
}
