package org.lcdbus.e2e.hd44780;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.check.Verdict;
import org.lcdbus.display.RawCodes;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Glyph;
import org.lcdbus.hd44780.Hd44780;
import org.lcdbus.module.ModuleSpec;

/** Modules with other row addresses, or another ROM. */
class Hd44780VariantsTest {
  private static final ModuleSpec FOUR_LINES =
      ModuleSpec.of("hd44780-20x4").with("row-addresses", "00h, 20h, 40h, 60h");
  private static final String[] ROWS = {
    "abcdefghijklmnopqrst", "ABCDEFGHIJKLMNOPQRST", "01234567890123456789", "last"
  };

  static Stream<String> cables() {
    return Stream.concat(Bench.EACH_KIND.stream(), Stream.of("sim:ft232h@lcdproc-ftdi-4bit"))
        .flatMap(
            cable -> Stream.of(1, 2, 3).map(seed -> cable.replace("@", ",seed=" + seed + "@")));
  }

  @ParameterizedTest
  @MethodSource("cables")
  void fourLinesAreSelectedFromAnyState(String cable) {
    Bench bench = Bench.of(FOUR_LINES, FOUR_LINES, cable);
    try (Hd44780 lcd = bench.open()) {
      lcd.show(List.of(ROWS));
      bench.shows(ROWS);
      if (lcd.canRead()) {
        BitmapFont font = BitmapFont.of("dot", Map.of(0x2022, Glyph.of("#")));
        assertThat(lcd.flash(CgramImage.of(FOUR_LINES, font)).verdict()).isEqualTo(Verdict.PASS);
        lcd.verify();
      }
      lcd.lines().shift(1);
      bench.shows(
          "bcdefghijklmnopqrsta",
          "BCDEFGHIJKLMNOPQRSTA",
          "12345678901234567890",
          "ast                l");
    }
  }

  @Test
  void theModelShowsFourLinesOnlyIfTheyAreSelected() {
    Bench bench = Bench.of(ModuleSpec.of("hd44780-20x4"), FOUR_LINES, "sim:parport@lcdproc-4bit");
    try (Hd44780 lcd = bench.open()) {
      lcd.show(List.of(ROWS));
      assertThat(bench.sim().text().get(2)).isNotEqualTo(ROWS[2]);
    }
  }

  @ParameterizedTest
  @CsvSource({"16x4, 00h 40h 14h 54h, 2, 20", "16x2, 40h 08h, 1, 8", "40x4, 40h 0 0 40h, 0, 40"})
  void rowsLieWhereTheFileSays(String size, String addresses, int row, int cell) {
    ModuleSpec module = ModuleSpec.of("hd44780-" + size).with("row-addresses", addresses);
    Bench bench = Bench.of(module, module, "sim:ft232h@standard");
    try (Hd44780 lcd = bench.open()) {
      lcd.print(0, row, "X");
      assertThat(bench.sim().text().get(row)).startsWith("X");
      assertThat(bench.sim().ram()[cell]).isEqualTo((byte) 'X');
    }
  }

  /** The two tables come from different sources, which name a few symbols differently. */
  @Test
  void engineAndModelAgreeOnRomA02() {
    ModuleSpec module = ModuleSpec.of("hd44780-16x2").with("rom", "a02");
    Bench bench = Bench.of(module, module, "sim:ft232h@standard");
    StringBuilder differing = new StringBuilder();
    try (Hd44780 lcd = bench.open()) {
      for (int code = 0x10; code <= 0xFF; code++) {
        lcd.print(0, 0, RawCodes.of(code));
        int named = lcd.readText().get(0).codePointAt(0);
        if (named != bench.sim().text().get(0).codePointAt(0)) {
          differing.appendCodePoint(named);
        }
      }
      lcd.show(List.of("ПРИВЕТ \\~ 5°", "Größe"));
      bench.shows("ПPИBET \\~ 5°", "Größe");
    }
    assertThat(differing).hasToString("⏫⏬Γ♬🔔♥∩«\uFFFD\uFFFDμ»ø");
  }
}
