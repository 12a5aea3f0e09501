package org.lcdbus.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Strobes;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.internal.workload.Workload;

class Ra8835PictureTest {
  private static final List<Frame> NOISE = Workload.NOISE.frames(320, 240, 2);
  private static final List<Frame> SMALL = Workload.NOISE.frames(64, 32, 2);

  static Stream<Arguments> modulesAndSpeeds() {
    return Stream.of("cfag320240c0", "bg320240f")
        .flatMap(module -> Rig.EVERY_SPEED.stream().map(device -> Arguments.of(module, device)));
  }

  @ParameterizedTest
  @MethodSource("modulesAndSpeeds")
  void everyKindOfContentArrivesExactly(String module, String device) {
    Rig rig = Rig.of(module, device);
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection())) {
      for (Workload workload : Workload.values()) {
        rig.showAll(lcd, workload.frames(320, 240, 2));
      }
      lcd.verify();
    }
    assertThat(rig.sim().violations()).isEmpty();
    assertThat(rig.notices()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "8080, 3.3 V, 8 MHz, 100x17",
    "6800, 3.3 V, 4 MHz, 256x64",
    "8080, 5 V, 1 MHz, 64x32",
    "6800, 5 V, 18 MHz, 640x256"
  })
  void otherSuppliesClocksAndSizesWork(String bus, String supply, String clock, String size) {
    ModuleSpec module =
        ModuleSpec.of("sed1335-" + size)
            .with("bus", bus)
            .with("supply", supply)
            .with("oscillator", clock);
    for (String device : List.of("sim:ft232h,pin=50ns", "sim:parport,access=100ns")) {
      Rig rig = Rig.of(module, device);
      try (GraphicDisplay lcd = Lcd.graphic(rig.connection())) {
        List<Frame> frames = Workload.DASHBOARD.frames(lcd.width(), lcd.height(), 2);
        rig.showAll(lcd, frames);
        assertThat(lcd.readBack()).isEqualTo(frames.get(1));
      }
      assertThat(rig.sim().violations()).isEmpty();
    }
  }

  @Test
  void noiseCostsNoMoreThanItsBudget() {
    Rig usb = Rig.of("ra8835-320x240", "sim:ft232h");
    Rig port = Rig.of("ra8835-320x240", "sim:parport");
    try (GraphicDisplay overUsb = Lcd.graphic(usb.connection());
        GraphicDisplay overPort = Lcd.graphic(port.connection())) {
      long nanos = usb.sim().busNanos();
      long trips = usb.sim().roundTrips();
      long accesses = port.sim().portAccesses();
      overUsb.show(NOISE.get(0));
      overPort.show(NOISE.get(0));

      assertThat(overUsb.fullFrameNanos()).isEqualTo(4_944_000);
      assertThat(usb.sim().busNanos() - nanos).isBetween(4_944_000L, 6_700_000L);
      assertThat(usb.sim().roundTrips() - trips).isOne();
      assertThat(port.sim().portAccesses() - accesses).isBetween(28_000L, 29_000L);
    }
  }

  @Test
  void onlyWhatChangedIsSent() {
    try (GraphicDisplay lcd = Lcd.graphic("bg320240f", "sim:ft232h")) {
      Frame frame = NOISE.get(0).copy();
      lcd.show(frame);
      var before = lcd.traffic();
      lcd.show(frame);
      assertThat(lcd.traffic().since(before).usbBytes()).isZero();

      frame.set(100, 100, !frame.get(100, 100));
      lcd.show(frame);
      assertThat(lcd.traffic().since(before).bytesWritten()).isEqualTo(5 + 3); // 2 CSRRs, DISP ON
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h", "sim:parport"})
  void thePictureOutlivesTheProgramAndTheNextOneStartsClean(String device) {
    Rig rig = Rig.of(ModuleSpec.of("ra8835-64x32").with("bus", "6800"), device);
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection())) {
      lcd.show(SMALL.get(0));
    }
    assertThat(rig.sim().glass()).isEqualTo(SMALL.get(0));
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection())) {
      assertThat(rig.sim().glass()).isEqualTo(new Frame(64, 32));
      rig.showAll(lcd, SMALL);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"8080", "6800"})
  void pinStrobesTakeOverWhenTheClockDoesNotWork(String bus) {
    Rig rig =
        Rig.of(
            ModuleSpec.of("ra8835-64x32").with("bus", bus), "sim:ft232h,pin=50ns,fault=no-clock");
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection())) {
      long earlier = rig.sim().violationCount();
      lcd.show(SMALL.get(0));
      assertThat(rig.sim().glass()).isEqualTo(SMALL.get(0));
      assertThat(rig.sim().violationCount()).isEqualTo(earlier);
    }
    assertThat(rig.notices()).singleElement().asString().contains("pin strobes");
    assertThatThrownBy(() -> Lcd.graphic(rig.connection().withStrobes(Strobes.CLOCKED)))
        .isInstanceOf(CheckException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h", "sim:parport"})
  void aMissingOrWronglyJumperedModuleIsNoticedAtOpen(String device) {
    ModuleSpec believed = ModuleSpec.of("ra8835-64x32");
    Rig missing = Rig.of(believed, device + ",fault=no-module");
    Rig jumpered = Rig.of(believed, Simulator.of(device, believed.with("bus", "6800")));
    for (Rig rig : List.of(missing, jumpered, missing)) { // again, to show that it was released
      assertThatThrownBy(() -> Lcd.graphic(rig.connection()))
          .isInstanceOf(CheckException.class)
          .hasMessageContainingAll("no working RA8835", "8080 bus");
    }
    assertThat(jumpered.sim().violations()).isNotEmpty();
  }

  @Test
  void aBusTooFastForTheCrystalFailsVerification() {
    ModuleSpec believed = ModuleSpec.of("ra8835-64x32");
    Rig rig = Rig.of(believed, Simulator.of("sim:ft232h", believed.with("oscillator", "4 MHz")));
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection().withProbe(false))) {
      lcd.show(SMALL.get(0));
      assertThat(rig.sim().violations()).isNotEmpty();
      assertThatThrownBy(lcd::verify)
          .isInstanceOf(CheckException.class)
          .hasMessageContaining("should hold");
    }
  }

  @Test
  void aPortThatCannotReadStillShowsPictures() {
    Rig rig = Rig.of("ra8835-64x32", "sim:parport,fault=no-tristate");
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection())) {
      rig.showAll(lcd, SMALL);
      assertThat(lcd.canRead()).isFalse();
      assertThatThrownBy(lcd::verify)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("BIOS");
    }
    assertThat(rig.notices()).singleElement().asString().contains("cannot read");
  }

  @Test
  void badRequestsAreRefusedBeforeAnythingIsSent() {
    Rig tooWide = Rig.of("ra8835-800x240", "sim:parport");
    assertThatThrownBy(() -> Lcd.graphic(tooWide.connection()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("640x256");
    assertThat(tooWide.sim().portAccesses()).isZero();

    GraphicDisplay lcd = Lcd.graphic("ra8835-64x32", "sim:parport");
    var before = lcd.traffic();
    assertThatThrownBy(() -> lcd.show(NOISE.get(0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("320x240 but the panel is 64x32");
    assertThat(lcd.traffic().since(before).portAccesses()).isZero();
    lcd.close();
    assertThatThrownBy(lcd::clear)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("closed");
  }
}
