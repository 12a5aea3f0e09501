package org.lcdbus.e2e.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.bus.Strobes;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.e2e.AnyAdapter;
import org.lcdbus.e2e.Rig;
import org.lcdbus.sim.internal.workload.Workload;
import org.lcdbus.wiring.Wiring;

/** The timing of an FT232H's commands at open, as the simulator's pins show it. */
@Tag("sweep")
class AdapterTimingTest {
  private static final String RA8835 = "ra8835-320x240";

  @ParameterizedTest
  @ValueSource(
      strings = {"", ",pin=50ns,clock-bits=0ns", ",pin=120ns", ",pin=550ns,clock-bits=550ns"})
  void takesAtMost20MillisecondsAndReachesNoModule(String times) {
    Rig rig = Rig.of(RA8835, "sim:ft232h" + times);
    try (Bus bus = Bus.open(rig.connection(), new BusTiming(0, 0, 10, 120, 0, 120, 5, 50, 50))) {
      assertThat(bus.nanos()).isBetween(5_000_000L, 20_000_000L);
      assertThat(bus.traffic().bytesWritten()).isZero();
    }
    assertThat(rig.sim().violations()).isEmpty();
    assertThat(rig.notices()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/CS = AD3", ""})
  void aWriteOnlyCableIsNearlyAsQuick(String select, @TempDir Path folder) throws IOException {
    String text = "[ft232h 8080]\nDB0-7 = AC0-7\n/WR = AD0\nA0 = AD4\n" + select;
    Wiring wiring = Wiring.of(Files.writeString(folder.resolve("w.wiring"), text).toString());
    Rig rig = Rig.of(RA8835, "sim:ft232h");
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection().withWiring(wiring))) {
      long before = rig.sim().busNanos();
      rig.showAll(lcd, Workload.NOISE.frames(320, 240, 1));
      assertThat(rig.sim().busNanos() - before).isLessThan(5_800_000);
    }
    assertThat(rig.notices()).isEmpty();
  }

  @Test
  void noRuleIsBrokenWhateverTheTimesAndTheHost() {
    List<String> modules = Screens.MODULES;
    for (int seed = 0; seed < Integer.getInteger("adapter.cases", 100); seed++) {
      Random random = new Random(seed * 104_729L);
      String device = AnyAdapter.address(random);
      Rig rig = Rig.of(modules.get(seed % modules.size()), device);
      try {
        Screens.assertWorks(
            rig, rig.connection().withStrobes(random.nextBoolean() ? Strobes.AUTO : Strobes.PINS));
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(rig.connection().toString(), e);
      }
    }
  }
}
