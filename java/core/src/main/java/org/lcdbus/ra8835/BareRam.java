package org.lcdbus.ra8835;

import java.util.List;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.display.internal.engine.Session;

/** The RAM for the self-test. This chip has no busy flag, so nothing here waits for it. */
final class BareRam implements RawRam {
  private static final int ADDRESS_SPACE = 0x10000;

  private final Chip chip;
  private final Bus bus;
  private final Commands commands;

  BareRam(Connection connection) {
    chip = new Chip(connection);
    bus = chip.session.bus();
    commands = new Commands(chip.session, chip.memory.timing());
  }

  @Override
  public Session session() {
    return chip.session;
  }

  @Override
  public List<Bank> banks() {
    int bytes = chip.session.connection().module().ramBytes();
    return List.of(Bank.external("the RAM", 0, bytes, ADDRESS_SPACE));
  }

  @Override
  public void reset() {
    chip.reset();
  }

  @Override
  public void write(int bank, int address, byte[] bytes) {
    commands.writeMemory(address, bytes, 0, bytes.length);
  }

  @Override
  public byte[] read(int bank, int address, int length) {
    byte[] found = new byte[length];
    int first = commands.readMemory(address, length);
    bus.flush();
    bus.replies(first, found, 0, length);
    return found;
  }

  /** The cursor's address can be read back as well as the RAM. */
  @Override
  public int[] provoke(int value) {
    int address = value << 8 | value;
    commands.writeMemory(address, new byte[] {(byte) value}, 0, 1);
    bus.read(false, 1); // the status
    commands.readMemory(address, 4);
    commands.placeCursor(address);
    return RawRam.repliesThrough(bus, commands.readCursor() + 1);
  }
}
