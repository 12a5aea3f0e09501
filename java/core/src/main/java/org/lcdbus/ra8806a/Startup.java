package org.lcdbus.ra8806a;

import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.CheckException;

/** Takes the chip from any state to that after a reset, with or without /RES. */
final class Startup {
  private static final int SRST = 0x20; // WLCR
  private static final int GBLK = 0x02;

  // Table 5-2's defaults
  private static final int MAMR_AT_RESET = 0x11;
  private static final int SWAPPED_DWWR_AT_RESET = 0x72;

  /** The sheet does not time a fill. This allows 16 clocks for each byte of the RAM. */
  private static final int LONGEST_FILL_CLOCKS = 16 * 9600;

  private final Session session;
  private final Commands commands;
  private final Timing timing;
  private final BusyFlag busy;

  Startup(Session session, Commands commands, Timing timing, BusyFlag busy) {
    this.session = session;
    this.commands = commands;
    this.timing = timing;
    this.busy = busy;
  }

  /** Only a reset without the pulse is sure to keep the RAM's content. */
  void reset(boolean pulse) {
    if (pulse) {
      session.bus().reset(timing.resetPulse());
    } else {
      commands.delay(timing.clocks(LONGEST_FILL_CLOCKS));
    }
    commands.delay(Timing.RESET_RECOVERY);
    wakeInEitherPhase();
    boolean checkNibbles = commands.isFourBit() && busy.isReadable();
    if (checkNibbles && !isInPhase()) {
      commands.oneNibble();
    }
    busy.await(0);
    // With GBLK, which the set-up clears again, this is a reset in either order of nibbles.
    commands.write(Register.WLCR.number, commands.isFourBit() ? SRST | GBLK : SRST);
    commands.delay(timing.softwareReset());
    if (checkNibbles) {
      requireNibbleOrder();
    }
  }

  /**
   * Clears WLCR. On four bits zeros are the same bytes whichever strobe the chip takes as first.
   */
  private void wakeInEitherPhase() {
    if (commands.isFourBit()) {
      commands.select(Register.WLCR.number);
      commands.delay(timing.waking()); // in case that completed a half-sent byte that wakes it
      commands.write(Register.WLCR.number, 0);
      commands.delay(timing.waking());
      commands.data(0);
    } else {
      commands.write(Register.WLCR.number, 0);
    }
    commands.delay(timing.waking());
  }

  /**
   * Writes the nibbles 1, 3, 2, 1 to CHWI. Its number is 11h, so it is selected in either phase,
   * and no other register is touched. Out of phase it is left holding 3, 2.
   */
  private boolean isInPhase() {
    int chwi = Register.CHWI.number;
    commands.select(chwi);
    commands.write(chwi, commands.order(0x13));
    commands.data(commands.order(0x21));
    commands.select(chwi);
    int reply = commands.read(chwi, 1);
    commands.flush();
    return commands.reply(reply) == commands.order(0x21);
  }

  /** MAMR is register 12h and DWWR 21h, so in the wrong order each answers for the other. */
  private void requireNibbleOrder() {
    int mamr = commands.read(Register.MAMR.number, 1);
    int dwwr = commands.read(Register.DWWR.number, 1);
    commands.flush();
    if (commands.reply(mamr) == SWAPPED_DWWR_AT_RESET && commands.reply(dwwr) == MAMR_AT_RESET) {
      throw new CheckException(
          String.format(
              "the RA8806A on %s takes its nibbles in the other order; put 'nibble-order = %s' in"
                  + " a module file",
              session.connection().device(),
              session.connection().module().isLowNibbleFirst() ? "high-first" : "low-first"));
    }
  }
}
