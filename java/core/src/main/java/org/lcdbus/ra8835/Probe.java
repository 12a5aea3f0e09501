package org.lcdbus.ra8835;

import java.util.Arrays;
import java.util.Optional;
import org.lcdbus.bus.Bus;
import org.lcdbus.display.internal.engine.Diagnosis;
import org.lcdbus.display.internal.engine.ReadBack;

/** Learns about a module by writing to its RAM and reading it back. The cursor must be off. */
record Probe(Bus bus, Commands commands) {
  private static final int LEAST_RAM = 1024;
  private static final int MARK_BYTES = 3;
  private static final int CURSOR_PATTERN = 0x5AA5;

  /** Describes what is wrong, if the chip does not give back what it is sent. */
  Optional<String> answer() {
    byte[] pattern = ReadBack.probePattern();
    commands.writeMemory(0, pattern, 0, pattern.length);
    return Diagnosis.ofProbe(pattern, read(0, pattern.length), at -> at);
  }

  /** As {@link #answer}, by the cursor's address alone, which leaves the RAM as it is. */
  Optional<String> cursorAnswer() {
    commands.forgetCursor();
    commands.placeCursor(CURSOR_PATTERN);
    int first = commands.readCursor();
    bus.flush();
    int found = bus.reply(first) | bus.reply(first + 1) << 8;
    return found == CURSOR_PATTERN
        ? Optional.empty()
        : Optional.of(
            String.format("the cursor should be at %04Xh but reads %04Xh", CURSOR_PATTERN, found));
  }

  /**
   * Returns the size of the RAM, a power of two up to the one claimed. Both ends of each doubling
   * get a mark of their own, from the top down. Where a smaller RAM repeats, a lower mark then
   * replaces it. Where there is none, the memory bus holds its last byte (section 10-2, note 5),
   * which cannot pass for a mark of three.
   */
  int ramBytes(int claimed) {
    for (int size = claimed; size > LEAST_RAM; size /= 2) {
      mark(size - MARK_BYTES);
      mark(size / 2);
    }
    mark(LEAST_RAM - MARK_BYTES);
    mark(0);
    int size = LEAST_RAM;
    while (size < claimed && isMarked(size) && isMarked(2 * size - MARK_BYTES)) {
      size *= 2;
    }
    return size;
  }

  private void mark(int address) {
    commands.writeMemory(address, markFor(address), 0, MARK_BYTES);
  }

  /** Tells whether an address has kept the mark that {@link #ramBytes} gave it. */
  boolean isMarked(int address) {
    return Arrays.equals(read(address, MARK_BYTES), markFor(address));
  }

  private static byte[] markFor(int address) {
    return new byte[] {(byte) (address >> 8), (byte) ~(address >> 8), (byte) address};
  }

  private byte[] read(int address, int length) {
    byte[] found = new byte[length];
    int first = commands.readMemory(address, length);
    bus.flush();
    bus.replies(first, found, 0, length);
    return found;
  }
}
