package org.lcdbus.e2e.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdbus.e2e.font.TestFonts.assertDrawn;
import static org.lcdbus.e2e.font.TestFonts.noise;
import static org.lcdbus.e2e.font.TestFonts.text;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Verdict;
import org.lcdbus.e2e.Rig;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Glyph;
import org.lcdbus.hd44780.Hd44780;
import org.lcdbus.wiring.Wiring;

class Hd44780FlashTest {
  private static final int PITCH_X = 6;
  private static final int PITCH_Y = 9;

  @ParameterizedTest
  @CsvSource({
    "rc0802a1, sim:ft232h, standard, 8, 8, PASS",
    "hd44780-40x4, sim:parport, winamp, 8, 8, PASS",
    "rw1063-20x1, sim:ft232h, lcdproc-ftdi-4bit, 4, 11, PASS",
    "hd44780-16x2, sim:parport, lcdproc-4bit, 8, 8, UNVERIFIED"
  })
  void everyGlyphReachesTheGlass(
      String module, String device, String wiring, int count, int height, Verdict verdict) {
    Rig rig = Rig.of(module, device);
    try (Hd44780 lcd = Hd44780.open(rig.connection().withWiring(Wiring.of(wiring)))) {
      FlashReport report = lcd.flash(noise(count, 5, height));
      assertThat(report.verdict()).isEqualTo(verdict);
      int row = lcd.rows() - 1;
      for (int i = 0; i < count; i++) {
        lcd.print(i, row, text(i));
        assertDrawn(rig.sim().glass(), i * PITCH_X, row * PITCH_Y, report.image(), i);
      }
      if (lcd.canRead()) {
        lcd.verify();
        assertThat(lcd.readText().get(row)).startsWith(text(0, 1, 2, 3));
      }
    }
    assertThat(rig.sim().violations()).isEmpty();
  }

  @Test
  void aBusThatOnlyEchoesFailsEvenForABlankGlyph() {
    Rig rig = Rig.of("hd44780-16x2", "sim:ft232h,fault=no-module");
    try (Hd44780 lcd = Hd44780.open(rig.connection().withProbe(false))) {
      FlashReport report = lcd.flash(BitmapFont.of("blank", Map.of(0x2007, Glyph.of("."))));
      assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
      assertThat(report.failure().orElseThrow().diagnosis()).contains("nothing answers");
      assertThat(lcd.canShow(0x2007)).isFalse();
    }
  }
}
