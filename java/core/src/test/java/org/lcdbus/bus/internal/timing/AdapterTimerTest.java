package org.lcdbus.bus.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.lcdbus.bus.internal.shim.Step;

/** Hosts that the simulator does not play: uneven round trips, a slow pipe and a heavy load. */
class AdapterTimerTest {
  private static final double CLOCK = 50 / 3.0;
  private static final int FAST_PIPE = 29;

  @Test
  void findsTheCapturedTimesAndReliesOnNoMore() {
    AdapterTimes captured = measure(12, 7, FAST_PIPE, nanos -> 0);
    assertThat(captured.step()).isEqualTo(new Step(200, 200, 210));
    assertThat(captured.lead().least()).isEqualTo(116);

    AdapterTimes slow = measure(33, 30, FAST_PIPE, nanos -> 0);
    assertThat(slow.step()).isEqualTo(new Step(200, 550, 613));
  }

  @Test
  void aMicroframeOfJitterStillLetsAnRa8835HaveThreeCommandsAByte() {
    int quick = 0;
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      AdapterTimes times = measure(12, 7, FAST_PIPE, nanos -> random.nextInt(125_000));
      quick += 3 * times.step().least() >= 515 ? 1 : 0;
    }
    assertThat(quick).isGreaterThan(440);
  }

  @Test
  void noLoadOrPipeLeavesTheTrueTimeOutsideTheResult() {
    int untimed = 0;
    for (int seed = 0; seed < 20_000; seed++) {
      Random random = new Random(seed * 7919L);
      int step = random.nextInt(3, 34);
      int lead = random.nextInt(0, 20);
      int pipe = random.nextInt(4) == 0 ? random.nextInt(FAST_PIPE, 150) : FAST_PIPE;
      int pause = 30_000 << random.nextInt(10);
      int every = 200_000 << random.nextInt(8);
      boolean even = random.nextBoolean();
      AdapterTimes times =
          measure(
              step,
              lead,
              pipe,
              nanos -> random.nextInt(every) > nanos ? 0 : even ? pause : random.nextInt(pause));
      assertThat(step * CLOCK)
          .as("seed %d", seed)
          .isBetween(times.step().least() - 0.1, times.step().most() + 0.1);
      assertThat(lead * CLOCK)
          .as("seed %d", seed)
          .isBetween(times.lead().least() - 0.1, times.lead().most() + 0.1);
      untimed += times.whyUnreliable().isPresent() ? 1 : 0;
    }
    assertThat(untimed).isBetween(1, 10_000);
  }

  @Test
  void saysWhyItCannotTell() {
    Random random = new Random(1);
    assertThat(measure(12, 7, 200, nanos -> 0).whyUnreliable().orElseThrow()).contains("USB");
    assertThat(
            measure(12, 7, FAST_PIPE, nanos -> random.nextInt(20_000_000))
                .whyUnreliable()
                .orElseThrow())
        .contains("busy");
    AdapterTimes unrelated = measure(12, 7, FAST_PIPE, nanos -> -nanos * 9 / 10);
    assertThat(unrelated.hostCanTime()).isFalse();
    assertThat(unrelated.step().least()).isEqualTo(50);
  }

  /** Takes the commands' times in clocks, and what the host adds to a run of some length. */
  private static AdapterTimes measure(
      int step, int lead, int nanosPerByte, LongUnaryOperator host) {
    return AdapterTimer.measure(
        (group, groups) -> {
          int sets = group.lowSets() + group.highSets();
          int clocking = group.pulses() > 0 ? 1 : 0;
          double chip = (sets * step + clocking * lead) * CLOCK + group.pulses() * group.period();
          long nanos =
              250_000 + (long) (groups * Math.max(chip, (3 * sets + 2 * clocking) * nanosPerByte));
          return nanos + host.applyAsLong(nanos);
        });
  }
}
