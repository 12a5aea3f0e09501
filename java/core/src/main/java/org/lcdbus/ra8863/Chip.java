package org.lcdbus.ra8863;

import java.util.Arrays;
import java.util.function.Supplier;
import org.lcdbus.display.internal.engine.Session;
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
  private final Session session;
  private final Timing timing;
  private final Status status;
  private final Commands commands;
  private final Registers registers;
  private final Mirror mirror = new Mirror();
  private final SpotCheck spotCheck;
  private final Runnable recovery = this::restore;
  private boolean doubted;
  private Runnable onRecovery = () -> {};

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

  /** Forgets the RAM's content and the pace. The next {@link #prepare} sets the chip up. */
  void reset() {
    if (session.bus().pins().has(Signal.RES)) {
      session.bus().reset(Timing.SETTLE);
    }
    commands.use(Channel.of(session, status, timing));
    forgetRam();
  }

  /** Notes that nothing in the RAM is worth restoring. */
  void forgetRam() {
    mirror.forget();
    spotCheck.dismiss();
  }

  /** Begins a call. If the last one failed half way, the chip may be in any state. */
  void prepare() {
    if (commands.isUnconfirmed() || session.checks().hasFailed()) {
      refresh();
    }
  }

  /** Sends everything again. The glass stays on. */
  void refresh() {
    restore();
    onRecovery.run();
  }

  /** Names what must follow the RAM and the settings when they are sent again after an error. */
  void onRecovery(Runnable action) {
    onRecovery = action;
  }

  /** Has the next commit send everything, since the chip may have lost its settings too. */
  void doubt() {
    doubted = true;
  }

  /** Ends a call. If a proof has failed, it sends everything again. */
  void settle() {
    session.checks().mend(recovery);
    // Not sooner, for a probe with strobes that do not work looks like a slow chip.
    commands.announceSlowing();
  }

  /** See {@link Channel#overlap}. */
  boolean overlap(boolean on) {
    return commands.overlap(on);
  }

  boolean fellBackToPolling() {
    return commands.fellBackToPolling();
  }

  /** Runs a public call, and commits what it queued. */
  void run(Runnable action) {
    session.run(
        () -> {
          prepare();
          action.run();
          commit();
          settle();
        });
  }

  /** Runs a public call that has a result, and leaves nothing queued. */
  <T> T call(Supplier<T> action) {
    return session.call(
        () -> {
          prepare();
          T result = action.get();
          commands.announceSlowing();
          return result;
        });
  }

  /** Refuses one of the features of section 6-21 on a T6963C. */
  void requireExtra(String feature) {
    if (!registers.hasExtras()) {
      throw new InputException(
          "the T6963C has no " + feature + "; if the chip is an RA8863, name it so in the module");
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
    if (doubted && commands.isUnconfirmed()) {
      finish();
      restore();
      return;
    }
    boolean proving = session.checks().isActive() && commands.isUnconfirmed();
    boolean reading = proving && !registers.autoMoves();
    if (reading) {
      spotCheck.call();
    }
    if (proving) {
      registers.sendDisplayMode();
    }
    if (finish() && reading) {
      judge();
    }
    spotCheck.dismiss();
  }

  /** As {@link #commit}, with no proof. Returns true if it needed no repair. */
  private boolean finish() {
    if (commands.finish()) {
      return true;
    }
    restore();
    return false;
  }

  private void judge() {
    if (!spotCheck.agree()) {
      commands.overlap(false);
      session.checks().fail();
    }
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

  /** These may wait for the scan, so nothing is queued behind them. */
  private void fromScreen(int code, String name, int address) {
    do {
      commands.sendWord(Commands.SET_ADDRESS_POINTER, address);
      commands.send(code);
    } while (!finish());
    if (status.showsError()) {
      throw new CheckException(
          String.format(
              "%s set its error flag on a screen %s at %04Xh, which is outside its graphic area;"
                  + " check the module's size and font-width against its pins",
              session.connection(), name, address));
    }
  }

  private void fetch(Runnable reads) {
    commit();
    reads.run();
    while (!commands.finish()) {
      commands.restart();
      reads.run();
    }
  }

  /** Each failure slows the channel, which in the end polls and cannot fail but by a timeout. */
  void restore() {
    boolean proving = session.checks().isActive();
    session.checks().startAfresh();
    doubted = false;
    do {
      commands.restart();
      spotCheck.dismiss();
      mirror.send(commands, spotCheck);
      if (proving) {
        spotCheck.call();
      }
      registers.sendAll();
    } while (!commands.finish());
    if (proving) {
      judge();
    }
    spotCheck.dismiss();
  }
}
