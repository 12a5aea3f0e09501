package org.lcdbus.hd44780;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lcdbus.bus.Bus;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.CheckException;

/**
 * Each chip's DDRAM and CGRAM for the self-test. It waits by the clock, since the busy flag shares
 * a line with the data, and allows for a chip of half the least speed.
 */
final class BareRam implements RawRam {
  /** With one line, DDRAM's addresses have no gap. */
  private static final Layout ONE_LINE = new Layout(1, 1, false, List.of(0), false);

  private static final int CGRAM_BYTES = 64;
  private static final int SET_CGRAM_ADDRESS = 0x40;
  private static final int SET_DDRAM_ADDRESS = 0x80;

  private final Session session;
  private final Bus bus;
  private final Handshake handshake;
  private final List<Chip> chips;

  BareRam(Session session, Layout layout) {
    Timing timing = Timing.of(session.connection().module());
    this.session = session;
    this.bus = session.bus();
    this.handshake =
        new Timed(session, new Timing(timing.bus(), timing.cycle(), timing.hertz() / 2));
    this.chips =
        IntStream.range(0, layout.chips())
            .mapToObj(number -> new Chip(bus, handshake, ONE_LINE, number, layout.fourLines()))
            .toList();
    bus.cycle(timing.cycle());
  }

  @Override
  public Session session() {
    return session;
  }

  @Override
  public List<Bank> banks() {
    List<Bank> banks = new ArrayList<>();
    for (int number = 0; number < chips.size(); number++) {
      String where = number == 0 ? "" : " on E2";
      banks.add(Bank.internal("the DDRAM" + where, Layout.CELLS_PER_CHIP, 0xFF));
      banks.add(Bank.internal("the CGRAM" + where, CGRAM_BYTES, Characters.DOTS));
    }
    return banks;
  }

  @Override
  public void reset() {
    bus.delay(Timing.POWER_ON);
    for (Chip chip : chips) {
      chip.synchronise(Hd44780.Font.NORMAL);
      chip.setControl(false, Cursor.Shape.HIDDEN);
      chip.prepare();
      int status = handshake.status();
      if (status != 0) {
        throw new CheckException(
            String.format(
                "the status%s should be 00h but reads %02Xh",
                chips.indexOf(chip) == 0 ? "" : " on E2", status));
      }
    }
  }

  @Override
  public void write(int bank, int address, byte[] bytes) {
    Chip chip = chips.get(bank / 2);
    if (isCgram(bank)) {
      chip.writeCgram(address, bytes);
      return;
    }
    for (int i = 0; i < bytes.length; i++) {
      chip.write(cell(bank, address + i), bytes[i]);
    }
  }

  @Override
  public byte[] read(int bank, int address, int length) {
    Chip chip = chips.get(bank / 2);
    if (isCgram(bank)) {
      return chip.readCgram(address, length);
    }
    byte[] cells = new byte[chips.size() * Layout.CELLS_PER_CHIP];
    int first = cell(bank, address);
    chip.read(cells, first, length);
    return Arrays.copyOfRange(cells, first, first + length);
  }

  /** The two address instructions share no bit, and the status shows the address. */
  @Override
  public int[] provoke(int value) {
    bus.useSecondController(false);
    int last = 0;
    for (int address : new int[] {SET_DDRAM_ADDRESS, SET_CGRAM_ADDRESS}) {
      send(Handshake.INSTRUCTION, address | (value & 0x3F));
      send(Handshake.DATA, value);
      bus.read(Handshake.INSTRUCTION, 1);
      send(Handshake.INSTRUCTION, address | (value & 0x3F));
      last = bus.read(Handshake.DATA, 1);
      handshake.await(Timing.SHORT);
    }
    return RawRam.repliesThrough(bus, last);
  }

  /** A garbled instruction may be one of the long ones. */
  private void send(boolean register, int value) {
    bus.write(register, value);
    handshake.await(register == Handshake.DATA ? Timing.SHORT : Timing.LONG);
  }

  private static boolean isCgram(int bank) {
    return bank % 2 == 1;
  }

  private static int cell(int bank, int address) {
    return bank / 2 * Layout.CELLS_PER_CHIP + address;
  }
}
