package org.lcdbus.e2e.faults;

import java.util.Optional;
import org.lcdbus.e2e.Rig;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.ModuleException;
import org.lcdbus.frame.Frame;

/** Opens a module from power-up and flashes it, as a production line does. */
final class OpenAndFlash implements Trial {
  private final Setup setup;
  private final int steps;
  private final Frame blank;
  private final Frame filled;

  OpenAndFlash(Setup setup) {
    this.setup = setup;
    Rig rig = setup.rig();
    try (Subject subject = new Subject(rig)) {
      steps = (int) rig.steps();
      blank = rig.sim().glass();
      subject.fill();
      filled = rig.sim().glass();
    }
  }

  @Override
  public int steps() {
    return steps;
  }

  /** A blank glass hides most wrong settings, so something is drawn once the fault is over. */
  @Override
  public Optional<String> runWith(String fault, int at) {
    Rig rig = setup.rig();
    rig.sim().inject(fault + "@" + at);
    Subject opened;
    try {
      opened = new Subject(rig);
    } catch (DeviceException | CheckException reported) {
      return Optional.empty();
    } finally {
      Thread.interrupted();
    }
    try (Subject subject = opened) {
      rig.sim().mend();
      if (Trial.cameAfterTheLastRead(rig, fault)) {
        return Optional.empty();
      }
      if (!rig.sim().glass().equals(blank)) {
        return Optional.of("false success");
      }
      try {
        subject.fill();
      } catch (ModuleException reported) {
        subject.fill(); // an RA8863 that lost the end of its last auto read is found only now
      }
      return rig.sim().glass().equals(filled)
          ? Optional.empty()
          : Optional.of("false success, as the next update showed");
    }
  }
}
