package org.lcdbus.e2e.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdbus.bus.WritePolicy.FLICKER_FREE;
import static org.lcdbus.bus.WritePolicy.GATED;
import static org.lcdbus.bus.WritePolicy.IMMEDIATE;
import static org.lcdbus.bus.WritePolicy.SCAN_PAUSED;
import static org.lcdbus.e2e.policy.Bench.RA8806A;
import static org.lcdbus.e2e.policy.Bench.RA8835;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.bus.Strobes;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.e2e.AnyAdapter;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8806a.Layers;
import org.lcdbus.ra8806a.Ra8806a;
import org.lcdbus.ra8806a.TextStyle;
import org.lcdbus.ra8806a.Window;
import org.lcdbus.ra8835.Ra8835;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.internal.workload.Workload;
import org.lcdbus.wiring.Wiring;

@Tag("sweep")
class GateTest {
  private static final List<String> LINKS =
      List.of(
          "sim:ft232h,pin=50ns",
          "sim:ft232h",
          "sim:ft232h,pin=550ns",
          "sim:parport,access=100ns",
          "sim:parport");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sim:ft232h; 46",
        "sim:ft232h,pin=50ns; 30",
        "sim:ft232h,pin=550ns; 15",
        "sim:parport; 4",
        "sim:parport,access=100ns; 20"
      })
  void ra8835MeetsItsRateOnEitherBusAndPolarity(String link, double rate) {
    for (String bus : List.of("8080", "6800")) {
      for (String polarity : List.of("", ",fault=d6-inverted")) {
        try (Bench bench = new Bench(RA8835.with("bus", bus), link + polarity, FLICKER_FREE)) {
          assertThat(bench.lcd.writePolicy()).isEqualTo(GATED);
          assertThat(((Ra8835) bench.lcd).frameRateHertz()).isGreaterThanOrEqualTo(60);
          assertThat(bench.noiseRate()).isGreaterThanOrEqualTo(rate);
          assertThat(bench.lcd.traffic().cutBursts()).isZero();
          assertThat(bench.notices).isEmpty();
          bench.assertClean();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "FLICKER_FREE, 8080, 150",
    "FLICKER_FREE, 6800, 150",
    "GATED, 8080, 135",
    "GATED, 6800, 135"
  })
  void ra8806aMeetsItsRate(WritePolicy policy, String bus, double rate) {
    try (Bench bench = new Bench(RA8806A.with("bus", bus), "sim:ft232h", policy)) {
      assertThat(bench.noiseRate()).isGreaterThanOrEqualTo(rate);
      bench.assertClean();
    }
  }

  @ParameterizedTest
  @CsvSource({"4ms, 10ms, 46", "20ms, 30ms, 46", "200us, 1ms, 28", "3ms, 2ms, 28"})
  void aHostThatIsBusyAtOpenSpoilsNoGate(String pause, String every, double rate) {
    String pauses = pause + ",every=" + every;
    for (int seed = 0; seed < 5; seed++) {
      try (Bench bench = new Bench(RA8835, "sim:ft232h,seed=" + seed + ",pause=" + pauses, GATED)) {
        long before = bench.sim.busNanos();
        bench.noiseRate();
        assertThat(1e9 / (bench.sim.busNanos() - before))
            .as("%s", bench.notices)
            .isGreaterThan(rate);
        bench.assertClean();
      }
    }
  }

  @Test
  void theSameFramesCollideIfWrittenAtOnce() {
    for (ModuleSpec module : List.of(RA8835, RA8806A)) {
      for (String link : List.of("sim:ft232h", "sim:parport")) {
        try (Bench bench = new Bench(module, link, IMMEDIATE)) {
          bench.noiseRate();
          assertThat(bench.sim.collisions()).isGreaterThan(1000);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"ra8835, GATED", "ra8806a, GATED", "ra8806a, SCAN_PAUSED"})
  void everyKindOfAccessIsCoveredWithoutABlink(String chip, WritePolicy policy) {
    ModuleSpec module = ModuleSpec.of(chip + "-160x64");
    for (String link : LINKS) {
      try (Bench bench = new Bench(module, link, policy)) {
        bench.exercise();
        assertThat(bench.notices).as(link).isEmpty();
        bench.assertClean();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h", "sim:ft232h,pin=550ns"})
  void readsFitAFullSizeWindow(String link) {
    for (ModuleSpec module : List.of(RA8835, RA8806A)) {
      try (Bench bench = new Bench(module, link, GATED)) {
        bench.noiseRate();
        bench.lcd.verify();
        bench.assertClean();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sim:ft232h",
        "sim:ft232h,fault=d6-inverted",
        "sim:parport",
        "sim:parport,fault=d6-inverted"
      })
  void polarityIsFoundWhereBothLevelsLastEquallyLong(String link) {
    // 80 cycles to a line, of which 40 read.
    ModuleSpec module = RA8835.with("size", "320x128").with("frame-rate", "108");
    try (Bench bench = new Bench(module, link, GATED)) {
      assertThat(((Ra8835) bench.lcd).frameRateHertz()).isEqualTo(10e6 / ((80 * 9 + 1) * 128));
      bench.noiseRate();
      bench.assertClean();
    }
  }

  @Test
  void theStatusReadEndsAtOnceWithASlowClockAndSlowPins() {
    ModuleSpec module =
        ModuleSpec.of("ra8835-192x80").with("oscillator", "4 MHz").with("frame-rate", "120");
    try (Bench bench = new Bench(module, "sim:ft232h,pin=550ns", GATED)) {
      bench.noiseRate();
      bench.assertClean();
    }
  }

  @Test
  void theGateFollowsTheBusyPinsLevel() {
    try (Bench bench = new Bench(RA8806A, "sim:ft232h", GATED)) {
      ((Ra8806a) bench.lcd).signals().setBusyActiveHigh(true);
      bench.noiseRate();
      bench.assertClean();
    }
  }

  @Test
  void aWholeFrameIsOneRoundTrip() {
    for (ModuleSpec module : List.of(RA8835, RA8806A)) {
      try (Bench bench = new Bench(module, "sim:ft232h", GATED)) {
        assertThat(bench.show(bench.frames(Workload.NOISE, 1).get(0)).roundTrips()).isOne();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h", "sim:parport"})
  void ra8806aTextTooLargeForAWindowIsDrawnWithTheGlassOff(String link) {
    try (Bench bench = new Bench(RA8806A, link, FLICKER_FREE)) {
      bench.text().show(List.of("中é文"));
      assertThat(bench.notices).isEmpty();
      Layers layers = ((Ra8806a) bench.lcd).layers();
      layers.write(new Window(0, 64, 320, 64), "Big", TextStyle.PLAIN.enlarged(4, 4));
      assertThat(bench.notices).singleElement().asString().contains("blinks");
      assertThat(bench.sim.glass()).isEqualTo(layers.readBack(Layers.Layer.TEXT));
      bench.assertClean();
    }
  }

  @Test
  void ra8806aWithoutASenseWireSaysThatTextBlinks() {
    Simulator sim = Simulator.of("sim:ft232h");
    try (Bench bench =
        new Bench(RA8806A, sim, FLICKER_FREE, c -> c.withWiring(Wiring.of("standard")))) {
      assertThat(bench.lcd.writePolicy()).isEqualTo(SCAN_PAUSED);
      assertThat(bench.noiseRate()).isGreaterThanOrEqualTo(150);
      assertThat(bench.notices).isEmpty();
      bench.exercise();
      assertThat(bench.notices).singleElement().asString().contains("blinks", "standard-sense");
      bench.assertClean();
    }
  }

  @Test
  void anyModuleAndLinkIsRefusedOrClean(@TempDir Path folder) throws IOException {
    Wiring fourBits =
        Wiring.of(
            Files.writeString(
                    folder.resolve("four.wiring"),
                    """
        [parport 8080]
        DB0-3 = 2-5
        /WR = 1
        /CS = 14
        A0 = 16
        /RD = 17
        [ft232h 8080]
        DB0-3 = AC0-3
        /WR = AD0
        /CS = AD3
        A0 = AD4
        sense = AD5
        /RD = AD6
        """)
                .toString());
    int cases = Integer.getInteger("gate.cases", 90);
    int refused = 0;
    for (int seed = 0; seed < cases; seed++) {
      Random random = new Random(seed * 7919L);
      random.nextInt();
      boolean ra8835 = random.nextBoolean();
      boolean narrow = !ra8835 && random.nextInt(3) == 0;
      String size = 8 * random.nextInt(4, 41) + "x" + 16 * random.nextInt(2, 16);
      int megahertz = random.nextInt(4, 11);
      int rate = random.nextInt(40, 201);
      ModuleSpec module =
          ModuleSpec.of((ra8835 ? "ra8835-" : "ra8806a-") + size)
              .with("oscillator", megahertz + " MHz")
              .with("frame-rate", "" + rate)
              .with("bus", narrow || random.nextBoolean() ? "8080" : "6800");
      String link =
          random.nextInt(3) > 0
              ? AnyAdapter.address(random)
              : "sim:parport,access=" + random.nextInt(100, 2001) + "ns";
      Strobes strobes = random.nextInt(3) == 0 ? Strobes.PINS : Strobes.AUTO;
      String name =
          List.of(seed, module, megahertz, rate, module.bus(), link, strobes, narrow).toString();
      try (Bench bench =
          new Bench(
              module,
              Simulator.of(link),
              GATED,
              c -> (narrow ? c.withWiring(fourBits) : c).withStrobes(strobes))) {
        bench.noiseRate();
        bench.show(bench.frames(Workload.PATTERNS, 1).get(0));
        bench.text().show(List.of("Hi é".substring(0, ra8835 ? 2 : 4)));
        bench.lcd.verify();
        bench.assertClean();
      } catch (InputException e) {
        assertThat(e).as(name).hasMessageContaining("cannot be written between its scan lines");
        refused++;
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(name, e);
      }
    }
    assertThat(refused).isBetween(1, cases / 3);
  }
}
