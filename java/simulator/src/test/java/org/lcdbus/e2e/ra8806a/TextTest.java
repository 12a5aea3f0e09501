package org.lcdbus.e2e.ra8806a;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcdbus.e2e.ra8806a.Bench.noise;
import static org.lcdbus.ra8806a.Layers.Layer.TEXT;
import static org.lcdbus.ra8806a.TextStyle.PLAIN;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.Lcd;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.ra8806a.Layers;
import org.lcdbus.ra8806a.TextStyle;
import org.lcdbus.ra8806a.Window;

class TextTest {
  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void anyMixOfScriptsIsDrawnOverThePicture(String device) {
    try (Bench bench = new Bench("96x32", device)) {
      List<String> rows = List.of("éłĝā 中ß文~", "世界 ŧ°Ř");
      bench.lcd.show(rows);
      assertThat(bench.text()).isEqualTo(rows);
      Frame letters = bench.sim.glass();
      Frame picture = noise(96, 32, 1);
      bench.lcd.show(picture);
      bench.assertGlass((x, y) -> letters.get(x, y) || picture.get(x, y));

      bench.lcd.print(1, 1, "x");
      assertThat(bench.text().get(1)).isEqualTo(" x界 ŧ°Ř");
      bench.lcd.verify();
      bench.lcd.show(List.of());
      bench.assertGlass(picture::get);
    }
  }

  @Test
  void everyLatinCharacterComesOutAsItself() {
    try (Bench bench = new Bench("320x160", "sim:ft232h")) {
      StringBuilder all = new StringBuilder();
      for (int c = '!'; c < 0x180; c++) {
        if (bench.lcd.canShow(c)) {
          all.appendCodePoint(c);
        }
      }
      assertThat(all.length()).isEqualTo(299); // those below U+0180 in the four parts
      bench.lcd.layers().write(new Window(0, 0, 320, 160), all.toString(), PLAIN);
      assertThat(String.join("", bench.text())).isEqualTo(all.toString());

      Frame glass = bench.sim.glass();
      Map<String, String> byShape = new HashMap<>();
      for (int i = 0; i < all.length(); i++) {
        String shape = glass.toAscii(i % 40 * 8, i / 40 * 16, 8, 16);
        byShape.merge(shape, all.substring(i, i + 1), String::concat);
      }
      assertThat(byShape.values().stream().filter(alike -> alike.length() > 1))
          .containsExactlyInAnyOrder("-\u00AD", "ÐĐ");
    }
  }

  @ParameterizedTest
  @CsvSource({"big5, 漢語, 汉, U+6C49", "gb, 汉语あ, 漢, U+6F22", "big5, Ω, あ, U+3042"})
  void theRomDecidesWhichChineseThereIs(String rom, String has, String lacks, String number) {
    Rig rig = Rig.of(Bench.module("64x16").with("rom", rom), "sim:parport");
    try (TextDisplay lcd = Lcd.text(rig.connection())) {
      lcd.print(0, 0, has);
      assertThatThrownBy(() -> lcd.print(0, 0, lacks)).hasMessageContaining(number);
      assertThat(rig.sim().text().get(0).strip()).isEqualTo(has);
    }
    assertThat(rig.sim().violations()).isEmpty();
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void stylesChangeTheGlyphsPixels(String device) {
    try (Bench bench = new Bench("96x64", device)) {
      Frame plain = write(bench, "F中", PLAIN);
      write(bench, "F中", PLAIN.inverse());
      bench.assertGlass((x, y) -> x < 24 && y < 16 && !plain.get(x, y));
      write(bench, "F中", PLAIN.enlarged(4, 3));
      bench.assertGlass((x, y) -> plain.get(x / 4, y / 3));
      write(bench, "F中", PLAIN.rotated().enlarged(2, 1));
      bench.assertGlass((x, y) -> x < 64 && plain.get(y / 2, x));
      write(bench, "F中", PLAIN.aligned());
      bench.assertGlass((x, y) -> x < 8 ? plain.get(x, y) : x >= 16 && plain.get(x - 8, y));
      write(bench, "F", PLAIN.bold());
      bench.assertGlass((x, y) -> x < 8 && (plain.get(x, y) || (x > 0 && plain.get(x - 1, y))));

      write(bench, "F", PLAIN.inverse().rotated());
      bench.lcd.show(List.of());
      bench.rig.showAll(bench.lcd, List.of(noise(96, 64, 1)));
    }
  }

  private static Frame write(Bench bench, String text, TextStyle style) {
    bench.lcd.clear();
    bench.lcd.layers().write(new Window(0, 0, 96, 64), text, style);
    return bench.sim.glass();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 8})
  void linesWrapInTheirWindowWithTheGapAsked(int gap) {
    try (Bench bench = new Bench("48x72", "sim:ft232h")) {
      TextStyle style = PLAIN.inverse().withLineGap(gap);
      bench.lcd.layers().write(new Window(8, 3, 24, 64), "    \n  ", style);
      int[] widths = {24, 8, 16, 0, 0};
      bench.assertGlass(
          (x, y) ->
              y >= 3
                  && (y - 3) % (16 + gap) < 16
                  && x >= 8
                  && x < 8 + widths[(y - 3) / (16 + gap)]);
    }
  }

  @Test
  void alignmentSurvivesAChangeOfBlock() {
    try (Bench bench = new Bench("96x16", "sim:ft232h")) {
      bench.lcd.layers().write(new Window(8, 0, 88, 16), "é中ał文", PLAIN.aligned());
      assertThat(bench.text()).containsExactly(" é 中ał文");
    }
  }

  @Test
  void cellsAndStyledTextShareTheLayer() {
    try (Bench bench = new Bench("36x20", "sim:parport")) {
      bench.lcd.layers().fill(TEXT, new Window(0, 0, 36, 20), 0xFF);
      bench.lcd.print(1, 0, " ");
      bench.assertGlass((x, y) -> x / 8 != 1 || y >= 16);
      bench.lcd.layers().write(new Window(8, 2, 8, 16), " ", PLAIN.inverse());
      bench.lcd.print(3, 0, " ");
      bench.assertGlass((x, y) -> !(x / 8 == 1 && y < 2) && !(x / 8 == 3 && y < 16));
      bench.lcd.verify();
      bench.lcd.show(List.of(""));
      bench.assertGlass((x, y) -> false);
      bench.lcd.verify();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h", "sim:parport"})
  void onAWidePanelTextCrossesTheJoinAndReplacesThePicture(String device) {
    try (Bench bench = new Bench("336x16", device)) {
      Frame picture = noise(336, 16, 1);
      bench.lcd.show(picture);
      bench.lcd.print(20, 0, "  ");
      bench.assertGlass((x, y) -> picture.get(x, y) && (x < 160 || x >= 176));
      bench.lcd.verify();
      bench.rig.showAll(bench.lcd, List.of(picture));

      String row = "a".repeat(19) + "中文z";
      bench.lcd.show(List.of(row));
      assertThat(bench.text()).containsExactly(row);
      bench.assertRefused(() -> bench.lcd.print(20, 0, "中"), "columns 20 and 21");
      bench.assertRefused(
          () -> bench.lcd.layers().write(new Window(160, 0, 16, 16), "a", PLAIN), "crosses");
    }
  }

  @Test
  void aTallPanelHasRowsInBothHalves() {
    try (Bench bench = new Bench("32x480", "sim:ft232h")) {
      assertThat(bench.lcd.rows()).isEqualTo(30);
      bench.lcd.print(0, 14, "up");
      bench.lcd.print(1, 15, "low");
      assertThat(bench.text().subList(14, 16)).containsExactly("up", " low");
      bench.lcd.verify();
    }
  }

  @Test
  void textThatCannotBeDrawnIsRefused() {
    try (Bench bench = new Bench("32x32", "sim:parport")) {
      Layers layers = bench.lcd.layers();
      Window all = new Window(0, 0, 32, 32);
      bench.assertRefused(() -> layers.write(all, "123456789", PLAIN), "line 3");
      bench.assertRefused(() -> layers.write(all, "中", PLAIN.enlarged(3, 1)), "line 1");
      bench.assertRefused(() -> layers.write(all, "ok\n☃", PLAIN), "U+2603");
      bench.assertRefused(() -> layers.write(all, "a", PLAIN.rotated().withLineGap(2)), "0 or 8");
      bench.assertRefused(() -> layers.write(all, "a", PLAIN.enlarged(5, 1)), "1 to 4");
    }
  }
}
