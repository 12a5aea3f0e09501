package org.lcdbus.e2e.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Strobes;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.e2e.Rig;
import org.lcdbus.error.CheckException;
import org.lcdbus.frame.Frame;
import org.lcdbus.sim.internal.workload.Workload;
import org.lcdbus.tune.CableMargin.Kind;
import org.lcdbus.tune.Calibration;
import org.lcdbus.wiring.Wiring;

@Tag("sweep")
class CalibrationTest {
  private static final String RA8835 = "ra8835-320x240";

  @ParameterizedTest
  @ValueSource(strings = {"150 ns", "183 ns", "200 ns", "unknown"})
  void aStoredStepCostsAnAdapterNoSpeed(String step, @TempDir Path folder) throws IOException {
    Rig rig = Rig.of(RA8835, "sim:ft232h");
    String text = "format = 1\ndevice = sim:ft232h\nstep = " + step + "\nmargin = 0%\n";
    Calibration calibration = Calibration.read(Files.writeString(folder.resolve("old"), text));

    assertThat(microsPerFrame(rig, calibration.applyTo(rig.connection())))
        .isCloseTo(microsPerFrame(rig, rig.connection()), within(1.0));
    assertThat(rig.notices()).isEmpty();
  }

  @Test
  void anAdapterThatIsQuickerThanTheSafeFigureWorksWithItsCalibration() {
    Rig rig = Rig.of(RA8835, "sim:ft232h,pin=30ns");
    Connection pins = rig.connection().withStrobes(Strobes.PINS);
    Screens.assertWorks(rig, Calibration.measure(pins).applyTo(pins));
  }

  static Stream<Arguments> everyControllerAtEverySpeed() {
    return Screens.MODULES.stream()
        .flatMap(
            module ->
                Stream.concat(
                    Stream.of(50, 150, 200, 550)
                        .map(nanos -> Arguments.of(module, "sim:ft232h,pin=", nanos)),
                    Stream.of(100, 1000)
                        .map(nanos -> Arguments.of(module, "sim:parport,access=", nanos))));
  }

  @ParameterizedTest
  @MethodSource("everyControllerAtEverySpeed")
  void findsTheTrueTimeAndStaysLegal(String module, String link, int nanos) {
    Rig rig = Rig.of(module, link + nanos + "ns");
    Calibration calibration = Calibration.measure(rig.connection());

    assertThat(calibration.stepNanos()).hasValue(nanos);
    assertThat(calibration.cable().kind()).isIn(Kind.SPARE, Kind.NO_LIMIT_SEEN);
    assertThat(calibration.marginPercent()).isZero();
    Screens.assertWorks(rig, calibration.applyTo(rig.connection()));
    assertThat(rig.notices()).isEmpty();
  }

  @Test
  void pinStrobesAreCalibratedOnTheClockToo() {
    Rig rig = Rig.of(RA8835, "sim:ft232h,pin=70ns"); // quicker than USB brings them
    Connection pins = rig.connection().withStrobes(Strobes.PINS);
    Calibration calibration = Calibration.measure(pins);

    assertThat(calibration.stepNanos()).hasValue(70);
    Screens.assertWorks(rig, calibration.applyTo(pins));
    assertThat(rig.notices()).isEmpty();
  }

  @Test
  void aWiringThatLeavesNoClockGivesNoFigure(@TempDir Path folder) throws IOException {
    Rig rig = Rig.of("hd44780-20x4", "sim:ft232h,pin=50ns");
    String text = "[ft232h character]\nDB0-7 = AC0-7\nE = AD0\nRS = AD4\nR/W = AD6\n";
    Path wiring = Files.writeString(folder.resolve("e.wiring"), text);
    Connection connection = rig.connection().withWiring(Wiring.of(wiring.toString()));
    Calibration calibration = Calibration.measure(connection);
    assertThat(calibration.stepNanos()).isEmpty();
    assertThat(calibration.toFileText()).contains("step = unknown", "leaves no clock");
    Screens.assertWorks(rig, calibration.applyTo(connection));
  }

  @Test
  void aDescheduledHostDoesNotLengthenAPortsAccess() {
    Rig rig = Rig.of(RA8835, "sim:parport,pause=200us,every=2ms");
    assertThat(Calibration.measure(rig.connection()).stepNanos()).hasValue(1000);
  }

  @Test
  void aWriteOnlyCableIsTimedButNotTried() {
    Rig rig = Rig.of(RA8835, "sim:parport");
    Calibration calibration =
        Calibration.measure(rig.connection().withWiring(Wiring.of("lcdproc-classic")));

    assertThat(calibration.stepNanos()).hasValue(1000);
    assertThat(calibration.cable().kind()).isEqualTo(Kind.NOT_MEASURED);
    assertThat(calibration.toString()).contains("not measured");
    assertThat(rig.sim().violations()).isEmpty();
  }

  @Test
  void aMissingModuleIsNotTakenForASlowCable() {
    Rig rig = Rig.of(RA8835, "sim:ft232h,fault=no-module");
    assertThatThrownBy(() -> Calibration.measure(rig.connection()))
        .isInstanceOf(CheckException.class)
        .hasMessageContaining("no working RA8835 answers");
  }

  @ParameterizedTest
  @CsvSource({
    "'sim:ft232h,pin=550ns', 'sim:ft232h', 200",
    "sim:parport, 'sim:parport,access=100ns', 100"
  })
  void aLinkThatIsQuickerThanClaimedIsNotCalibrated(String slow, String quick, int nanos) {
    Calibration calibration = Rig.of(RA8835, slow).calibrate();
    Rig rig = Rig.of(RA8835, quick);

    Screens.assertWorks(rig, calibration.applyTo(rig.connection()));
    assertThat(rig.notices()).hasSize(2);
    assertThat(rig.notices().get(0)).contains("was measured on " + slow);
    assertThat(rig.notices().get(1)).contains("takes " + nanos + " ns", "run tune again");
  }

  private static double microsPerFrame(Rig rig, Connection connection) {
    List<Frame> frames = Workload.NOISE.frames(320, 240, 3);
    try (GraphicDisplay lcd = Lcd.graphic(connection)) {
      lcd.show(frames.get(0));
      long start = rig.sim().busNanos();
      rig.showAll(lcd, frames.subList(1, 3));
      return (rig.sim().busNanos() - start) / 2e3;
    }
  }
}
