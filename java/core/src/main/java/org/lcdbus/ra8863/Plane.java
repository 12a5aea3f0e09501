package org.lcdbus.ra8863;

import java.util.Optional;
import java.util.stream.IntStream;
import org.lcdbus.display.internal.engine.Shadow;
import org.lcdbus.display.internal.plan.ByteCosts;
import org.lcdbus.display.internal.plan.Costs;

/** The text, the attributes or the picture in the RAM: one rectangle, or a half in each bank. */
sealed class Plane implements Shadow.Memory permits PicturePlane {
  final Chip chip;
  private final int home;
  private final int bytesPerBank;

  Plane(Chip chip, int home, int bytesPerBank) {
    this.chip = chip;
    this.home = home;
    this.bytesPerBank = bytesPerBank;
  }

  @Override
  public void span(byte[] bytes, int offset, int length) {
    int end = offset + length;
    if (offset < bytesPerBank && end > bytesPerBank) {
      span(bytes, offset, bytesPerBank - offset);
      span(bytes, bytesPerBank, end - bytesPerBank);
    } else {
      chip.write(address(offset), bytes, offset, length);
    }
  }

  /** The chip's pace outweighs the link's, so every data byte costs the same. */
  @Override
  public Costs costs() {
    // Two operands, and then set address pointer, auto write and auto reset.
    return Costs.of(ByteCosts.of(overhead(1, 0)), overhead(2, 3));
  }

  final int overhead(int dataBytes, int commands) {
    return chip.nanosFor(dataBytes, commands);
  }

  @Override
  public void commit() {
    chip.commit();
  }

  @Override
  public void read(byte[] bytes) {
    for (int offset = 0; offset < bytes.length; offset += bytesPerBank) {
      chip.read(address(offset), bytes, offset, bytesPerBank);
    }
  }

  /** Compares only the bytes that have been written. */
  final Optional<String> difference(int length) {
    return IntStream.iterate(0, offset -> offset < length, offset -> offset + bytesPerBank)
        .mapToObj(offset -> chip.difference(address(offset), bytesPerBank))
        .flatMap(Optional::stream)
        .findFirst();
  }

  @Override
  public int address(int offset) {
    return home + offset / bytesPerBank * RamMap.SECOND_BANK + offset % bytesPerBank;
  }
}
