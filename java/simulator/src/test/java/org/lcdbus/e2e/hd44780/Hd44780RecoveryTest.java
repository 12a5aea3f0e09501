package org.lcdbus.e2e.hd44780;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.bus.Traffic;
import org.lcdbus.error.CheckException;
import org.lcdbus.hd44780.Cursor;
import org.lcdbus.hd44780.Hd44780;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.Registry;
import org.lcdbus.sim.internal.Rig;
import org.lcdbus.wiring.Wiring;

class Hd44780RecoveryTest {
  private static final ModuleSpec SMALL = ModuleSpec.of("hd44780-8x2");
  private static final String FOUR_BITS_OVER_USB = "sim:ft232h@lcdproc-ftdi-4bit";

  @ParameterizedTest
  @CsvSource({
    "sim:ft232h, standard, 24",
    "sim:parport, standard, 24",
    "sim:parport, lcdproc-4bit, 48",
    "sim:ft232h, lcdproc-ftdi-4bit, 8"
  })
  void openingRecoversFromAnyPowerUpState(String device, String wiring, int seeds) {
    for (int seed = 0; seed < seeds; seed++) {
      Bench bench = Bench.of("rc0802a1", device + ",seed=" + seed + "@" + wiring);
      try (Hd44780 lcd = bench.open()) {
        lcd.show(List.of("SEED", "" + seed));
      }
      bench.shows("SEED", "" + seed);
      assertThat(bench.underlined()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"lcdproc-4bit", "standard"})
  void openingRecoversFromAProgramThatDiedBetweenTwoNibbles(String nextWiring) {
    Bench bench = Bench.of(SMALL, SMALL.with("oscillator", "190 kHz"), "sim:parport@lcdproc-4bit");
    for (int half = 0; half < 32; half++) {
      bench.open().close();
      try (Bus bus =
          Bus.open(bench.connection(), new BusTiming(60, 0, 20, 450, 550, 195, 10, 0, 0))) {
        bus.writeOneStrobe(half >= 16, half << 4);
        bus.flush();
      }
      try (Hd44780 lcd = Hd44780.open(bench.connection().withWiring(Wiring.of(nextWiring)))) {
        lcd.show(List.of("after", "" + half));
      }
      bench.shows("after", "" + half);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "hd44780-8x2, 190 kHz, sim:parport@lcdproc-4bit",
    "rc0802a1, 380 kHz, 'sim:parport,access=100ns@lcd4linux-8bit'",
    "hd44780-8x2, 190 kHz, 'sim:ft232h,pin=50ns@standard'",
    "rc0802a1, 380 kHz, 'sim:ft232h,pin=50ns@lcdproc-ftdi-4bit'",
    "hd44780-8x2, 350 kHz, sim:ft232h@standard",
    "rc0802a1, 100 kHz, 'sim:parport,access=100ns@standard'"
  })
  void anOscillatorAtTheEndOfItsRangeLosesNothing(String name, String actual, String cable) {
    ModuleSpec module = ModuleSpec.of(name);
    Bench bench = Bench.of(module, module.with("oscillator", actual), cable);
    try (Hd44780 lcd = bench.open()) {
      lcd.show(List.of("gone"));
      lcd.clear();
      lcd.show(List.of("abcdefgh", "ijklmnop"));
    }
    bench.shows("abcdefgh", "ijklmnop");
  }

  @Test
  void overUsbAChipFarSlowerThanItsSettingIsPacedForAndReported() {
    Bench bench = Bench.of(SMALL, SMALL.with("oscillator", "100 kHz"), "sim:ft232h@standard");
    try (Hd44780 lcd = bench.open()) {
      lcd.show(List.of("slow"));
    }
    bench.showsDespiteViolations("slow", "");
    assertThat(bench.sim().violations()).isEmpty();
    assertThat(bench.notices()).singleElement().asString().contains("slower than", "270 kHz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h@standard", FOUR_BITS_OVER_USB})
  void writesThatMetABusyChipAreSentAgainAndCostNoSpeed(String cable) {
    Bench bench = Bench.of(SMALL, SMALL, cable);
    try (Hd44780 lcd = bench.open()) {
      long before = cost(lcd, "ABCDEFGH");
      lcd.print(1, 1, "" + lcd.defineGlyph(2, 31));
      lcd.lines().shift(1);
      lcd.cursor().moveTo(4, 1);
      lcd.cursor().setShape(Cursor.Shape.UNDERLINE);
      intrude(bench, false, 0x01);
      lcd.print(0, 0, "IJKLMNOP");
      bench.showsDespiteViolations("JKLMNOP", "\uE002");
      assertThat(bench.underlined()).containsExactly("3,1");
      assertThat(bench.notices()).singleElement().asString().contains("was still busy");
      lcd.verify();
      lcd.cursor().setShape(Cursor.Shape.HIDDEN);
      assertThat(cost(lcd, "ABCDEFGH")).isLessThan(before * 102 / 100);
    }
  }

  @Test
  void aStrayNibbleIsNoticedAndMended() {
    Bench bench = Bench.of(SMALL, SMALL, FOUR_BITS_OVER_USB);
    try (Hd44780 lcd = bench.open()) {
      lcd.print(0, 0, "x");
      for (int nibble = 0; nibble < 16; nibble += 5) {
        strobe(bench, false, nibble << 4 | 0x0F);
        lcd.show(List.of("nibble", "" + nibble));
        bench.showsDespiteViolations("nibble", "" + nibble);
        lcd.verify();
      }
    }
    assertThat(bench.notices()).hasSize(4);
  }

  @Test
  void onAPortAnAddressCounterGoneAstrayIsNoticedAndMended() {
    Bench bench = Bench.of(SMALL, SMALL, "sim:parport@standard");
    try (Hd44780 lcd = bench.open()) {
      intrude(bench, false, 0xC3);
      bench.sim().advance(Duration.ofMillis(1));
      lcd.show(List.of("here"));
    }
    bench.showsDespiteViolations("here", "");
    assertThat(bench.notices()).singleElement().asString().contains("lost its place");
  }

  @ParameterizedTest
  @CsvSource({
    "sim:ft232h@standard, 0xE5, DDRAM address 0065h should hold 20h but reads 15h",
    "sim:parport@standard, 0x49, CGRAM address 0009h should hold 02h but reads 15h"
  })
  void verifyFindsAChangedByteAndTheNextUpdateIsWhole(String cable, int address, String message) {
    Bench bench = Bench.of(SMALL, SMALL, cable);
    try (Hd44780 lcd = bench.open()) {
      List<String> text = List.of("same " + lcd.defineGlyph(1, 1, 2, 3));
      lcd.show(text);
      intrude(bench, false, address);
      bench.sim().advance(Duration.ofMillis(1));
      intrude(bench, true, 0x15);
      bench.sim().advance(Duration.ofMillis(1));
      assertThatThrownBy(lcd::verify)
          .isInstanceOf(CheckException.class)
          .hasMessageContaining(message);
      lcd.show(text);
      lcd.verify();
    }
    bench.shows("same \uE001", "");
  }

  @ParameterizedTest
  @CsvSource({
    "sim:parport, winamp, winamp-write-only",
    "sim:parport, standard, winamp-write-only",
    "sim:parport, winamp-backlight, winamp-backlight-write-only",
    "sim:parport, lcdproc-8bit, lcdproc-8bit-write-only",
    "sim:ft232h, lcdproc-ftdi-4bit, lcdproc-ftdi-4bit-write-only"
  })
  void aCableWithRwTiedLowIsToldWhichWiringWorks(String device, String wiring, String remedy) {
    Bench bench = Bench.of("rc0802a1", device + ",fault=rw-tied-low@" + wiring);
    assertThatThrownBy(bench::open)
        .isInstanceOf(CheckException.class)
        .hasMessageContaining("R/W is tied low")
        .hasMessageContaining("use wiring " + remedy + ".");
    try (Hd44780 lcd = Hd44780.open(bench.connection().withWiring(Wiring.of(remedy)))) {
      lcd.show(List.of("works"));
    }
    bench.showsDespiteViolations("works", "");
  }

  @Test
  void withoutTheProbeOrOnAPortThatCannotReadNothingIsRead() {
    Bench tied = Bench.of("rc0802a1", "sim:parport,fault=rw-tied-low@winamp");
    Bench oneWay = Bench.of("rc0802a1", "sim:parport,fault=no-tristate@winamp");
    try (Hd44780 first = Hd44780.open(tied.connection().withProbe(false));
        Hd44780 second = oneWay.open()) {
      first.show(List.of("timed"));
      second.show(List.of("timed"));
    }
    tied.shows("timed", "");
    oneWay.showsDespiteViolations("timed", "");
    assertThat(oneWay.sim().violations()).isEmpty();
    assertThat(oneWay.notices()).singleElement().asString().contains("cannot read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h", "sim:parport"})
  void aMissingModuleOrSecondChipFailsTheProbe(String device) {
    assertThatThrownBy(Bench.of("rc0802a1", device + ",fault=no-module@standard")::open)
        .isInstanceOf(CheckException.class)
        .hasMessageContaining("no working RW1063");
    String cable = device + (device.equals("sim:parport") ? "@winamp" : "@standard");
    assertThatThrownBy(Bench.of(ModuleSpec.of("hd44780-40x4"), SMALL, cable)::open)
        .isInstanceOf(CheckException.class)
        .hasMessageContaining("on E2")
        .hasMessageNotContaining("tied low");
  }

  private static long cost(Hd44780 lcd, String text) {
    Traffic before = lcd.traffic();
    lcd.print(0, 0, text);
    return lcd.traffic().since(before).nanos();
  }

  /** Gives the chip a byte behind the engine's back. */
  private static void intrude(Bench bench, boolean data, int value) {
    if (bench.connection().pins().dataSignals().size() == 4) {
      strobe(bench, data, value | 0x0F);
      strobe(bench, data, (value << 4 | 0x0F) & 0xFF);
    } else {
      strobe(bench, data, value);
    }
  }

  private static void strobe(Bench bench, boolean data, int lines) {
    Rig rig = Registry.open(bench.sim().address(), null);
    rig.panel().chips().get(0).write(data, lines, rig.meter().now());
  }
}
