package org.lcdbus.ra8863;

import java.util.List;
import java.util.stream.IntStream;
import org.lcdbus.display.internal.engine.ScreenRam;

/** The RAM by single bytes. The last byte of each bank belongs to the CG RAM. */
record SpotRam(Chip chip, int firstGlyphByte, int glyphBytes) implements ScreenRam {
  @Override
  public String name() {
    return "the RAM";
  }

  @Override
  public List<Integer> scratchCells() {
    return IntStream.range(0, map().banks())
        .mapToObj(bank -> bank * RamMap.SECOND_BANK + map().bankBytes() - 1)
        .toList();
  }

  @Override
  public boolean isInUse(int address) {
    return map().contains(address, address);
  }

  @Override
  public int describedBytes() {
    return chip.module().ramBytes() / map().banks();
  }

  @Override
  public boolean fitsIn(int bytes) {
    return ScreenRam.stayApart(map().end(), firstGlyphByte, firstGlyphByte + glyphBytes - 1, bytes);
  }

  @Override
  public void write(int address, byte value) {
    chip.writeUnmirrored(address, value);
  }

  @Override
  public byte[] read(int... addresses) {
    return chip.readEach(addresses);
  }

  private RamMap map() {
    return chip.registers().map();
  }
}
