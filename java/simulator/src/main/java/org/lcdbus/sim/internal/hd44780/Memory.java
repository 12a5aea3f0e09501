package org.lcdbus.sim.internal.hd44780;

import java.util.Random;
import org.lcdbus.sim.internal.bus.RamFaults;

/** DDRAM and CGRAM, and the one address counter that serves both. */
final class Memory {
  static final int DDRAM_BYTES = 80;
  static final int CGRAM_BYTES = 64;
  static final int BYTES = DDRAM_BYTES + CGRAM_BYTES;

  /** With two lines, each has half of DDRAM. */
  static final int LINE_BYTES = 40;

  /** Stands for an address that has no byte behind it. */
  static final int NOWHERE = -1;

  private static final int ADDRESSES = 0x80;

  /** DDRAM in display order, and then CGRAM. */
  private final byte[] bytes = new byte[BYTES];

  /** The bits of a CGRAM byte that a write reaches. */
  private final int patternBits;

  boolean twoLines;

  /** A KS0073's NW, which overrides N. */
  boolean fourLines;

  private boolean inCgram;
  private int counter;

  private RamFaults faults = new RamFaults();
  private int firstIndex;

  Memory(Random random, int patternBits) {
    random.nextBytes(bytes);
    this.patternBits = patternBits;
    this.twoLines = random.nextBoolean();
    this.inCgram = random.nextBoolean();
    this.counter = random.nextInt(LINE_BYTES);
  }

  /** Takes the faults, and the index that they give this memory's first byte. */
  void applyFaults(RamFaults faults, int firstIndex) {
    this.faults = faults;
    this.firstIndex = firstIndex;
  }

  int lines() {
    return fourLines ? 4 : twoLines ? 2 : 1;
  }

  int lineBytes() {
    return DDRAM_BYTES / lines();
  }

  /** Returns the addresses from the start of one line to the start of the next. */
  private int pitch() {
    return ADDRESSES / lines();
  }

  int counter() {
    return counter;
  }

  boolean inCgram() {
    return inCgram;
  }

  void selectDdram(int address) {
    inCgram = false;
    counter = address;
  }

  void selectCgram(int address) {
    inCgram = true;
    counter = address;
  }

  /** Moves the counter by 1 or -1. The end of each line leads to the start of the next. */
  void step(int direction) {
    if (inCgram) {
      counter = Math.floorMod(counter + direction, CGRAM_BYTES);
    } else if (cursor() == NOWHERE) {
      counter = (counter + direction) & 0x7F;
    } else {
      int cell = Math.floorMod(cursor() + direction, DDRAM_BYTES);
      counter = cell / lineBytes() * pitch() + cell % lineBytes();
    }
  }

  /** Returns the cell of DDRAM that the counter's value names, even while it serves CGRAM. */
  int cursor() {
    int column = counter % pitch();
    return column < lineBytes() ? counter / pitch() * lineBytes() + column : NOWHERE;
  }

  /** Tells whether the counter points at a byte. */
  boolean isMapped() {
    return inCgram || cursor() != NOWHERE;
  }

  int load() {
    return inCgram ? pattern(counter) : isMapped() ? code(cursor()) : 0xFF;
  }

  void store(int value) {
    if (inCgram) {
      put(DDRAM_BYTES + faults.address(counter), (value & patternBits) | (load() & ~patternBits));
    } else if (isMapped()) {
      put(faults.address(cursor()), value);
    }
  }

  void fillWithSpaces() {
    for (int cell = 0; cell < DDRAM_BYTES; cell++) {
      put(faults.address(cell), 0x20);
    }
  }

  int code(int cell) {
    return bytes[faults.address(cell)] & 0xFF;
  }

  int pattern(int address) {
    return bytes[DDRAM_BYTES + faults.address(address)] & 0xFF;
  }

  void copyTo(byte[] target, int offset) {
    System.arraycopy(bytes, 0, target, offset, BYTES);
  }

  private void put(int index, int value) {
    bytes[index] = faults.stored(firstIndex + index, value);
  }
}
