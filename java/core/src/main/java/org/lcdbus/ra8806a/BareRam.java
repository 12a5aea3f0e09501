package org.lcdbus.ra8806a;

import java.util.List;
import java.util.stream.IntStream;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.ModuleException;

/** All of both DDRAMs, whatever the panel's size, and the CGRAM, for the self-test. */
final class BareRam implements RawRam {
  private static final int CURX = 0x60;
  private static final int CURY = 0x70;
  private static final int MWCR = 0xB0;
  private static final int MRCR = 0xB1;

  private static final int STRIDE = 40;
  private static final int LINES = 240;
  private static final int CGRAM = 2;

  /** A full-size glyph, which CURY selects and within which CURX counts (section 6-10). */
  private static final int GLYPH_BYTES = 32;

  /** They keep all eight bits, and do nothing while the display is off. */
  private static final List<Register> SCRATCH =
      List.of(Register.PNTR, Register.BTMR, Register.CHWI, Register.BGCM, Register.EDCM);

  private final Chip chip;
  private final Commands commands;

  BareRam(Connection connection) {
    chip = new Chip(connection);
    commands = chip.commands;
    chip.registers.note(Register.DWWR, STRIDE - 1);
    chip.registers.note(Register.DWHR, LINES - 1);
    chip.registers.note(Register.AWRR, STRIDE - 1);
    chip.registers.note(Register.AWBR, LINES - 1);
    chip.registers.note(Field.DISPMD, RamMap.TWO_LAYERS);
  }

  @Override
  public Session session() {
    return chip.session;
  }

  @Override
  public List<Bank> banks() {
    return List.of(
        Bank.internal("DDRAM1", STRIDE * LINES, 0xFF),
        Bank.internal("DDRAM2", STRIDE * LINES, 0xFF),
        Bank.internal("the CGRAM", 16 * GLYPH_BYTES, 0xFF));
  }

  @Override
  public void reset() {
    try {
      chip.initialise();
      if (chip.session.bus().canRead()) {
        chip.ddram.linearCgram = !cgramAnswers(false) && cgramAnswers(true);
      }
    } catch (ModuleException e) {
      throw new CheckException("the status stays busy", e);
    }
  }

  @Override
  public void write(int bank, int address, byte[] bytes) {
    for (int done = 0; done < bytes.length; ) {
      int run = seek(bank, address + done, bytes.length - done);
      commands.select(MWCR);
      commands.data(bytes, done, run);
      done += run;
    }
  }

  @Override
  public byte[] read(int bank, int address, int length) {
    for (int done = 0; done < length; ) {
      int run = seek(bank, address + done, length - done);
      commands.read(MRCR, run);
      done += run;
    }
    commands.flush();
    byte[] found = new byte[length];
    for (int i = 0; i < length; i++) {
      found[i] = (byte) commands.reply(i);
    }
    return found;
  }

  @Override
  public int[] provoke(int value) {
    int last = 0;
    for (Register register : SCRATCH) {
      commands.write(register.number, value);
      commands.readStatus();
      last = commands.read(register.number, 1);
    }
    commands.flush();
    return IntStream.rangeClosed(0, last).map(commands::reply).toArray();
  }

  /** Tells whether the CGRAM gives back anything that depends on what was written to it. */
  private boolean cgramAnswers(boolean linear) {
    chip.ddram.linearCgram = linear;
    write(CGRAM, 0, new byte[] {0x55});
    byte first = read(CGRAM, 0, 1)[0];
    write(CGRAM, 0, new byte[] {(byte) 0xAA});
    return read(CGRAM, 0, 1)[0] != first;
  }

  /** Returns how many of the bytes wanted can follow before the cursor must be set again. */
  private int seek(int bank, int address, int wanted) {
    int row = bank == CGRAM ? GLYPH_BYTES : STRIDE;
    chip.registers.set(Field.MW_MD, bank == CGRAM ? 0 : RamMap.DDRAM1 + bank);
    chip.registers.set(Field.LINEAR, bank == CGRAM && chip.ddram.linearCgram);
    commands.write(CURX, address % row);
    commands.write(CURY, address / row);
    return bank == CGRAM ? Math.min(wanted, row - address % row) : wanted;
  }
}
