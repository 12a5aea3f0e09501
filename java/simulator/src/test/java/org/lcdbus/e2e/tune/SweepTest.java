package org.lcdbus.e2e.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8806a.Ra8806a;
import org.lcdbus.ra8835.Ra8835;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.internal.workload.Workload;
import org.lcdbus.tune.Sweep;
import org.lcdbus.tune.SweepReport;
import org.lcdbus.tune.Trial;
import org.lcdbus.wiring.Wiring;

@Tag("sweep")
class SweepTest {
  private static final ModuleSpec RA8835 = ModuleSpec.of("ra8835-320x240");

  @TempDir Path folder;

  private final List<String> notices = new ArrayList<>();

  private Connection connect(ModuleSpec module, Simulator simulator, String wiring) {
    return Connection.of(module, simulator.address())
        .withWiring(Wiring.of(wiring))
        .withNotices(notices::add);
  }

  private Sweep sweep(ModuleSpec module, Simulator simulator, String wiring) {
    return new Sweep(connect(module, simulator, wiring)).countCollisions(simulator::collisions);
  }

  private static void assertBorder(Simulator simulator) {
    assertThat(simulator.glass().toAscii(0, 0, 4, 3).lines())
        .containsExactly("####", "#...", "#...");
  }

  @ParameterizedTest
  @CsvSource({
    "ra8835-320x240,  sim:ft232h,  standard-sense, 75, 30",
    "ra8835-320x240,  sim:parport, standard,       62, 4",
    "ra8806a-320x240, sim:ft232h,  standard-sense, 61, 150"
  })
  void aSavedRecommendationKeepsItsPromise(
      String name, String device, String wiring, double most, double least) throws IOException {
    SweepReport report =
        sweep(ModuleSpec.of(name), Simulator.of(device), wiring).maxRate(most).run();
    Trial best = report.recommended().orElseThrow();
    double promised = best.outcome().orElseThrow().updatesPerSecond();
    assertThat(promised).isGreaterThan(least);
    assertThat(best.frameRateHertz()).isBetween(60.0, most);
    assertThat(report.otherPolicies().get(WritePolicy.IMMEDIATE).collisions().orElseThrow())
        .isPositive();
    for (Trial trial : report.trials()) {
      assertThat(trial.outcome().orElseThrow().collisions()).hasValue(0);
      // The calculation leaves out the round trip and the wait for the first window.
      assertThat(1e6 / trial.outcome().orElseThrow().updatesPerSecond())
          .isCloseTo(1e6 / trial.calculatedUpdatesPerSecond(), within(500.0));
    }

    Path file = Files.writeString(folder.resolve("tuned"), best.module().toFileText());
    Simulator simulator = Simulator.of(device);
    Connection tuned = connect(ModuleSpec.read(file), simulator, wiring);
    try (GraphicDisplay lcd = Lcd.graphic(tuned.withWritePolicy(WritePolicy.GATED))) {
      Frame noise = Workload.NOISE.frames(320, 240, 1).get(0);
      long start = simulator.nanos();
      lcd.show(noise);
      assertThat(1e9 / (simulator.nanos() - start)).isCloseTo(promised, withinPercentage(1));
      assertThat(simulator.glass()).isEqualTo(noise);
      assertThat(
              lcd instanceof Ra8835 chip ? chip.frameRateHertz() : ((Ra8806a) lcd).frameRateHertz())
          .isEqualTo(best.frameRateHertz());
    }
    assertThat(simulator.collisions()).isZero();
    assertThat(simulator.violations()).isEmpty();
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "sim:ft232h,                   standard,        join AD5 to DB6",
    "sim:parport,                  lcdproc-classic, /RD is not wired",
    "'sim:parport,fault=no-tristate', standard,     BIOS"
  })
  void withoutAGateItCalculates(String device, String wiring, String remedy) {
    SweepReport report = sweep(RA8835, Simulator.of(device), wiring).run();
    assertThat(report.whyNoGate().orElseThrow()).contains(remedy);
    assertThat(report.trials()).hasSizeGreaterThan(7).allMatch(trial -> trial.outcome().isEmpty());
    assertThat(report.reason()).contains("(calculated)").doesNotContain("no collision");
  }

  @Test
  void theCalculationIsTheDataSheets() {
    Trial best =
        sweep(RA8835, Simulator.of("sim:ft232h"), "standard").run().recommended().orElseThrow();
    assertThat(best.module().tcr()).hasValue(76);
    assertThat(best.frameRateHertz()).isCloseTo(10e6 / ((77 * 9 + 1) * 240), within(1e-9));
    assertThat(best.windowNanos()).isCloseTo((77 - 40 - 5 - 7) * 900L, within(1L));
  }

  @Test
  void theModulesKeysMoveTheWindowButNotTheChips() {
    ModuleSpec moved = RA8835.with("window-start", "+2 us").with("window-end", "-3 us");
    Simulator narrow = Simulator.of("sim:ft232h,window-start=2us,window-end=-3us");
    SweepReport report = sweep(moved, narrow, "standard-sense").maxRate(60.5).run();
    Trial best = report.recommended().orElseThrow();
    assertThat(best.windowNanos()).isCloseTo(22_500 - 5_000, within(1L));
    assertThat(best.outcome().orElseThrow().collisions()).hasValue(0);
    assertThat(report.reason()).contains("window-start = +2 us and window-end = -3 us");
    assertThat(report.toSvg())
        .contains("window, 17.5 µs", ">TC/R 76<", ">TC/R 65<", "module's own");

    ModuleSpec wider = RA8835.with("window-end", "+6.3 us");
    report = sweep(wider, Simulator.of("sim:ft232h"), "standard-sense").maxRate(60.5).run();
    assertThat(report.recommended()).isEmpty();
    assertThat(report.toSvg()).containsPattern("Collisions a frame .* at TC/R 76");
  }

  @ParameterizedTest
  @CsvSource({
    "ra8835-320x240,  window-start, -4.6us, before the pause begins; at 10 MHz the limit is -4.5 us",
    "ra8806a-320x240, window-end,   0.6us,  after the pause ends; at 8 MHz the limit is +0.5 us",
    "ra8835-320x240,  window-end,   -30us,  leave nothing of the",
    "ra8806a-320x240, window-start, 60us,   leave nothing of the"
  })
  void anImpossibleWindowIsRefusedBeforeAnythingIsSent(
      String name, String key, String value, String message) {
    Simulator simulator = Simulator.of("sim:ft232h");
    Connection connection =
        connect(ModuleSpec.of(name).with(key, value), simulator, "standard-sense");
    assertThatThrownBy(() -> Lcd.graphic(connection.withWritePolicy(WritePolicy.GATED)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(key, message);
    assertThat(simulator.usbBytes()).isZero();
  }

  @Test
  void anRa8806aIsComparedWithItsPausedScanAndKeepsADividedClock() {
    ModuleSpec slow = ModuleSpec.of("ra8806a-320x240").with("oscillator", "4 MHz");
    SweepReport report = sweep(slow, Simulator.of("sim:ft232h"), "standard").run();
    assertThat(report.otherPolicies().get(WritePolicy.SCAN_PAUSED).collisions()).hasValue(0);
    assertThat(report.recommended().orElseThrow().module().xckDivider()).hasValue(2);
    assertThat(report.reason()).contains("CLK/1 is passed over", "scan-paused policy is faster");
  }

  @Test
  void aLinkTooSlowForAnyWindowGetsNoRecommendation() {
    ModuleSpec tight = RA8835.with("oscillator", "6.8 MHz");
    SweepReport report = sweep(tight, Simulator.of("sim:ft232h"), "standard-sense").run();
    assertThat(report.recommended()).isEmpty();
    assertThat(report.reason()).contains("Not one byte fits");
    assertThat(report.toSvg()).contains("burst, 0 bytes").doesNotContain("NaN");
  }

  @Test
  void aSettingThatCollidesIsNotRecommended() {
    long[] count = {0};
    Connection connection = connect(RA8835, Simulator.of("sim:ft232h"), "standard-sense");
    SweepReport report =
        new Sweep(connection).maxRate(60.5).countCollisions(() -> count[0]++).run();
    assertThat(report.recommended()).isEmpty();
    assertThat(report.reason()).contains("collided");
  }

  @Test
  void stoppingLeavesABorderAndNoRecommendation() {
    Simulator simulator = Simulator.of("sim:ft232h");
    Sweep sweep = new Sweep(connect(RA8835, simulator, "standard-sense"));
    SweepReport report = sweep.onTrial(trial -> sweep.stop()).run();
    assertThat(report.trials()).filteredOn(trial -> trial.outcome().isPresent()).hasSize(1);
    assertThat(report.trials().get(0).outcome().orElseThrow().collisions()).isEmpty();
    assertThat(report.recommended()).isEmpty();
    assertBorder(simulator);
  }

  @Test
  void anotherCrystalIsAnErrorThatLeavesABorder() {
    Simulator simulator = Simulator.of("sim:ft232h", RA8835.with("oscillator", "12 MHz"));
    assertThatThrownBy(() -> sweep(RA8835, simulator, "standard-sense").run())
        .isInstanceOf(CheckException.class)
        .hasMessageMatching(".*clock is near (11\\.9|12\\.0).*");
    assertBorder(simulator);
  }

  @Test
  void aFixedSettingOutlastsAnotherClockWithANotice() {
    ModuleSpec fixed = RA8835.with("tcr", "76").with("frame-rate", "60").with("oscillator", "8MHz");
    try (Ra8835 lcd = Ra8835.open(connect(fixed, Simulator.of("sim:ft232h"), "standard"))) {
      assertThat(lcd.frameRateHertz()).isCloseTo(48.03, within(0.01));
    }
    assertThat(notices).singleElement().asString().contains("TC/R 76", "48 Hz", "of 60");
  }

  @Test
  void aLineTooShortForThePanelIsRefusedBeforeAnythingIsSent() {
    Simulator simulator = Simulator.of("sim:ft232h");
    assertThatThrownBy(() -> Lcd.graphic(connect(RA8835.with("tcr", "42"), simulator, "standard")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("43 or more");
    assertThat(simulator.usbBytes()).isZero();
    Lcd.graphic(connect(RA8835.with("tcr", "43"), simulator, "standard")).close();
    assertThat(simulator.violations()).isEmpty();
  }
}
