package org.lcdbus.ra8863;

import java.util.Arrays;
import java.util.Optional;
import org.lcdbus.display.internal.engine.ReadBack;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.engine.ShortRam;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Signal;

/**
 * The chip's RAM and registers, kept right when bytes are lost.
 *
 * <p>A lost operand, 24h, B0h or B2h sends the writes after it to any address at all, and gives the
 * commands after it the wrong operands. So the repair does not try to tell what was hit: it sends
 * every byte and setting again. A series that only reads can harm neither, and is just repeated; a
 * read-back thus reports the RAM as it was found.
 */
final class Chip {
  Optional<ShortRam> shortRam = Optional.empty();

  private final Session session;
  private final Timing timing;
  private final Status status;
  private final Commands commands;
  private final Registers registers;
  private final Mirror mirror = new Mirror();
  private final SpotCheck spotCheck;
  private boolean overlaps;

  /** Whether a byte has met a busy chip since everything was last sent. */
  private boolean overrun;

  Chip(Session session, Timing timing, RamMap map, Rom rom) {
    this.session = session;
    this.timing = timing;
    this.status = new Status(session);
    this.commands = new Commands(Channel.of(session, status, timing));
    this.registers = new Registers(commands, module(), map, rom);
    this.spotCheck = new SpotCheck(commands, mirror, map);
  }

  Session session() {
    return session;
  }

  ModuleSpec module() {
    return session.connection().module();
  }

  Status status() {
    return status;
  }

  Registers registers() {
    return registers;
  }

  /** Returns the least time that some bytes take, by which the planner compares them. */
  int nanosFor(int dataBytes, int commandBytes) {
    int cycles =
        session.bus().canRead()
            ? dataBytes + commandBytes
            : PacedChannel.cycles(dataBytes, commandBytes);
    return cycles * timing.machineCycle();
  }

  int machineCycle() {
    return timing.machineCycle();
  }

  /** Takes the chip from any state to its settings, and forgets the RAM's content and the pace. */
  void reset() {
    if (session.bus().pins().has(Signal.RES)) {
      session.bus().reset(Timing.RECOVERY);
    }
    commands.use(Channel.of(session, status, timing));
    forgetRam();
    restore();
    recoverIfOverrun();
  }

  /** Takes a running chip out of any auto mode, and changes nothing else. */
  void attach() {
    commands.restart();
  }

  /** Notes that nothing in the RAM is worth restoring. */
  void forgetRam() {
    mirror.forget();
    spotCheck.clear();
  }

  /** See {@link Channel#overlap}. */
  boolean overlap(boolean on) {
    overlaps = commands.overlap(on) && on;
    return overlaps;
  }

  /** A chip that is busy even during a repair does not keep the pace that overlapping needs. */
  boolean slowDown() {
    if (overrun) {
      overlap(false);
      commands.slowDown();
    }
    return overrun;
  }

  Optional<String> takeSlowing() {
    return commands.takeSlowing();
  }

  boolean fellBackToPolling() {
    return commands.fellBackToPolling();
  }

  boolean isUnfinished() {
    return commands.isUnconfirmed();
  }

  /** Runs a public call that changes the chip. */
  void run(Runnable action) {
    session.supervisor().change(action);
  }

  /** Refuses one of the features of section 6-21 on a T6963C. */
  void requireExtra(String feature) {
    if (!registers.hasExtras()) {
      throw new InputException(
          "the T6963C has no "
              + feature
              + "; if the chip is an RA8863, name it as the module's controller");
    }
  }

  void write(int address, byte[] bytes, int offset, int length) {
    spotCheck.note(address, bytes, offset, length);
    mirror.put(address, bytes, offset, length);
    commands.writeMemory(address, bytes, offset, length);
  }

  /** Writes with a command to each byte. */
  void write(int address, Step step, byte[] bytes) {
    commands.sendWord(Commands.SET_ADDRESS_POINTER, address);
    for (int i = 0; i < bytes.length; i++) {
      mirror.put(address + i * step.distance, bytes, i, 1);
      commands.sendByte(Commands.DATA_WRITE | step.bits, bytes[i]);
    }
  }

  /** Writes a byte that is not content, and so is neither checked nor restored. */
  void writeUnmirrored(int address, byte value) {
    commands.writeMemory(address, new byte[] {value}, 0, 1);
  }

  /** Commits at once, so that nothing is queued behind a command that both reads and writes. */
  void writeBit(int address, int bit, boolean set) {
    mirror.putBit(address, bit, set);
    commands.sendWord(Commands.SET_ADDRESS_POINTER, address);
    commands.send((set ? Commands.BIT_SET : Commands.BIT_RESET) | bit);
    finish();
  }

  /**
   * Returns once all that was queued is in the chip. Nothing shows a reset, so the display mode is
   * just sent again. Reads would move a cursor that moves by itself, so that rules them out.
   */
  void commit() {
    if (!commands.isUnconfirmed()) {
      return;
    }
    boolean checking = session.checks().isActive();
    boolean reading = checking && !registers.autoMoves();
    if (reading) {
      spotCheck.queueReads();
    }
    if (checking) {
      registers.sendDisplayMode();
    }
    if (finish() && reading && !spotCheck.agrees()) {
      session.checks().fail();
    }
    spotCheck.clear();
  }

  /** As {@link #commit}, with no read-back. Returns false if a byte met a busy chip. */
  private boolean finish() {
    if (commands.finish()) {
      return true;
    }
    overrun = true;
    session.checks().fail("was still busy");
    commands.restart();
    return false;
  }

  /** Repairs a loss that the pace has caused, which would otherwise pass for a fault of the RAM. */
  void recoverIfOverrun() {
    if (overrun) {
      session.supervisor().recoverIfFailed();
    }
  }

  /** Describes how a part of the RAM differs from all that has been written to it. */
  Optional<String> difference(int address, int length) {
    byte[] found = new byte[length];
    byte[] expected = new byte[length];
    read(address, found, 0, length);
    for (int i = 0; i < length; i++) {
      expected[i] = mirror.isKnown(address + i) ? mirror.get(address + i) : found[i];
    }
    return ReadBack.difference(address, expected, found);
  }

  void read(int address, byte[] into, int offset, int length) {
    fetch(() -> commands.readMemory(address, into, offset, length));
  }

  /** Reads with a command to each byte. */
  void read(int address, Step step, byte[] into) {
    fetch(
        () -> {
          commands.sendWord(Commands.SET_ADDRESS_POINTER, address);
          for (int i = 0; i < into.length; i++) {
            commands.send(Commands.DATA_READ | step.bits);
            commands.readResult(into, i);
          }
        });
  }

  /** Reads one byte at each address. */
  byte[] readEach(int[] addresses) {
    byte[] found = new byte[addresses.length];
    fetch(
        () -> {
          for (int i = 0; i < addresses.length; i++) {
            commands.sendWord(Commands.SET_ADDRESS_POINTER, addresses[i]);
            commands.send(Commands.DATA_READ | Step.STAY.bits);
            commands.readResult(found, i);
          }
        });
    return found;
  }

  /** Returns the byte that the glass shows for an address in the picture. */
  int peek(int address) {
    byte[] result = new byte[1];
    fetch(
        () -> {
          fromScreen(Commands.SCREEN_PEEK, "peek", address);
          commands.readResult(result, 0);
        });
    return result[0] & 0xFF;
  }

  /** Copies the line of the glass that starts at an address into the picture, and returns it. */
  byte[] copy(int address) {
    byte[] line = new byte[registers.map().stride()];
    fromScreen(Commands.SCREEN_COPY, "copy", address);
    read(address, line, 0, line.length);
    return line;
  }

  /**
   * Takes over bytes that the chip wrote by itself, and rewrites them if they are not as wanted.
   */
  void correct(int address, byte[] found, byte[] wanted) {
    mirror.put(address, wanted, 0, wanted.length);
    if (!Arrays.equals(found, wanted)) {
      commands.writeMemory(address, wanted, 0, wanted.length);
      commit();
    }
  }

  /** A screen peek or copy may wait for the scan, so nothing is queued behind one. */
  private void fromScreen(int code, String name, int address) {
    fetch(
        () -> {
          commands.sendWord(Commands.SET_ADDRESS_POINTER, address);
          commands.send(code);
        });
    if (status.showsError()) {
      throw new CheckException(
          String.format(
              "%s set its error flag on a screen %s at %04Xh, which is outside its graphic area;"
                  + " check the module's size and font-width against its pins",
              session.connection(), name, address));
    }
  }

  /** One failure may be a reset. Each further one slows the channel, which in the end polls. */
  private void fetch(Runnable reads) {
    commit();
    recoverIfOverrun();
    reads.run();
    for (int failures = 0; !commands.finish(); failures++) {
      if (failures > 0) {
        overlap(false);
        commands.slowDown();
      }
      commands.restart();
      reads.run();
    }
  }

  /** Sends every byte and setting again, with every status judged. The glass stays on. */
  void restore() {
    overrun = false;
    commands.overlap(false);
    commands.restart();
    spotCheck.clear();
    mirror.send(commands, spotCheck);
    registers.sendAll();
    commit();
    commands.overlap(overlaps);
  }
}
