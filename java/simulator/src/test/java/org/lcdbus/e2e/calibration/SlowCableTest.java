package org.lcdbus.e2e.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.e2e.Rig;
import org.lcdbus.error.LcdException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.Simulator;
import org.lcdbus.tune.CableMargin;
import org.lcdbus.tune.CableMargin.Kind;
import org.lcdbus.tune.Calibration;
import org.lcdbus.wiring.Wiring;

@Tag("sweep")
class SlowCableTest {
  static Stream<Arguments> everyControllerOnASlowCable() {
    return Screens.MODULES.stream()
        .flatMap(
            module ->
                Stream.of(
                        "sim:ft232h,pin=50ns,clock-bits=0ns,settle=150ns",
                        "sim:parport,settle=80ns")
                    .map(device -> Arguments.of(module, device)));
  }

  @ParameterizedTest
  @MethodSource("everyControllerOnASlowCable")
  void theMarginThatIsFoundCuresTheCable(String module, String device) {
    Rig rig = Rig.of(module, device);
    Calibration calibration = Calibration.measure(rig.connection());

    assertThat(calibration.cable().kind()).isEqualTo(Kind.NEEDS_MARGIN);
    assertThat(calibration.toString())
        .contains("needs a margin of " + calibration.marginPercent() + "%");
    Screens.assertWorks(rig, calibration.applyTo(rig.connection()));
    Screens.assertWorks(rig, rig.connection().withMargin(calibration.marginPercent()));

    assertThatThrownBy(() -> Lcd.text(rig.connection()).close()).isInstanceOf(LcdException.class);
    assertThat(rig.sim().violations()).anyMatch(text -> text.contains("the cable's settling"));
  }

  @Test
  void aSlowerCableHasLessToSpare() {
    assertThat(cable("sim:ft232h,pin=550ns")).isEqualTo(new CableMargin(Kind.NO_LIMIT_SEEN, 0));
    assertThat(cable("sim:ft232h")).isEqualTo(new CableMargin(Kind.SPARE, 10));
    CableMargin poor = cable("sim:ft232h,settle=200ns");
    assertThat(poor.kind()).isEqualTo(Kind.NEEDS_MARGIN);
    assertThat(cable("sim:ft232h,settle=600ns").percent()).isGreaterThan(poor.percent());
  }

  @Test
  void aRuleThatIsBrokenAtTheSheetsTimingStillCounts() {
    ModuleSpec believed = ModuleSpec.of("ra8835-320x240");
    Rig rig = Rig.of(believed, Simulator.of("sim:ft232h,settle=400ns", believed));
    assertThatThrownBy(() -> Lcd.graphic(rig.connection())).isInstanceOf(LcdException.class);
    long before = rig.sim().violationCount();

    Calibration.measure(rig.connection());
    assertThat(rig.sim().violationCount()).isEqualTo(before).isPositive();

    assertThatThrownBy(() -> Lcd.graphic(rig.connection())).isInstanceOf(LcdException.class);
    assertThat(rig.sim().violationCount()).isGreaterThan(before);
  }

  @ParameterizedTest
  @CsvSource({
    "ra8835-320x240, 'sim:ft232h,pin=50ns', standard-sense",
    "ra8835-320x240, 'sim:ft232h,pin=150ns', standard-sense",
    "ra8835-320x240, 'sim:ft232h,pin=550ns', standard-sense",
    "ra8835-320x240, 'sim:parport,access=100ns', standard",
    "ra8835-320x240, 'sim:parport,access=500ns', standard",
    "ra8806a-320x240, 'sim:ft232h,pin=50ns', standard-sense",
    "ra8806a-320x240, 'sim:ft232h,pin=150ns', standard-sense",
    "ra8806a-320x240, 'sim:parport,access=100ns', standard"
  })
  void burstsFollowTheMarginAndTheCalibration(String module, String device, String wiring) {
    Rig rig = Rig.of(module, device);
    Connection gated =
        rig.connection().withWiring(Wiring.of(wiring)).withWritePolicy(WritePolicy.GATED);
    Frame band = new Frame(320, 240);
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      band.set(random.nextInt(320), random.nextInt(12), true);
    }
    Connection calibrated = Calibration.measure(gated).applyTo(gated);
    for (Connection connection :
        new Connection[] {
          calibrated, calibrated.withMargin(60), gated.withMargin(60), calibrated.withMargin(200)
        }) {
      try (GraphicDisplay lcd = Lcd.graphic(connection)) {
        long before = rig.sim().collisions();
        rig.showAll(lcd, List.of(band));
        if (connection.margin() == 200) {
          lcd.verify();
        }
        assertThat(rig.sim().collisions()).as("at %d%%", connection.margin()).isEqualTo(before);
      }
    }
    assertThat(rig.sim().violations()).isEmpty();
  }

  private static CableMargin cable(String device) {
    return Rig.of("rc0802a1", device).calibrate().cable();
  }
}
