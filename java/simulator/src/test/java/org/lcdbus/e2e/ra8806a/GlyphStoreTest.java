package org.lcdbus.e2e.ra8806a;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcdbus.e2e.font.TestFonts.assertDrawn;
import static org.lcdbus.e2e.font.TestFonts.noise;
import static org.lcdbus.e2e.font.TestFonts.text;
import static org.lcdbus.ra8806a.Layers.Layer.PICTURE;
import static org.lcdbus.ra8806a.Layers.Layer.TEXT;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcdbus.bus.Bus;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.cgram.Store;
import org.lcdbus.check.Verdict;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.frame.Frame;
import org.lcdbus.frame.GreyFrame;
import org.lcdbus.ra8806a.Cursor;
import org.lcdbus.ra8806a.Layers;
import org.lcdbus.ra8806a.Screen;
import org.lcdbus.ra8806a.Window;
import org.lcdbus.sim.internal.workload.Workload;

/** The glyph stores beside pictures, layers and faults. */
class GlyphStoreTest {
  private static final Window CORNER = new Window(0, 0, 16, 16);

  @ParameterizedTest
  @EnumSource
  void theGlassSurvivesEachStoreInAnyMix(Layers.Mix mix) {
    try (Bench bench = new Bench("100x40", "sim:ft232h")) {
      bench.lcd.show(Bench.noise(100, 40, 1));
      bench.lcd.layers().show(TEXT, Bench.noise(100, 40, 2));
      bench.lcd.layers().setMix(mix);
      bench.lcd.screen().setNoFlicker(true);
      Frame glass = bench.sim.glass();
      for (int count : new int[] {32, 41, 33, 1}) {
        assertThat(bench.lcd.flash(noise(count, 8, 16)).verdict()).isEqualTo(Verdict.PASS);
        bench.lcd.verify();
        assertThat(bench.sim.glass()).isEqualTo(glass);
      }
    }
  }

  @Test
  void textAndCursorMoveToThePictureLayerAndBack() {
    try (Bench bench = new Bench("64x32", "sim:parport")) {
      bench.lcd.layers().fill(PICTURE, new Window(0, 16, 32, 16), 0xAA);
      Frame picture = bench.lcd.readBack();
      bench.lcd.print(0, 0, "中 a");
      bench.lcd.cursor().moveTo(6, 1);
      bench.lcd.cursor().setVisibility(Cursor.Visibility.STEADY);
      Frame glass = bench.sim.glass();
      for (int count : new int[] {33, 1}) {
        bench.lcd.flash(noise(count, 8, 16));
        bench.lcd.verify();
        assertThat(bench.sim.glass()).isEqualTo(glass);
        assertThat(bench.text()).containsExactly("中 a", "");
        bench.lcd.print(5, 0, count > 1 ? text(32) : " ");
      }
      assertThat(bench.lcd.readBack()).isEqualTo(picture);
      bench.lcd.show(List.of());
      bench.lcd.cursor().setVisibility(Cursor.Visibility.HIDDEN);
      assertThat(bench.sim.glass()).isEqualTo(picture);
    }
  }

  @Test
  void whatNeedsTwoLayersWaitsForAFontInCgram() {
    try (Bench bench = new Bench("32x16", "sim:ft232h")) {
      Layers layers = bench.lcd.layers();
      List<Runnable> calls =
          List.of(
              () -> layers.setMix(Layers.Mix.XOR),
              () -> layers.show(TEXT, new Frame(32, 16)),
              () -> layers.draw(TEXT, 0, 0, new Frame(8, 8)),
              () -> layers.fill(TEXT, CORNER, 0xFF),
              () -> layers.readBack(TEXT),
              () -> bench.lcd.show(new GreyFrame(32, 16)));
      bench.lcd.flash(noise(33, 8, 16));
      calls.forEach(call -> bench.assertRefused(call, "glyphs take the RA8806A's second"));
      bench.lcd.flash(noise(32, 8, 16));
      calls.forEach(Runnable::run);
      bench.lcd.verify();
    }
  }

  @Test
  void besideAGreyPictureOnlyCgramIsFlashed() {
    try (Bench bench = new Bench("32x16", "sim:ft232h")) {
      bench.lcd.flash(noise(1, 8, 16));
      bench.lcd.print(0, 0, text(0));
      byte[] levels = new byte[8 * 16];
      new Random(1).nextBytes(levels);
      GreyFrame grey = new GreyFrame(32, 16);
      grey.load(levels);
      bench.lcd.show(grey);
      int[] shown = bench.sim.image().getRGB(0, 0, 32, 16, null, 0, 32);

      bench.assertRefused(() -> bench.lcd.flash(noise(33, 8, 16)), "a grey picture takes both");
      FlashReport report = bench.lcd.flash(noise(5, 8, 16));
      assertThat(report.verdict()).isEqualTo(Verdict.PASS);
      bench.lcd.verify();
      assertThat(bench.sim.image().getRGB(0, 0, 32, 16, null, 0, 32)).isEqualTo(shown);
      bench.lcd.clear();
      bench.lcd.print(0, 0, text(4));
      assertDrawn(bench.sim.glass(), 0, 0, report.image(), 4);
    }
  }

  @Test
  void picturesFillsAndScrollingLeaveTheGlyphsAlone() {
    try (Bench bench = new Bench("96x48", "sim:ft232h")) {
      CgramImage image = bench.lcd.flash(noise(600, 8, 16)).image();
      for (Workload workload : Workload.values()) {
        bench.lcd.print(0, 0, text(1));
        bench.rig.showAll(bench.lcd, workload.frames(96, 48, 3));
      }
      bench.lcd.layers().fill(PICTURE, new Window(0, 0, 96, 48), 0xFF);
      bench.lcd.clear();
      bench.lcd.screen().scroll(CORNER, Screen.Direction.UP, Duration.ofMillis(20));
      bench.sim.advance(Duration.ofMillis(200));
      bench.assertGlass((x, y) -> false);
      assertThat(Arrays.copyOfRange(bench.sim.ram(), 9600, 19_200)).isEqualTo(image.toBytes());
    }
  }

  @ParameterizedTest
  @CsvSource({"CGRAM, 0x30, 4B00h", "LAYER, 0x12, 2580h"})
  void verifyFindsALostGlyphAndTheNextCallWritesItAgain(Store store, int mamr, String address) {
    try (Bench bench = new Bench("32x16", "sim:ft232h")) {
      CgramImage image = CgramImage.of(bench.lcd.module(), noise(2, 8, 16), store);
      bench.lcd.flash(image);
      meddle(bench, 0x12, mamr, 0x60, 0, 0x70, 0, 0xB0, 0);
      assertThatThrownBy(bench.lcd::verify)
          .isInstanceOf(CheckException.class)
          .hasMessageContainingAll("its glyphs", address);
      bench.lcd.print(0, 0, text(0));
      assertDrawn(bench.sim.glass(), 0, 0, image, 0);
      bench.lcd.verify();
    }
  }

  @Test
  void verifyComparesADrawnGlyphDotForDot() {
    try (Bench bench = new Bench("32x16", "sim:ft232h")) {
      bench.lcd.flash(noise(1, 16, 16));
      meddle(bench, 0x10, 0x10); // bold
      bench.lcd.print(1, 0, text(0));
      assertThatThrownBy(bench.lcd::verify)
          .hasMessageContaining("column 1, row 0 differs from its flashed glyph");
    }
  }

  /**
   * 80h in WCCR stops the cursor, which spoils the bytes. 10h is bold, which spoils the drawing.
   */
  @ParameterizedTest
  @CsvSource({"CGRAM, 0x80", "CGRAM, 0x10", "LAYER, 0x80", "LAYER, 0x10"})
  void wrongBytesOrAWrongDrawingAreRetriedOnAChipSetUpAgain(Store store, int wccr) {
    try (Bench bench = new Bench("32x16", "sim:ft232h")) {
      meddle(bench, 0x10, wccr);
      FlashReport report =
          bench.lcd.flash(CgramImage.of(bench.lcd.module(), noise(3, 8, 16), store));
      assertThat(report.verdict()).isEqualTo(Verdict.PASS);
      assertThat(report.retried()).isPresent();
      bench.lcd.print(0, 0, text(2));
      assertDrawn(bench.sim.glass(), 0, 0, report.image(), 2);
    }
  }

  @ParameterizedTest
  @CsvSource({"CGRAM, 4B1F", "LAYER, 27D9"})
  void aStuckBitFailsWithItsAddress(Store store, String address) {
    try (Bench bench = new Bench("32x16", "sim:ft232h")) {
      bench.sim.inject("cell-" + address.toLowerCase(Locale.ROOT) + "-low");
      FlashReport report =
          bench.lcd.flash(CgramImage.of(bench.lcd.module(), noise(3, 8, 16), store));
      assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
      assertThat(report.failure().orElseThrow().toString()).contains(address + "h");
      bench.assertRefused(() -> bench.lcd.print(0, 0, text(0)), "U+1400");
    }
  }

  @Test
  void aFlashThatBreaksOffLeavesTheDisplayUsable() {
    try (Bench bench = new Bench("32x16", "sim:ft232h")) {
      bench.lcd.flash(noise(33, 8, 16));
      bench.lcd.show(Bench.noise(32, 16, 1));
      bench.sim.inject("stays-busy");
      assertThatThrownBy(() -> bench.lcd.flash(noise(80, 8, 16)))
          .isInstanceOf(DeviceException.class);
      bench.sim.mend();
      bench.lcd.show(Bench.noise(32, 16, 2));
      assertThat(bench.sim.glass()).isEqualTo(Bench.noise(32, 16, 2));
      assertThat(bench.lcd.canShow(text(0).codePointAt(0))).isFalse();
    }
  }

  /** Writes registers without the engine's knowledge, as noise on the cable might. */
  private static void meddle(Bench bench, int... registersAndValues) {
    Bus bus = Session.of(bench.lcd).bus();
    for (int i = 0; i < registersAndValues.length; i++) {
      bus.write(i % 2 == 0, registersAndValues[i]);
    }
    bus.flush();
  }
}
