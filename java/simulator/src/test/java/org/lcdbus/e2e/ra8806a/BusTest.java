package org.lcdbus.e2e.ra8806a;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcdbus.e2e.ra8806a.Bench.noise;
import static org.lcdbus.ra8806a.Layers.Layer.PICTURE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.bus.Connection;
import org.lcdbus.e2e.Cables;
import org.lcdbus.e2e.Rig;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8806a.Ra8806a;
import org.lcdbus.ra8806a.Signals;
import org.lcdbus.ra8806a.Window;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.internal.workload.Workload;
import org.lcdbus.wiring.Wiring;

/** Four bits, start-up from any state, and faults. */
class BusTest {
  private static final BusTiming SLOW = new BusTiming(500, 500, 500, 500, 500, 500, 500, 500, 500);
  private static final ModuleSpec MODULE = Bench.module("32x16");

  @TempDir Path folder;

  private static Bus raw(Connection connection) {
    Bus bus = Bus.open(connection, SLOW);
    bus.delay(2_000_000);
    return bus;
  }

  private static void write(Bus bus, int... registersAndValues) {
    for (int i = 0; i < registersAndValues.length; i++) {
      bus.write(i % 2 == 0, registersAndValues[i]);
    }
    bus.flush();
  }

  private static void assertOpensBlankAndWorks(Rig rig, Connection connection) {
    try (Ra8806a lcd = Ra8806a.open(connection)) {
      assertThat(rig.sim().glass()).isEqualTo(new Frame(32, 16));
      long violations = rig.sim().violationCount();
      lcd.show(noise(32, 16, 1));
      assertThat(rig.sim().glass()).isEqualTo(noise(32, 16, 1));
      lcd.print(0, 0, "é中");
      assertThat(rig.sim().text()).containsExactly("é中 ");
      lcd.verify();
      assertThat(rig.sim().violationCount()).isEqualTo(violations);
      assertThat(rig.notices()).isEmpty();
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void fourBitsWorkOnBothBuses(String device) throws IOException {
    for (String bus : List.of("8080", "6800")) {
      Rig rig = Rig.of(MODULE.with("bus", bus), device);
      assertOpensBlankAndWorks(rig, rig.connection().withWiring(Cables.FOUR_BITS));
      assertThat(rig.sim().violations()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"sim:ft232h, 8080", "sim:ft232h, 6800", "sim:parport, 8080", "sim:parport, 6800"})
  void everyKindOfContentArrivesOnFourBits(String device, String bus) throws IOException {
    try (Bench bench =
        new Bench(Bench.module("100x40").with("bus", bus), device, Cables.FOUR_BITS)) {
      for (Workload workload : Workload.values()) {
        bench.rig.showAll(bench.lcd, workload.frames(100, 40, 3));
      }
      bench.lcd.verify();
    }
  }

  @Test
  void aFrameRateOutOfReachGivesANotice() {
    ModuleSpec module =
        Bench.module("640x240").with("oscillator", "4 MHz").with("frame-rate", "200 Hz");
    try (Bench bench = new Bench(module, "sim:ft232h", Wiring.of("standard"))) {
      assertThat(bench.lcd.frameRateHertz()).isBetween(103.0, 104.0);
      assertThat(bench.rig.notices()).singleElement().asString().contains("104 Hz of the 200");
    }
  }

  @ParameterizedTest
  @CsvSource({"sim:parport, 0x00, 0x80", "sim:ft232h, 0xB0, 0xFF", "sim:parport, 0x12, 0x11"})
  void halfAByteLeftOverIsFoundWithoutReset(String device, int register, int value)
      throws IOException {
    for (boolean command : new boolean[] {true, false}) {
      Rig rig = Rig.of(MODULE, device);
      Connection connection = rig.connection().withWiring(Cables.FOUR_BITS);
      try (Bus bus = raw(connection)) {
        write(bus, register, value);
        bus.writeOneStrobe(command, 0x30);
        bus.flush();
      }
      assertOpensBlankAndWorks(rig, connection);
    }
  }

  /** A port is claimed with pin 1 high and pin 17 low, which on this cable is half a read. */
  @Test
  void aStrobeFromClaimingThePortIsRecoveredFrom() throws IOException {
    String text = "[parport 6800]\nDB0-3 = 2-5\nE = 1\nR/W = 14\nA0 = 16\n/CS = 17\n";
    Wiring wiring = Wiring.of(Files.writeString(folder.resolve("e1.wiring"), text).toString());
    Rig rig = Rig.of(MODULE.with("bus", "6800"), "sim:parport");
    assertOpensBlankAndWorks(rig, rig.connection().withWiring(wiring));
    assertThat(rig.sim().violations()).isNotEmpty();
  }

  @Test
  void theWrongNibbleOrderIsNamed() throws IOException {
    Simulator sim = Simulator.of("sim:parport", MODULE);
    Connection connection =
        Rig.of(MODULE.with("nibble-order", "low-first"), sim)
            .connection()
            .withWiring(Cables.FOUR_BITS);
    assertThatThrownBy(() -> Ra8806a.open(connection))
        .isInstanceOf(CheckException.class)
        .hasMessageContaining("nibble-order = high-first");
  }

  @ParameterizedTest
  @ValueSource(strings = {"asleep", "filling", "half a character", "scrolling in grey"})
  void openingRecoversFromWhatWasLeftWithoutReset(String state) {
    Rig rig = Rig.of(MODULE, "sim:parport");
    try (Bus bus = raw(rig.connection())) {
      switch (state) {
        case "asleep" -> write(bus, 0x00, 0x80);
        case "filling" -> write(bus, 0xE0, 0xFF, 0xF0, 0x08);
        case "half a character" -> write(bus, 0xF1, 0xF0, 0x00, 0x08, 0xB0, 0xA4);
        default -> write(bus, 0x62, 3, 0x72, 9, 0x03, 1, 0x12, 1, 0x10, 0xA4, 0x00, 0x07);
      }
    }
    assertOpensBlankAndWorks(rig, rig.connection());
    assertThat(rig.sim().violationCount()).isEqualTo(state.equals("half a character") ? 1 : 0);
  }

  @Test
  void thePinSettingsReachTheirRegisters() {
    try (Bench bench = new Bench("32x16", "sim:parport")) {
      Signals signals = bench.lcd.signals();
      signals.setBusyActiveHigh(true);
      signals.setInterruptActiveHigh(true);
      signals.setClockOut(Signals.ClockOut.SLEEP_STATE);
      signals.setEnabled(Signals.Interrupt.WAKE, true);
      bench.lcd.screen().setNoFlicker(true);
      bench.lcd.close();
      try (Bus bus = raw(bench.rig.connection())) {
        for (int register : new int[] {0x01, 0x0F, 0x90}) {
          bus.write(true, register);
          bus.read(false, 1);
        }
        bus.flush();
        assertThat(List.of(bus.reply(0), bus.reply(1), bus.reply(2)))
            .containsExactly(0xF0, 0x40, 255);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h", "sim:parport"})
  void aChipThatStaysBusyTimesOutAndIsThenSetUpAgain(String device) {
    Rig rig = Rig.of(MODULE, device);
    try (Ra8806a lcd = Ra8806a.open(rig.connection())) {
      lcd.screen().setInverse(true);
      rig.sim().inject("stays-busy");
      assertTimesOut(() -> lcd.show(Workload.NOISE.frames(lcd.width(), lcd.height(), 1).get(0)));
      assertTimesOut(() -> lcd.layers().fill(PICTURE, new Window(0, 0, 8, 8), 0xFF));
      assertTimesOut(() -> lcd.print(0, 0, "a"));
      rig.sim().mend();
      lcd.clear();
      assertThat(rig.sim().glass().toBytes()).containsOnly(0xFF);
      lcd.verify();
    }
    assertTimesOut(() -> Lcd.graphic("ra8806a-32x16", device + ",fault=stays-busy"));
  }

  private static void assertTimesOut(ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(DeviceException.class)
        .hasMessageMatching("the RA8806A .* busy .*last status [8C]0h.*");
  }

  @Test
  void anEmptyCableFailsAndADeadClockFallsBack() {
    for (String device : List.of("sim:ft232h", "sim:parport")) {
      assertThatThrownBy(() -> Lcd.graphic("ra8806a-32x16", device + ",fault=no-module"))
          .isInstanceOf(CheckException.class)
          .hasMessageContaining("no working RA8806A");
    }
    Rig rig = Rig.of(MODULE, "sim:ft232h,fault=no-clock");
    try (Ra8806a lcd = Ra8806a.open(rig.connection())) {
      lcd.show(noise(32, 16, 1));
    }
    assertThat(rig.sim().glass()).isEqualTo(noise(32, 16, 1));
    assertThat(rig.notices()).singleElement().asString().contains("pin strobes");
  }

  @Test
  void printingOrVerifyingFindsCharactersThatWereLost() {
    // A chip at half the believed clock is still busy when every second character comes.
    Simulator sim = Simulator.of("sim:parport", MODULE.with("oscillator", "4 MHz"));
    try (Ra8806a lcd = Ra8806a.open(Rig.of(MODULE, sim).connection())) {
      assertThatThrownBy(() -> lcd.print(0, 0, "aaaa")).hasMessageContaining("twice running");
    }
    try (Ra8806a lcd = Ra8806a.open(Rig.of(MODULE, sim).connection().withProbe(false))) {
      lcd.print(0, 0, "aaaa");
      assertThatThrownBy(lcd::verify)
          .isInstanceOf(CheckException.class)
          .hasMessageContaining("row 0 differs");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "size, 640x480, 640x240 or 320x480",
    "size, 328x64, equal halves",
    "size, 64x241, equal halves",
    "size, 64x8, 16x16",
    "oscillator, 16 MHz, 4 to 12 MHz",
    "supply, 4 V, 4.5 to 5.5 V"
  })
  void impossibleModulesAreRefusedBeforeTheDeviceOpens(String key, String value, String cause) {
    Connection absent =
        Connection.of(MODULE.with(key, value), folder.resolve("parport9").toString());
    assertThatThrownBy(() -> Ra8806a.open(absent))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void dataOnTheUpperLinesIsRefused() throws IOException {
    String text = "[parport 8080]\nDB4-7 = 2-5\n/WR = 1\nA0 = 16\n";
    Wiring upper = Wiring.of(Files.writeString(folder.resolve("upper.wiring"), text).toString());
    assertThatThrownBy(() -> Ra8806a.open(Connection.of(MODULE, "sim:parport").withWiring(upper)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("DB0-3");
  }
}
