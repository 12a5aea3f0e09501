package org.lcdbus.e2e.faults;

import java.util.Optional;
import org.lcdbus.e2e.Rig;
import org.lcdbus.module.Controller;
import org.lcdbus.sim.internal.Registry;
import org.lcdbus.sim.internal.bus.Accesses;

/** A job that can be run again and again, each time with one fault. */
interface Trial extends AutoCloseable {
  /** Returns the port accesses or USB bytes of a run without a fault. */
  int steps();

  /** Runs the job with a fault after so many steps, and says what was wrong, if anything. */
  Optional<String> runWith(String fault, int at);

  @Override
  default void close() {}

  /**
   * Tells whether a reset or brownout came after the module's last read, so nothing could see it.
   * An RA8863's call ends with the display mode, and a status read on each side of it. Those two
   * reads do not count, as that status is the same after either fault.
   */
  static boolean cameAfterTheLastRead(Rig rig, String fault) {
    boolean ra8863 = rig.connection().module().controller() == Controller.RA8863;
    return isReset(fault) && sinceReset(rig).reads() <= (ra8863 ? 2 : 0);
  }

  /**
   * Tells whether it came while an update's last check was being read, with at most one byte still
   * to be written. An update with no verify may miss such a fault.
   */
  static boolean cameInTheLastCheck(Rig rig, String fault) {
    return isReset(fault) && sinceReset(rig).writes() <= 1;
  }

  private static boolean isReset(String fault) {
    return fault.equals("reset") || fault.equals("brownout");
  }

  private static Accesses sinceReset(Rig rig) {
    return Registry.open(rig.sim().address(), null).sinceReset();
  }
}
