package org.lcdbus.ra8806a;

import java.util.Optional;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.internal.engine.Policies;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.gate.Flag;
import org.lcdbus.display.internal.gate.Raster;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Signal;

/** The open chip: its parts, and how its write policy is set up. */
final class Chip {

  final Timing timing;
  final RamMap map;
  final Scan scan;
  final Session session;
  final Commands commands;
  final Registers registers;
  final Ddram ddram;
  final BusyFlag busy;
  private final Startup startup;
  private final SnowGuard snowGuard;

  /** Checks the module and the cable, and then opens the bus. */
  Chip(Connection connection) {
    ModuleSpec module = connection.module();
    if (module.controller() != Controller.RA8806A) {
      throw new InputException(module + " has no RA8806A; open it through Lcd");
    }
    timing = Timing.of(module);
    map = RamMap.of(module);
    scan = Scan.of(module);
    PinMap pins = connection.pins();
    if (!pins.has(Signal.DB0)) {
      throw new InputException(
          "the RA8806A's 4-bit bus is DB0-3, and it drives DB4-7 itself; move the data lines of wiring "
              + connection.wiring());
    }
    if (connection.writePolicy() == WritePolicy.FLIP && map.isExtended()) {
      throw new InputException(
          module
              + " takes both of the RA8806A's layers, which leaves none to flip to; use another policy");
    }
    scan.checkWindow(connection);
    session = new Session(connection, Timing.BUS);
    session.scans(new Raster(scan, timing.cycle(), false, map.stride() * map.height()));
    commands = new Commands(session, timing, module.isLowNibbleFirst());
    registers = new Registers(commands);
    busy = new BusyFlag(session, commands);
    startup = new Startup(session, commands, timing, busy);
    snowGuard = new SnowGuard(registers);
    ddram = new Ddram(commands, registers, busy, timing, map, snowGuard);

    registers.note(Register.DWWR, map.ramStride() - 1);
    registers.note(Register.DWHR, map.ramLines() - 1);
    registers.note(Register.AWRR, map.ramStride() - 1);
    registers.note(Register.AWBR, map.ramLines() - 1);
    registers.note(Register.EDCM, map.ramLines() - 1); // unused, but a reset clears it
    registers.note(Field.XCK_SEL, scan.clockSelect());
    registers.note(Register.ITCR, scan.idle());
    registers.note(Field.DISPMD, map.displayMode());
    registers.note(Field.MW_MD, RamMap.DDRAM1);
    registers.note(Field.ISO8859_EN, 1);
    registers.note(Field.BIT_INV, module.hasReversedDriverBits() ? 1 : 0);
  }

  /** Resets the chip from any state, and sends every setting. */
  void initialise() {
    setUp(session.bus().pins().has(Signal.RES));
  }

  /**
   * Takes up the write policy, once the memory is blank.
   *
   * @param restore sets the chip up again, which it needs after a gate has timed out
   */
  void startPolicy(Runnable restore) {
    if (session.policy() == WritePolicy.BLANKED) {
      snowGuard.raise(null, null);
    } else if (session.policy() == WritePolicy.SCAN_PAUSED) {
      gateTextIfPossible(restore);
      ddram.setNoFlicker(true);
    } else if (session.policy() == WritePolicy.GATED) {
      startGating(restore);
    }
  }

  private void startGating(Runnable restore) {
    if (session.bus().pins().link() == Link.PARPORT) {
      session.requireStatus();
    }
    commands.flush();
    try {
      snowGuard.raise(
          session.startGating(timing.cycle(), pause(), scan.window()),
          blinkNotice(
              "a large character or a read does not fit between the scan's lines; a lower frame rate leaves more room"));
    } catch (DeviceException neverOpened) {
      session.checks().discard();
      restore.run(); // this throws if the link itself has failed
      blankInPlaceOfGate();
    }
  }

  /** Drivers for the RA8806 wait on BUSY as if it left out the scan, so this chip's may too. */
  private void blankInPlaceOfGate() {
    snowGuard.raise(null, null);
    boolean gated = session.policy() == WritePolicy.GATED;
    if (gated) {
      session.fallBackToBlanking();
    }
    session.notice(
        String.format(
            "%s blinks for %s to avoid snow, as %s. If the wire is good, this chip does not signal its scan; use the blanked policy to avoid the wait at open",
            session.connection(),
            gated ? "every write" : "text and glyphs",
            session.bus().pins().link() == Link.PARPORT
                ? "its status shows no gap in the scan. Check the wire on DB6"
                : "the sense wire on AD5 did not move. Check the wire from AD5 to BUSY"));
  }

  /** The chip's own mode covers neither text nor the CGRAM (section 6-14). */
  private void gateTextIfPossible(Runnable restore) {
    Optional<String> obstacle = Policies.whyNoGate(session.connection());
    if (obstacle.isPresent()) {
      snowGuard.raise(
          null, blinkNotice("text and glyphs need a gap in the scan, and " + obstacle.get()));
      return;
    }
    try {
      startGating(restore);
    } catch (InputException noGate) {
      snowGuard.raise(
          null,
          blinkNotice(
              "text and glyphs need a gap in the scan, and this link is too slow for the gap; try a lower frame rate"));
    }
  }

  private Runnable blinkNotice(String cause) {
    return () -> session.notice(session.connection() + " blinks to avoid snow: " + cause);
  }

  /** Sets the BUSY pin's level, which a gate on a sense wire must follow. */
  void setBusyActiveHigh(boolean high) {
    registers.set(Field.BUSY_LEV, high);
    session.gating().ifPresent(gating -> gating.follow(pause(), scan.window()));
  }

  /** A port reads the status, and an FT232H watches the BUSY pin. */
  private Flag pause() {
    boolean activeHigh =
        session.bus().pins().link() == Link.PARPORT || registers.get(Field.BUSY_LEV) == 1;
    return new Flag(true, commands.order(Status.SCAN_BUSY.mask), !activeHigh, false);
  }

  /** Runs a public call that changes the chip. */
  void run(Runnable action) {
    session.supervisor().change(action);
  }

  /** Tells whether the cable reads, and its reads are trusted. */
  boolean isReadable() {
    return busy.isReadable();
  }

  /** Tells, once, whether the glass was turned off and is not known to be back. */
  boolean takeMayBeDark() {
    boolean dark = snowGuard.mayBeDark();
    snowGuard.confirmLit();
    return dark;
  }

  /** Resets the chip, by a pulse on /RES or not, and sends every setting. */
  void setUp(boolean pulse) {
    startup.reset(pulse);
    registers.sendAll();
  }
}
