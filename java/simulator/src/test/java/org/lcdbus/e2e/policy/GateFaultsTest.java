package org.lcdbus.e2e.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcdbus.bus.WritePolicy.BLANKED;
import static org.lcdbus.bus.WritePolicy.GATED;
import static org.lcdbus.e2e.policy.Bench.RA8806A;
import static org.lcdbus.e2e.policy.Bench.RA8835;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Traffic;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.internal.workload.Workload;
import org.lcdbus.wiring.Wiring;

class GateFaultsTest {
  @ParameterizedTest
  @CsvSource({
    "sim:ft232h, 8 MHz, true",
    "sim:parport, 8 MHz, true",
    "sim:parport, 12 MHz, true",
    "sim:ft232h, 9.6 MHz, false",
    "sim:parport, 9.6 MHz, false"
  })
  void anotherCrystalThanStatedIsFollowed(String link, String stated, boolean noticed) {
    for (String chip : List.of("ra8835", "ra8806a")) {
      ModuleSpec actual =
          ModuleSpec.of(chip + "-320x120").with("oscillator", "10 MHz").with("frame-rate", "120");
      try (Bench bench =
          new Bench(actual.with("oscillator", stated), Simulator.of(link, actual), GATED, c -> c)) {
        bench.noiseRate();
        bench.assertClean();
        if (!noticed) {
          assertThat(bench.notices).isEmpty();
        } else {
          assertThat(bench.notices)
              .singleElement()
              .asString()
              .containsPattern("clock were (9[.]9|10[.]0)");
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pause=3ms,every=10ms", "pause=20us,every=503us", "pause=200ms,every=10ms"})
  void aDescheduledPortCutsBurstsAndOwnsUpToEachCollision(String pauses) {
    for (ModuleSpec module : List.of(RA8835, RA8806A)) {
      try (Bench bench = new Bench(module, "sim:parport," + pauses, GATED)) {
        bench.noiseRate();
        Traffic traffic = bench.lcd.traffic();
        assertThat(traffic.cutBursts()).isPositive();
        assertThat(bench.sim.collisions()).isLessThanOrEqualTo(traffic.lateStrobes());
        assertThat(traffic.lateStrobes()).isLessThan(9600 / 20);
        assertThat(bench.sim.violations()).isEmpty();
        assertThat(bench.notices).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sense-low", "sense-high"})
  void aDeadSenseWireTimesOutAndLeavesAWorkingAdapter(String fault) {
    for (ModuleSpec module : List.of(RA8835, RA8806A)) {
      Simulator sim = Simulator.of("sim:ft232h,fault=" + fault);
      if (module.equals(RA8835)) {
        assertThatThrownBy(() -> new Bench(module, sim, GATED, c -> c))
            .isInstanceOf(DeviceException.class)
            .hasMessageContaining("sense wire on AD5 did not move");
      } else {
        try (Bench bench = new Bench(module, sim, GATED, c -> c)) {
          assertThat(bench.notices).singleElement().asString().contains("from AD5 to BUSY");
        }
      }
      assertThat(sim.nanos()).isLessThan(3_000_000_000L);
      try (Bench bench = new Bench(module, sim, BLANKED, c -> c)) {
        bench.noiseRate();
      }

      sim.mend();
      try (Bench bench = new Bench(module, sim, GATED, c -> c)) {
        List<Frame> frames = bench.frames(Workload.NOISE, 2);
        bench.show(frames.get(0));
        sim.inject(fault);
        assertThatThrownBy(() -> bench.lcd.show(frames.get(1)))
            .isInstanceOf(DeviceException.class)
            .hasMessageContaining("sense wire on AD5 did not move");
        sim.mend();
        bench.show(frames.get(1));
        bench.lcd.verify();
        bench.assertClean();
      }
    }
  }

  @Test
  void aStatusFlagThatStopsTimesOutOnAPort() {
    try (Bench bench = new Bench(RA8835, "sim:parport", GATED)) {
      Frame frame = bench.frames(Workload.DASHBOARD, 1).get(0);
      bench.sim.inject("db6-high");
      assertThatThrownBy(() -> bench.lcd.show(frame))
          .isInstanceOf(DeviceException.class)
          .hasMessageContaining("status flag does not move");
      bench.sim.mend();
      bench.show(frame);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ra8835-320x240, sim:ft232h, standard, FLICKER_FREE, join AD5 to DB6",
    "ra8806a-320x240, sim:ft232h, standard, GATED, join AD5 to BUSY",
    "cfag320240c0, sim:parport, crystalfontz, GATED, cannot read the status flag",
    "ra8835-320x240, sim:parport, standard, SCAN_PAUSED, only an RA8806A",
    "ra8863-240x128, sim:parport, standard, BLANKED, shows no snow",
    "ra8835-640x256, sim:parport, standard, FLIP, needs 40960 bytes of RAM",
    "ra8806a-640x240, sim:parport, standard, FLIP, leaves none to flip to"
  })
  void whatCannotBeHadIsRefusedBeforeOpening(
      String module, String link, String wiring, WritePolicy policy, String reason) {
    Simulator sim = Simulator.of(link);
    Connection connection =
        Connection.of(ModuleSpec.of(module), sim.address())
            .withWiring(Wiring.of(wiring))
            .withWritePolicy(policy);
    assertThatThrownBy(() -> Lcd.graphic(connection))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
    assertThat(sim.portAccesses() + sim.usbBytes()).isZero();
  }
}
