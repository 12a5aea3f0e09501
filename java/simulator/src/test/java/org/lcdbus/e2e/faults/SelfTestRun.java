package org.lcdbus.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import org.lcdbus.check.Verdict;
import org.lcdbus.e2e.Rig;
import org.lcdbus.error.DeviceException;
import org.lcdbus.frame.Frame;
import org.lcdbus.selftest.SelfTest;

/** A self-test from power-up. If it passes, the test card must be on the glass. */
final class SelfTestRun implements Trial {
  private final Setup setup;
  private final int steps;
  private final Frame card;

  SelfTestRun(Setup setup) {
    this.setup = setup;
    Rig rig = setup.rig();
    assertThat(passes(rig)).isTrue();
    steps = (int) rig.steps();
    card = rig.sim().glass();
  }

  @Override
  public int steps() {
    return steps;
  }

  @Override
  public Optional<String> runWith(String fault, int at) {
    Rig rig = setup.rig();
    rig.sim().inject(fault + "@" + at);
    boolean wrong =
        passes(rig) && !Trial.cameAfterTheLastRead(rig, fault) && !rig.sim().glass().equals(card);
    return wrong ? Optional.of("false success") : Optional.empty();
  }

  private static boolean passes(Rig rig) {
    try {
      return SelfTest.run(rig.connection(), Duration.ZERO).verdict() == Verdict.PASS;
    } catch (DeviceException reported) {
      return false;
    } finally {
      Thread.interrupted();
    }
  }
}
