package org.lcdbus.ra8806a;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Every setting, so that only a change is sent and the whole set-up can be sent again. */
final class Registers {
  private static final List<Register> ALL = List.of(Register.values());

  /** Those that steer what is written to memory. */
  private static final Set<Register> STEERING =
      EnumSet.of(
          Register.AWRR,
          Register.AWBR,
          Register.AWLR,
          Register.AWTR,
          Register.MAMR,
          Register.WCCR,
          Register.PNTR,
          Register.FNCR,
          Register.FVHT,
          Register.WLCR);

  private final Commands commands;
  private final int[] contents = new int[256];

  /** Whether the glass is off for memory accesses, whatever ZDOFF is set to. */
  private boolean dark;

  Registers(Commands commands) {
    this.commands = commands;
  }

  int get(Register register) {
    return contents[register.number];
  }

  int get(Field field) {
    return field.in(get(field.register));
  }

  /** Notes a setting that is sent later, or by other means. */
  void note(Register register, int content) {
    contents[register.number] = content;
  }

  void note(Field field, int value) {
    note(field.register, field.into(get(field.register), value));
  }

  void set(Register register, int content) {
    if (get(register) != content) {
      note(register, content);
      send(register);
      if (STEERING.contains(register) && commands.tryReserveCheck()) {
        check(register);
      }
    }
  }

  void set(Field field, int value) {
    set(field.register, field.into(get(field.register), value));
  }

  void set(Field field, boolean on) {
    set(field, on ? 1 : 0);
  }

  /** Sets the two edges of a window in the order that never lets them cross. */
  void setEdges(Register first, int from, Register last, int to) {
    if (from > get(last)) {
      set(last, to);
    }
    set(first, from);
    set(last, to);
  }

  /** Turns the glass off, or back to its setting, which stays as it is throughout. */
  void setDark(boolean next) {
    if (dark != next) {
      dark = next;
      send(Register.WLCR);
      if (!dark) {
        check(Register.WLCR);
      }
    }
  }

  boolean isLit() {
    return !dark && get(Field.ZDOFF) == 1;
  }

  /** Reads back a register that a reset clears and no update writes. FNCR is never clear. */
  void checkNoReset() {
    check(get(Register.EDCM) != 0 ? Register.EDCM : Register.FNCR);
  }

  /** Reads back every register that an update may. */
  void checkSteering() {
    STEERING.forEach(this::check);
    checkNoReset();
  }

  /** Reads back every register that holds only what was written to it. */
  void checkAll() {
    for (Register register : ALL) {
      if (register != Register.INTR && register != Register.KSCR2) {
        check(register);
      }
    }
  }

  /** Tries the bus on the fill pattern, which does not show, and describes a wrong answer. */
  Optional<String> patternDifference() {
    set(Register.PNTR, get(Register.PNTR) ^ 0xA5);
    int reply = commands.read(Register.PNTR.number, 1);
    commands.flush();
    return commands.reply(reply) == get(Register.PNTR)
        ? Optional.empty()
        : Optional.of(
            String.format(
                "PNTR should hold %02Xh but reads %02Xh",
                get(Register.PNTR), commands.reply(reply)));
  }

  private void check(Register register) {
    commands.check(register.number, inChip(register));
  }

  private void send(Register register) {
    commands.write(register.number, inChip(register));
  }

  private int inChip(Register register) {
    boolean masked = dark && register == Register.WLCR;
    return masked ? Field.ZDOFF.into(get(register), 0) : get(register);
  }

  /** Queues every register for a running chip. Writing INTR would drop a waiting interrupt. */
  void sendAgain(boolean sparingInterrupts) {
    for (Register register : ALL) {
      if (register != Register.INTR || !sparingInterrupts) {
        send(register);
      }
    }
  }

  /** Queues every register, for a chip that has just been reset. */
  void sendAll() {
    dark = false;
    for (Register register : ALL) {
      commands.write(register.number, get(register));
    }
  }
}
