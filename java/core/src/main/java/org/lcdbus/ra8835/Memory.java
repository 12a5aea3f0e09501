package org.lcdbus.ra8835;

import java.util.Arrays;
import org.lcdbus.bus.Bus;
import org.lcdbus.display.internal.engine.ReadBackChecks;
import org.lcdbus.display.internal.engine.Session;

/**
 * Reaches the RAM through the register that is also the visible cursor's position (section 7-11-1),
 * and runs the queue.
 */
final class Memory {
  /** CSRW, its address and MWRITE, with A0 changing four times. */
  static final int BYTES_TO_SKIP = 5;

  private final Bus bus;
  private final ReadBackChecks checks;
  private final Commands commands;
  private final Registers registers;
  private boolean scrolled;

  Memory(Session session, Commands commands, Registers registers) {
    this.bus = session.bus();
    this.checks = session.checks();
    this.commands = commands;
    this.registers = registers;
  }

  void write(int address, byte[] bytes, int offset, int length) {
    commands.writeMemory(address, bytes, offset, length);
  }

  void write(int address, byte[] bytes, Cursor.Direction direction) {
    commands.writeMemory(address, bytes, direction, registers.view.geometry.pitch());
  }

  void writeColumn(int address, byte[] picture, int offset, int height) {
    commands.writeColumn(address, picture, offset, height, registers.view.geometry.pitch());
  }

  /** Moves a layer's picture in the RAM. The glass follows at the commit, after the new rows. */
  void scroll(int layer, int origin) {
    scrolled |= registers.view.origin[layer - 1] != origin;
    registers.view.origin[layer - 1] = origin;
  }

  /** Puts the display back, if a change of set-up has turned it off. */
  void relight() {
    registers.relight();
  }

  /** Makes the commit send the start addresses, even if none has moved. */
  void resendScroll() {
    scrolled = true;
  }

  Timing timing() {
    return commands.timing();
  }

  /** MREAD gives data from two positions ahead while the cursor is displayed (section 6-5-2). */
  void read(int address, byte[] into) {
    commands.resetDirection(); // a failed write may have left another
    registers.display(Cursor.Visibility.OFF);
    int first = commands.readMemory(address, into.length);
    registers.display();
    commit();
    bus.replies(first, into, 0, into.length);
  }

  /** As {@link #read}, for one byte at each address. */
  byte[] readEach(int[] addresses) {
    commands.resetDirection();
    registers.display(Cursor.Visibility.OFF);
    int[] replies = Arrays.stream(addresses).map(at -> commands.readMemory(at, 1)).toArray();
    registers.display();
    commit();
    byte[] found = new byte[replies.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = (byte) bus.reply(replies[i]);
    }
    return found;
  }

  /**
   * Checks AP by writing a byte back in the downward direction, which moves the cursor by AP. It is
   * the last parameter of SYSTEM SET, so the loss of any other shifts it.
   */
  void checkPitch() {
    byte[] first = new byte[1];
    byte[] again = new byte[1];
    read(0, first);
    read(0, again); // or a read that went astray would spoil the RAM
    if (first[0] == again[0]) {
      writeColumn(0, first, 0, 1);
      commit();
      read(0, again);
    }
    if (first[0] != again[0]) {
      checks.fail();
    }
  }

  int readCursor() {
    commands.placeCursor(registers.view.cursorAddress());
    int first = commands.readCursor();
    commit();
    return bus.reply(first) | bus.reply(first + 1) << 8;
  }

  /** Puts a visible cursor back, and runs the queue. A failure may have left any part undone. */
  void commit() {
    commands.endColumns();
    if (scrolled) {
      scrolled = false;
      registers.scroll();
    }
    if (registers.view.cursorVisibility != Cursor.Visibility.OFF) {
      commands.placeCursor(registers.view.cursorAddress());
    }
    commands.unblank();
    commands.conclude();
    checks.flush();
  }
}
