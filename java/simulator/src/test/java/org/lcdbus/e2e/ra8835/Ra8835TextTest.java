package org.lcdbus.e2e.ra8835;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.lcdbus.Lcd;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.ra8835.Layout;
import org.lcdbus.ra8835.Ra8835;
import org.lcdbus.ra8835.Screen;

class Ra8835TextTest {

  @Test
  void everyRomCharacterIsReachedByItsUnicodeValue() {
    Rig rig = Rig.of("sed1335-640x16", "sim:ft232h");
    try (TextDisplay lcd = Lcd.text(rig.connection())) {
      int[] all = IntStream.range(0, 0x10000).filter(c -> c != 'ﾟ' && lcd.canShow(c)).toArray();
      assertThat(all).hasSize(159); // code A0h is a second space
      List<String> rows = List.of(new String(all, 0, 80), new String(all, 80, 79) + " ");
      lcd.show(rows);
      assertThat(rig.sim().text()).isEqualTo(rows);
      lcd.print(0, 0, "ﾊﾟ 5ﾟ");
      assertThat(rig.sim().text().get(0)).startsWith("ﾊﾟ 5°");
    }
  }

  @Test
  void onlyChangedCellsAreSentAndBadTextIsNot() {
    try (Bench bench = Bench.of("64x16", "sim:parport")) {
      Ra8835 lcd = bench.lcd;
      lcd.show(List.of("21.5 C"));
      assertThat(bench.bytesWrittenBy(() -> lcd.show(List.of("21.5 C")))).isZero();
      assertThat(bench.bytesWrittenBy(() -> lcd.show(List.of("21.6 C")))).isEqualTo(5 + 3);
      bench.assertRefused(() -> lcd.print(0, 0, "a\\é~"), "RA8835's ROM", "U+005C", "é", "U+007E");
      bench.assertRefused(() -> lcd.print(7, 0, "ab"), "9 columns");
      assertThat(bench.text()).containsExactly("21.6 C", "");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "8, 8, 8, 4",
    "8, 16, 8, 2",
    "6, 8, 11, 4",
    "6, 10, 11, 3",
    "10, 9, 7, 4",
    "16, 16, 4, 2"
  })
  void cellsOfOtherSizesSpaceTheTextAndLeaveThePictureWhole(
      int width, int height, int columns, int rows) {
    try (Bench bench = Bench.of("70x37", "sim:ft232h")) {
      Ra8835 lcd = bench.lcd;
      lcd.arrange(Layout.textOverPicture().withCell(width, height));
      assertThat(List.of(lcd.columns(), lcd.rows())).containsExactly(columns, rows);
      for (int row = 0; row < rows; row++) {
        lcd.print(0, row, "L".repeat(columns));
      }
      Frame noise = bench.noise(1);
      lcd.show(noise);
      bench.assertGlass(
          (x, y) -> {
            boolean inGlyph =
                x / width < columns && y / height < rows && x % width < 5 && y % height < 7;
            return noise.get(x, y) || (inGlyph && (x % width == 0 || y % height == 6));
          });
      assertThat(lcd.readBack()).isEqualTo(noise);
      lcd.verify();
    }
  }

  @Test
  void theModulesFontWidthIsTheFirstCellWidth() {
    try (Bench bench =
        Bench.of(Rig.of(Bench.module("64x8").with("font-width", "6"), "sim:parport"))) {
      bench.lcd.show(List.of("0123456789"));
      assertThat(bench.text()).containsExactly("0123456789");
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void topLineCorrectionGivesInverseTextAMargin(String device) {
    try (Bench bench = Bench.of("64x16", device)) {
      Ra8835 lcd = bench.lcd;
      lcd.print(1, 0, "L");
      lcd.show(bench.draw((x, y) -> x >= 7 && x < 14 && y < 9));
      lcd.screen().setMix(Screen.Mix.XOR);
      lcd.screen().setTopLineCorrection(true);
      lcd.screen().setAcDrive(Screen.AcDrive.SIXTEEN_LINES);
      bench.assertCorner(
          """
          .......#######.
          .......#.#####.
          .......#.#####.
          .......#.#####.
          .......#.#####.
          .......#.#####.
          .......#.#####.
          .......#.....#.
          .......#######.
          ...............
          """);
    }
  }
}
