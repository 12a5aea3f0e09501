package org.lcdbus.ra8863;

import java.util.List;
import org.lcdbus.bus.Bus;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.ModuleException;

/** The RAM for the self-test, through the engine's own handshake. */
final class BareRam implements RawRam {
  /** Machine cycles for a byte that is sent whatever the status says. */
  private static final int BLIND_CYCLES = 8;

  private final Chip chip;
  private final Bus bus;
  private final RamMap map;

  BareRam(Chip chip) {
    this.chip = chip;
    this.bus = chip.session().bus();
    this.map = chip.registers().map();
  }

  @Override
  public Session session() {
    return chip.session();
  }

  @Override
  public List<Bank> banks() {
    int reach = RamMap.ADDRESS_SPACE / map.banks();
    Bank first = Bank.external("the RAM", 0, map.bankBytes(), reach);
    return map.banks() == 1
        ? List.of(first)
        : List.of(
            first,
            Bank.external("the RAM that A15 selects", RamMap.SECOND_BANK, map.bankBytes(), reach));
  }

  @Override
  public void reset() {
    blameChip(chip::reset);
  }

  @Override
  public void write(int bank, int address, byte[] bytes) {
    blameChip(() -> chip.write(bank * RamMap.SECOND_BANK + address, bytes, 0, bytes.length));
  }

  @Override
  public byte[] read(int bank, int address, int length) {
    byte[] found = new byte[length];
    blameChip(() -> chip.read(bank * RamMap.SECOND_BANK + address, found, 0, length));
    return found;
  }

  @Override
  public boolean fellBackToPolling() {
    return chip.fellBackToPolling();
  }

  /** Single reads and auto reads share only DB7 and DB0. */
  @Override
  public int[] provoke(int value) {
    send(Channel.DATA, value);
    send(Channel.CONTROL, Commands.DATA_WRITE | Step.STAY.bits);
    send(Channel.CONTROL, Commands.DATA_READ | Step.STAY.bits);
    fetch();
    send(Channel.CONTROL, Commands.DATA_READ);
    fetch();
    send(Channel.CONTROL, Commands.AUTO_READ);
    fetch();
    return RawRam.repliesThrough(bus, send(Channel.CONTROL, Commands.AUTO_RESET));
  }

  private int send(boolean control, int value) {
    bus.write(control, value);
    return awaitStatus();
  }

  private void fetch() {
    bus.read(Channel.DATA, 1);
    awaitStatus();
  }

  private int awaitStatus() {
    bus.delay(chip.nanosFor(BLIND_CYCLES, 0));
    return chip.status().queue();
  }

  private static void blameChip(Runnable action) {
    try {
      action.run();
    } catch (ModuleException e) {
      throw new CheckException("the status stays busy", e);
    }
  }
}
