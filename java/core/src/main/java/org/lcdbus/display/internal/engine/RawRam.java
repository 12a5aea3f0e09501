package org.lcdbus.display.internal.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.lcdbus.bus.Bus;

/**
 * A controller's memory with no picture or text laid out in it, for the self-test. Opening one
 * claims the device and sends nothing. A chip that stays busy causes a {@link
 * org.lcdbus.error.CheckException}, which leaves the device exceptions to the link.
 */
public interface RawRam {
  /**
   * Memory whose addresses run on from 0.
   *
   * @param name such as "the RAM", for messages
   * @param base what the controller calls its first address
   * @param bytes its size, according to the module's description
   * @param reach how much the controller can address there
   * @param bits the bits that each byte keeps, which are the low ones
   * @param isExternal whether it is a chip of its own, and so may have another size
   */
  record Bank(String name, int base, int bytes, int reach, int bits, boolean isExternal) {
    public static Bank external(String name, int base, int bytes, int reach) {
      return new Bank(name, base, bytes, reach, 0xFF, true);
    }

    public static Bank internal(String name, int bytes, int bits) {
      return new Bank(name, 0, bytes, bytes, bits, false);
    }
  }

  /** Returns the session, which the caller closes. */
  Session session();

  /** Returns the banks. The first keeps all eight bits, and has at least 64 bytes. */
  List<Bank> banks();

  /** Takes the chip from any state to one in which its memory can be used, with the glass off. */
  void reset();

  /** Writes to the bank with this index, by the end of the next read. */
  void write(int bank, int address, byte[] bytes);

  /** Reads from the bank with this index. */
  byte[] read(int bank, int address, int length);

  /**
   * Tells whether the engine has, since the reset, met so many busy replies that it went over to
   * polling. Data then comes back right even if it was the status that was misread.
   */
  default boolean fellBackToPolling() {
    return false;
  }

  /**
   * Hands the chip a value by several commands that have few bits in common, and returns whatever
   * it answers. It waits by the clock alone, so it ends even if no command gets through. The first
   * answer is the status, read straight after the value was written.
   */
  int[] provoke(int value);

  /** Flushes, and returns every reply up to the one with this index. */
  static int[] repliesThrough(Bus bus, int last) {
    bus.flush();
    return IntStream.rangeClosed(0, last).map(bus::reply).toArray();
  }
}
