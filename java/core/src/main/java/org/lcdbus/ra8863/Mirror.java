package org.lcdbus.ra8863;

import java.util.BitSet;

/** What every byte of RAM that has been written is meant to hold, whatever it is used for. */
final class Mirror {
  private final byte[] bytes = new byte[RamMap.ADDRESS_SPACE];
  private final BitSet written = new BitSet(RamMap.ADDRESS_SPACE);

  void put(int address, byte[] from, int offset, int length) {
    System.arraycopy(from, offset, bytes, address, length);
    written.set(address, address + length);
  }

  void putBit(int address, int bit, boolean set) {
    bytes[address] = (byte) (set ? bytes[address] | 1 << bit : bytes[address] & ~(1 << bit));
  }

  boolean isKnown(int address) {
    return written.get(address);
  }

  byte get(int address) {
    return bytes[address];
  }

  void forget() {
    written.clear();
  }

  /** Writes it all again, in order of address. */
  void send(Commands commands, SpotCheck spotCheck) {
    int start = written.nextSetBit(0);
    while (start >= 0) {
      int end = written.nextClearBit(start);
      spotCheck.note(start, bytes, start, end - start);
      commands.writeMemory(start, bytes, start, end - start);
      start = written.nextSetBit(end);
    }
  }
}
