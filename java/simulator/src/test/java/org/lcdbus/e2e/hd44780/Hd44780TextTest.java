package org.lcdbus.e2e.hd44780;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Traffic;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.hd44780.Cursor;
import org.lcdbus.hd44780.Hd44780;
import org.lcdbus.module.ModuleSpec;

class Hd44780TextTest {
  @ParameterizedTest
  @MethodSource("org.lcdbus.e2e.hd44780.Bench#everyCable")
  void everyCableCarriesEveryInstruction(String cable) {
    Bench bench = Bench.of("rc0802a1", cable);
    try (Hd44780 lcd = bench.open()) {
      bench.shows("", "");
      char bar = lcd.defineGlyph(1, 31);
      lcd.show(List.of("21.5°C", "ready " + bar));
      lcd.cursor().setShape(Cursor.Shape.UNDERLINE);
      lcd.cursor().moveTo(7, 0);
      lcd.cursor().type("!", Cursor.Entry.PUSH_LEFT);
      lcd.cursor().moveBy(-1);
      lcd.lines().shift(1);
      if (lcd.canRead()) {
        lcd.verify();
        assertThat(lcd.readText()).containsExactly("21.5°C !", "ready " + bar + " ");
      }
    }
    bench.shows(".5°C !", "ady \uE001");
    assertThat(bench.underlined()).containsExactly("5,0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h,pin=50ns@standard", "sim:parport,access=100ns@standard"})
  void aLowSupplyGetsItsSlowerEdges(String cable) {
    ModuleSpec module = ModuleSpec.of("hd44780-8x1").with("supply", "3.3 V");
    Bench bench = Bench.of(module, module, cable);
    try (Hd44780 lcd = bench.open()) {
      lcd.show(List.of("3.3 V"));
      lcd.verify();
    }
    bench.shows("3.3 V");
  }

  @ParameterizedTest
  @CsvSource({
    "8,1", "16,1", "20,1", "40,1", "8,2", "16,2", "20,2", "24,2", "40,2", "16,4", "20,4", "27,4",
    "40,4"
  })
  void everyCellOfEverySizeIsInItsPlace(int columns, int rows) {
    List<String> text = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < columns; column++) {
        line.append((char) ('0' + (row * 7 + column) % 43));
      }
      text.add(line.toString());
    }
    for (String cable : Bench.EACH_KIND) {
      Bench bench = Bench.of("hd44780-" + columns + "x" + rows, cable);
      try (TextDisplay lcd = Lcd.text(bench.connection())) {
        lcd.show(text);
        bench.shows(text.toArray(String[]::new));
        if (lcd.canRead()) {
          lcd.verify();
        }
        lcd.clear();
        bench.shows(text.stream().map(row -> "").toArray(String[]::new));
      }
    }
  }

  @Test
  void aSixteenByOneNeedNotBeSplit() {
    ModuleSpec module = ModuleSpec.of("hd44780-16x1").with("split-row", "no");
    Bench bench = Bench.of(module, module, "sim:ft232h@standard");
    try (Hd44780 lcd = bench.open()) {
      lcd.print(6, 0, "middle");
      assertThat(lcd.lines().length()).isEqualTo(80);
    }
    bench.shows("      middle");
  }

  @Test
  void onlyChangedCellsAreSent() {
    Bench bench = Bench.of("hd44780-20x4", "sim:ft232h@standard");
    try (Hd44780 lcd = bench.open()) {
      lcd.show(List.of("speed 1200", "load    37", "", "ok"));
      Traffic before = lcd.traffic();
      lcd.show(List.of("speed 1200", "load    37", "", "ok"));
      assertThat(lcd.traffic().since(before).usbBytes()).isZero();
      lcd.show(List.of("speed 1350", "load    38", "", "ok"));
      assertThat(lcd.traffic().since(before).bytesWritten()).isEqualTo(2 + 3);
      assertThat(lcd.traffic().since(before).roundTrips()).isOne();
    }
    bench.shows("speed 1350", "load    38", "", "ok");
  }

  @ParameterizedTest
  @CsvSource({
    "sim:parport@winamp, 4050",
    "sim:ft232h@standard, 4050",
    "sim:ft232h@lcdproc-ftdi-4bit, 4300",
    "sim:parport@winamp-write-only, 5150"
  })
  void aWholeScreenStaysUnderItsCeiling(String cable, long micros) {
    Bench bench = Bench.of("hd44780-20x4", cable);
    try (Hd44780 lcd = bench.open()) {
      Traffic opening = lcd.traffic();
      assertThat(opening.nanos()).isLessThan(100_000_000);
      lcd.show(Collections.nCopies(4, "x".repeat(20)));
      assertThat(lcd.traffic().since(opening).nanos()).isLessThan(micros * 1000);
      assertThat(lcd.traffic().since(opening).roundTrips()).isLessThanOrEqualTo(1);
    }
  }

  @Test
  void everyCharacterOfTheRomShowsAsItself() {
    Bench bench = Bench.of("hd44780-40x4", "sim:ft232h@standard");
    try (Hd44780 lcd = bench.open()) {
      String all =
          IntStream.range(0, 0x10000)
              .filter(lcd::canShow)
              .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
              .toString();
      assertThat(all).hasSize(96 + 63 + 22 + 5).doesNotContain("\\", "~");
      for (int at = 0; at < all.length(); at += 40) {
        String part = all.substring(at, Math.min(at + 40, all.length()));
        lcd.show(List.of(part));
        String glyphs =
            part.replace('\u00A0', ' ')
                .replace('·', '･')
                .replace('\u00B5', 'μ')
                .replace('\u2126', 'Ω')
                .replace('ﾟ', '°');
        bench.shows(glyphs, "", "", "");
        assertThat(lcd.readText()).isEqualTo(bench.sim().text());
      }
      lcd.show(List.of("ﾊﾟﾝ 180°"));
      assertThat(lcd.readText().get(0)).startsWith("ﾊﾟﾝ 180° ");
    }
  }

  @Test
  void badTextIsRefusedBeforeAnythingIsSent() {
    Bench bench = Bench.of("rc0802a1", "sim:ft232h@standard");
    try (Hd44780 lcd = bench.open()) {
      lcd.show(List.of("kept"));
      Traffic before = lcd.traffic();
      refused(() -> lcd.show(List.of("a", "C:\\~")), "RW1063's ROM A00 has no '\\' (U+005C), '~'");
      refused(() -> lcd.print(0, 0, "\uE000"), "U+E000");
      refused(() -> lcd.print(5, 0, "four"), "needs 9 columns");
      refused(() -> lcd.cursor().moveTo(0, 2), "outside the 8x2");
      refused(() -> lcd.cursor().type("é", Cursor.Entry.RIGHT), "'é'");
      refused(() -> lcd.cursor().type("x".repeat(81), Cursor.Entry.RIGHT), "up to 80");
      refused(() -> lcd.lines().print(38, 1, "abc"), "40x2");
      refused(() -> lcd.lines().print(0, 2, "a"), "40x2");
      refused(() -> lcd.defineGlyph(8, 1), "slots 0 to 7");
      refused(() -> lcd.defineGlyph(0, 1, 32), "row 1 must be 0 to 31");
      refused(() -> lcd.defineGlyph(0, new int[9]), "up to 8 rows");
      refused(() -> lcd.setFont(Hd44780.Font.TALL), "one-line");
      refused(() -> lcd.setBacklight(false), "no backlight line");
      assertThat(lcd.traffic().since(before).usbBytes()).isZero();
      lcd.verify();
    }
    bench.shows("kept", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hd44780-40x4   | 270 kHz | lcdproc-8bit     | has no E2",
        "hd44780-40x4   | 270 kHz | winamp-backlight | has no E2",
        "hd44780-20x3   | 270 kHz | standard         | 1, 2 or 4 rows",
        "hd44780-128x64 | 270 kHz | standard         | in characters",
        "hd44780-16x2   | 540 kHz | standard         | up to 350 kHz",
        "rw1063-16x2    | 1 MHz   | standard         | up to 700 kHz",
        "bg320240f      | 8 MHz   | standard         | graphic controller"
      })
  void whatTheChipCannotDoIsRefusedBeforeTheDeviceOpens(
      String module, String oscillator, String wiring, String reason) {
    ModuleSpec believed = ModuleSpec.of(module).with("oscillator", oscillator);
    Bench bench = Bench.of(believed, ModuleSpec.of("rc0802a1"), "sim:parport@" + wiring);
    refused(bench::open, reason);
    assertThat(bench.sim().portAccesses()).isZero();
  }

  @Test
  void aWriteOnlyCableCannotVerifyAndAClosedDisplayCannotBeUsed() {
    Bench bench = Bench.of("rc0802a1", "sim:parport@lcd4linux-8bit");
    Hd44780 lcd = bench.open();
    refused(lcd::verify, "R/W is not wired");
    refused(lcd::readText, "R/W is not wired");
    Cursor cursor = lcd.cursor();
    lcd.close();
    assertThatThrownBy(() -> cursor.moveBy(1)).isInstanceOf(IllegalStateException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sim:parport               | parport | DB4-7 = 6-9; E = 1; R/W = 14; RS = 16       | 0",
        "sim:ft232h                | ft232h  | DB0-7 = AC0-7; E = AD0; R/W = AD6; RS = AD4 | 1",
        "sim:ft232h,fault=no-clock | ft232h  | DB0-7 = AC0-7; E = AD0; R/W = AD6; RS = AD4 | 2"
      })
  void aCableFromAFileWorks(
      String device, String link, String wires, int notices, @TempDir Path folder)
      throws IOException {
    Bench bench = Bench.of("rc0802a1", device + "@" + wiringFile(folder, link, wires));
    try (Hd44780 lcd = bench.open()) {
      lcd.show(List.of("my own", "cable"));
      lcd.verify();
    }
    bench.showsDespiteViolations("my own", "cable");
    assertThat(bench.sim().violations()).isEmpty();
    assertThat(bench.notices()).hasSize(notices);
  }

  private static Path wiringFile(Path folder, String link, String wires) throws IOException {
    return Files.writeString(
        folder.resolve("own.wiring"),
        "format = 1\n[" + link + " character]\n" + wires.replace(';', '\n'));
  }

  private static void refused(Runnable call, String reason) {
    assertThatThrownBy(call::run).isInstanceOf(InputException.class).hasMessageContaining(reason);
  }
}
