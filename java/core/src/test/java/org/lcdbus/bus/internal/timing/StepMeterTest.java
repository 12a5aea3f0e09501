package org.lcdbus.bus.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lcdbus.wiring.Link;

/** Links that the simulator does not play: a slow pipe, and one whose round trips vary. */
class StepMeterTest {
  private static final int STEP = 150;

  @Test
  void slowsTheClockUntilAFullSpeedHubKeepsUp() {
    StepTime time = usb(900, 0, 0).measure();
    assertThat(time.whyUnreliable()).isEmpty();
    assertThat(time.nanos()).isEqualTo(STEP);
  }

  @Test
  void refusesAFigureThatUsbLimited() {
    assertThat(usb(5000, 0, 0).measure().whyUnreliable().orElseThrow())
        .contains("USB set the pace");
  }

  @Test
  void aMicroframeOfJitterCostsAFewPerCent() {
    for (int seed = 0; seed < 200; seed++) {
      StepTime time = usb(29, 125_000, seed).measure();
      assertThat(time.whyUnreliable()).isEmpty();
      assertThat(time.nanos()).isBetween(STEP - 8, STEP + 8);
    }
  }

  @Test
  void noJitterGivesAFigureThatWouldBreakTheBus() {
    int refused = 0;
    for (int seed = 0; seed < 2000; seed++) {
      StepTime time = usb(29, 250_000 << seed % 6, seed).measure();
      if (time.whyUnreliable().isPresent()) {
        refused++;
      } else {
        assertThat(time.nanos() * 0.8).as("seed %d", seed).isLessThanOrEqualTo(STEP);
      }
    }
    assertThat(refused).isBetween(500, 1900);
  }

  @Test
  void aPortCountsByItsQuickestRoundAndMustRepeatIt() {
    assertThat(port(1100, 1000, 5000, 1050, 1200, 1010, 1020).nanos()).isEqualTo(1000);
    assertThat(port(1100, 1000, 5000, 1050, 1200, 1010, 1020).whyUnreliable()).isEmpty();
    assertThat(port(2000, 1000, 5000, 1050, 3000, 1500, 1600).whyUnreliable().orElseThrow())
        .contains("unsteady");
    assertThat(port(1, 1, 1, 1, 1, 1, 1).whyUnreliable().orElseThrow()).contains("no such link");
  }

  private static StepTime port(long... rounds) {
    int[] calls = {0};
    return new StepMeter(
            Link.PARPORT, false, (groups, steps, pause) -> rounds[calls[0]++ / 2] * groups * steps)
        .measure();
  }

  /** A pin command is three bytes, and a pause five. */
  private static StepMeter usb(int nanosPerByte, int jitter, int seed) {
    Random random = new Random(seed);
    return new StepMeter(
        Link.FT232H,
        true,
        (groups, steps, pause) ->
            (long) groups * Math.max(steps * STEP + pause, (3 * steps + 5) * nanosPerByte)
                + random.nextInt(jitter + 1));
  }
}
