package org.lcdbus.e2e.ra8835;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.e2e.Rig;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8835.Cursor;
import org.lcdbus.ra8835.Layout;
import org.lcdbus.ra8835.Ra8835;
import org.lcdbus.ra8835.Screen;
import org.lcdbus.sim.Simulator;
import org.lcdbus.wiring.Wiring;

class Ra8835StartTest {
  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void sleepAndBlankingKeepThePicture(String device) {
    try (Bench bench = Bench.of("32x16", device)) {
      Ra8835 lcd = bench.lcd;
      Screen screen = lcd.screen();
      screen.setOn(false);
      lcd.show(bench.noise(1));
      lcd.verify();
      bench.assertGlass((x, y) -> false);
      screen.setOn(true);
      assertThat(bench.glass()).isEqualTo(bench.noise(1));

      screen.sleep();
      screen.sleep();
      assertThat(screen.isAsleep()).isTrue();
      bench.assertGlass((x, y) -> false);
      for (Runnable call :
          List.<Runnable>of(lcd::clear, lcd::verify, () -> lcd.show(bench.noise(2)))) {
        assertThatThrownBy(call::run)
            .isInstanceOf(IllegalStateException.class)
            .hasMessageContaining("asleep");
      }
      screen.wake();
      assertThat(bench.glass()).isEqualTo(bench.noise(1));
      lcd.show(bench.noise(2));
      assertThat(bench.glass()).isEqualTo(bench.noise(2));
    }
  }

  /** The standard cable has /RES on an FT232H and not on a port. */
  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void openingUndoesWhateverAnEarlierProgramLeft(String device) {
    Rig rig = Rig.of(Bench.module("32x16"), device);
    try (Bench bench = Bench.of(rig)) {
      Ra8835 lcd = bench.lcd;
      lcd.arrange(Layout.pictures(3).withCell(6, 16).withVirtualSize(64, 32));
      lcd.layer(3).show(bench.noise(1));
      lcd.screen().panTo(3);
      lcd.screen().setMix(Screen.Mix.AND);
      lcd.screen().setTopLineCorrection(true);
      lcd.cursor().setVisibility(Cursor.Visibility.ON);
      lcd.screen().sleep();
    }
    try (Bench bench = Bench.of(rig)) {
      bench.assertGlass((x, y) -> false);
      rig.showAll(bench.lcd, List.of(bench.noise(2)));
    }
    assertThat(rig.notices()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 64, sim:ft232h",
    "8, 32, sim:parport",
    "32, 64, sim:ft232h",
    "64, 64, sim:parport",
    "64, 8, sim:ft232h"
  })
  void aSmallerRamIsFoundAndUsed(int fitted, int claimed, String device) {
    ModuleSpec module = Bench.module("64x32");
    Simulator sim = Simulator.of(device, module.with("ram", fitted + " KiB"));
    try (Bench bench = Bench.of(Rig.of(module.with("ram", claimed + " KiB"), sim))) {
      int used = Math.min(fitted, claimed);
      assertThat(bench.lcd.ramBytes()).isEqualTo(used * 1024);
      assertThat(bench.rig.notices())
          .hasSize(fitted < claimed ? 1 : 0)
          .allMatch(notice -> notice.contains(fitted + " KiB of RAM, not " + claimed));
      Layout tooLarge = Layout.pictures(2).withPages(1, used * 4);
      bench.assertRefused(() -> bench.lcd.arrange(tooLarge), "has " + used * 1024);
    }
  }

  @ParameterizedTest
  @CsvSource({"crystalfontz, 6800", "lcdproc-bitshaker, 8080"})
  void aWriteOnlyCableTakesTheModulesWordForTheRam(String wiring, String bus) {
    Rig rig = Rig.of(Bench.module("32x16").with("bus", bus), "sim:parport");
    try (Bench bench =
        new Bench(rig, Ra8835.open(rig.connection().withWiring(Wiring.of(wiring))))) {
      assertThat(bench.lcd.ramBytes()).isEqualTo(32_768);
      rig.showAll(bench.lcd, List.of(bench.noise(1)));
      bench.lcd.cursor().type("ok");
      assertThat(bench.text()).containsExactly("ok", "");
      bench.assertRefused(bench.lcd::verify, wiring);
    }
  }

  @Test
  void aRamTooSmallForBothHoldsThePictureOrElseTheText() {
    try (Bench bench =
        Bench.of(Rig.of(Bench.module("128x64").with("ram", "1 KiB"), "sim:ft232h"))) {
      bench.rig.showAll(bench.lcd, List.of(bench.noise(1)));
      bench.assertRefused(() -> bench.lcd.print(0, 0, "a"), "1 KiB", "no text");
      assertThat(bench.rig.notices()).singleElement().asString().contains("a picture alone");
    }
    try (Bench bench =
        Bench.of(Rig.of(Bench.module("128x72").with("ram", "1 KiB"), "sim:ft232h"))) {
      bench.lcd.print(0, 8, "last");
      assertThat(bench.text()).endsWith("last");
      bench.assertRefused(() -> bench.lcd.show(bench.noise(1)), "1 KiB", "no picture");
    }
  }

  @ParameterizedTest
  @CsvSource({"8, 0x7C00", "16, 0x7800"})
  void cgRamIsAtTheTop(int height, int address) {
    Rig rig = Rig.of(Bench.module("32x16"), "sim:parport");
    try (Bench bench = Bench.of(rig)) {
      bench.lcd.arrange(Layout.text().withCell(8, height));
    }
    try (Bus bus = Bus.open(rig.connection(), new BusTiming(0, 0, 10, 120, 0, 120, 5, 50, 50))) {
      bus.cycle(3000);
      poke(bus, address, HexFormat.of().parseHex("f0".repeat(height)));
      poke(bus, 0, new byte[] {(byte) 0x80});
      bus.flush();
    }
    assertThat(rig.sim().glass()).isEqualTo(Bench.draw(32, 16, (x, y) -> x < 4 && y < height));
  }

  private static void poke(Bus bus, int address, byte[] bytes) {
    bus.write(true, 0x46);
    bus.write(false, address);
    bus.write(false, address >> 8);
    bus.write(true, 0x42);
    bus.write(false, bytes, 0, bytes.length);
  }

  @ParameterizedTest
  @CsvSource({
    "ra8835-64x33, dual-scan, yes, 33 lines",
    "ra8835-64x32, oscillator, 20 MHz, 18 MHz",
    "ra8835-640x256, ram, 2 KiB, needs 2560 bytes",
    "ra8863-240x128, bus, 8080, not an RA8835"
  })
  void whatTheChipCannotDoIsRefusedBeforeTheDeviceOpens(
      String name, String key, String value, String reason) {
    Rig rig = Rig.of(ModuleSpec.of(name).with(key, value), "sim:parport");
    assertThatThrownBy(() -> Ra8835.open(rig.connection()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
    assertThat(rig.sim().portAccesses()).isZero();
  }
}
