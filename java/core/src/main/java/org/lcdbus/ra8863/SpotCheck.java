package org.lcdbus.ra8863;

/**
 * The bytes that are read back at the end of an update. The address pointer cannot be read, but a
 * lost byte moves the rest of its run down by one, and a lost address moves all of it.
 */
final class SpotCheck {
  /** The runs of an update that are checked, beside its last. Each costs five bytes. */
  private static final int RUNS_CHECKED = 8;

  /** Bytes that the update has left alone, which show a RAM that has lost its supply. */
  private static final int BYSTANDERS = 2;

  private final Commands commands;
  private final Mirror mirror;
  private final RamMap map;
  private final int[] addresses = new int[RUNS_CHECKED + 1 + BYSTANDERS];
  private final byte[] found = new byte[addresses.length];
  private int count;
  private boolean textBegun;

  SpotCheck(Commands commands, Mirror mirror, RamMap map) {
    this.commands = commands;
    this.mirror = mirror;
    this.map = map;
  }

  /** Takes a run before the mirror does, and picks the last byte that a loss would leave wrong. */
  void note(int address, byte[] bytes, int offset, int length) {
    if (length == 0) {
      return;
    }
    int last = length - 1;
    int at = last;
    if (!mirror.isKnown(address + last) || mirror.get(address + last) == bytes[offset + last]) {
      while (at > 0 && bytes[offset + at] == bytes[offset + last]) {
        at--;
      }
      at = bytes[offset + at] == bytes[offset + last] ? last : at;
    }
    count = Math.min(count, RUNS_CHECKED);
    addresses[count++] = address + at;
    textBegun |= address < map.text() + BYSTANDERS;
  }

  /** Queues the reads. */
  void queueReads() {
    int bystander = textBegun ? map.attributes() : map.text();
    for (int i = 0; i < BYSTANDERS && mirror.isKnown(bystander + i); i++) {
      addresses[count++] = bystander + i;
    }
    for (int i = 0; i < count; i++) {
      if (i == 0 || addresses[i] != addresses[i - 1] + 1) {
        commands.sendWord(Commands.SET_ADDRESS_POINTER, addresses[i]);
      }
      commands.send(Commands.DATA_READ | Step.UP.bits);
      commands.readResult(found, i);
    }
  }

  /** Tells whether the reads gave what the mirror holds, once they have run. */
  boolean agrees() {
    for (int i = 0; i < count; i++) {
      if (found[i] != mirror.get(addresses[i])) {
        return false;
      }
    }
    return true;
  }

  void clear() {
    count = 0;
    textBegun = false;
  }
}
