package org.lcdbus.e2e.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcdbus.e2e.font.TestFonts.assertDrawn;
import static org.lcdbus.e2e.font.TestFonts.noise;
import static org.lcdbus.e2e.font.TestFonts.text;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Verdict;
import org.lcdbus.e2e.Rig;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Glyph;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8863.Ra8863;
import org.lcdbus.sim.internal.workload.Workload;

class Ra8863FlashTest {
  private static final ModuleSpec MODULE = ModuleSpec.of("ra8863-240x128");

  @ParameterizedTest
  @CsvSource({
    "5, 128, sim:ft232h",
    "6, 200, sim:parport",
    "7, 256, sim:ft232h",
    "8, 128, sim:parport",
    "8, 256, sim:ft232h"
  })
  void everyGlyphReachesTheGlassAtEachFontWidth(int width, int count, String device) {
    Rig rig = Rig.of(ModuleSpec.of("t6963c-160x64").with("font-width", "" + width), device);
    try (Ra8863 lcd = Ra8863.open(rig.connection())) {
      FlashReport report = lcd.flash(noise(count, width, 8));
      assertThat(report.verdict()).isEqualTo(Verdict.PASS);
      assertThat(report.retried()).isEmpty();
      assertThat(rig.sim().glass().toBytes()).containsOnly(0);
      for (int first = count - 8; first >= 0; first -= 8) {
        lcd.show(List.of(text(IntStream.range(first, first + 8).toArray())));
        Frame glass = rig.sim().glass();
        for (int i = 0; i < 8; i++) {
          assertDrawn(glass, i * width, 0, report.image(), first + i);
        }
        assertThat(glass.toAscii(0, 8, 160, 56)).doesNotContain("#");
      }
      lcd.verify();
    }
    assertThat(rig.sim().violations()).isEmpty();
  }

  @Test
  void code80hIs400hIntoTheCgRamAsInTheSheetsExample() {
    Rig rig = Rig.of(MODULE, "sim:ft232h");
    try (Ra8863 lcd = Ra8863.open(rig.connection())) {
      CgramImage image = lcd.flash(noise(1, 8, 8)).image();
      assertThat(image.slots().get(0).codes()).containsExactly(0x80);
      assertThat(Arrays.copyOfRange(rig.sim().ram(), 0x1C00, 0x1C08)).isEqualTo(image.toBytes());
    }
  }

  @Test
  void allCodesAreWrittenAndVerifiedIn40Milliseconds() {
    Rig rig = Rig.of(MODULE, "sim:ft232h");
    try (Ra8863 lcd = Ra8863.open(rig.connection())) {
      long before = rig.sim().nanos();
      FlashReport report = lcd.flash(noise(256, 8, 8));
      assertThat(report.duration().toNanos()).isEqualTo(rig.sim().nanos() - before);
      assertThat(report.duration()).isLessThan(Duration.ofMillis(40));
      assertThatThrownBy(() -> lcd.print(0, 0, "A")).hasMessageContaining("replaces the ROM");
    }
  }

  @Test
  void aNewFontBlanksTheOldOnesCellsAndComesBeforeTheRom() {
    Rig rig = Rig.of(MODULE, "sim:ft232h");
    try (Ra8863 lcd = Ra8863.open(rig.connection())) {
      lcd.flash(noise(256, 8, 8));
      lcd.print(0, 0, text(1));
      lcd.flash(noise(2, 8, 8));
      lcd.print(1, 0, "x" + text(1) + "y");
      lcd.flash(BitmapFont.of("bar", Map.of((int) 'x', Glyph.of("###"))));
      lcd.print(4, 0, "x");
      assertThat(rig.sim().text().get(0)).startsWith(" x y\uE080 ");
      assertThat(lcd.canShow(TestFonts.FIRST)).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {128, 256})
  void scrollingNeverReachesTheGlyphs(int count) {
    Rig rig = Rig.of(MODULE, "sim:ft232h");
    List<Frame> log = Workload.LOG.frames(240, 128, 20);
    try (Ra8863 lcd = Ra8863.open(rig.connection())) {
      rig.showAll(lcd, log.subList(0, 7));
      byte[] bytes = lcd.flash(noise(count, 8, 8)).image().toBytes();
      assertThat(rig.sim().glass()).isEqualTo(log.get(6));
      rig.showAll(lcd, log.subList(7, 20));
      assertThat(lcd.ram().read(lcd.ram().size() - bytes.length, bytes.length)).isEqualTo(bytes);
    }
  }

  @Test
  void bothHalvesOfADualScanGlassGetTheGlyphs() {
    Rig rig = Rig.of(ModuleSpec.of("ra8863-64x64").with("dual-scan", "yes"), "sim:ft232h");
    try (Ra8863 lcd = Ra8863.open(rig.connection())) {
      CgramImage image = lcd.flash(noise(3, 8, 8)).image();
      lcd.print(0, 7, text(2));
      assertDrawn(rig.sim().glass(), 0, 56, image, 2);
    }
  }

  @Test
  void whatDoesNotFitIsRefusedBeforeAnythingIsSent() {
    Rig rig = Rig.of(ModuleSpec.of("ra8863-160x64").with("ram", "2 KiB"), "sim:ft232h");
    try (Ra8863 lcd = Ra8863.open(rig.connection())) {
      long before = rig.sim().usbBytes();
      assertThatThrownBy(() -> lcd.flash(noise(1, 8, 8))).hasMessageContaining("no room");
      assertThatThrownBy(() -> lcd.flash(CgramImage.of(MODULE, noise(1, 8, 8))))
          .hasMessageContaining("laid out for ra8863-240x128");
      assertThat(rig.sim().usbBytes()).isEqualTo(before);
    }
  }
}
