package org.lcdbus.e2e.ra8835;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcdbus.e2e.font.TestFonts.FIRST;
import static org.lcdbus.e2e.font.TestFonts.noise;
import static org.lcdbus.e2e.font.TestFonts.text;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.BusTiming;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.cgram.Store;
import org.lcdbus.check.Verdict;
import org.lcdbus.e2e.Rig;
import org.lcdbus.error.CheckException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Glyph;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8835.Cursor;
import org.lcdbus.ra8835.Layout;
import org.lcdbus.ra8835.Ra8835;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.internal.workload.Workload;

class Ra8835GlyphsTest {
  private static Bench open(String size, int kibibytes, String device) {
    return Bench.of(Rig.of(Bench.module(size).with("ram", kibibytes + " KiB"), device));
  }

  private static String run(int from, int to) {
    return text(IntStream.range(from, to).toArray());
  }

  /** The font's own dots for rows of text, in cells of a size. */
  private static BiPredicate<Integer, Integer> dots(
      BitmapFont font, int width, int height, String... rows) {
    return (x, y) -> {
      String row = y / height < rows.length ? rows[y / height] : "";
      return x / width < row.length()
          && font.glyph(row.charAt(x / width))
              .filter(g -> x % width < g.width() && y % height < g.height())
              .filter(g -> g.get(x % width, y % height))
              .isPresent();
    };
  }

  private static void assertRam(Bench bench, int address, byte[] bytes) {
    assertThat(Arrays.copyOfRange(bench.rig.sim().ram(), address, address + bytes.length))
        .isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "64, 8, 32, CGRAM, sim:ft232h",
    "64, 16, 32, CGRAM, sim:parport",
    "200, 8, 32, BANKS, sim:parport",
    "320, 16, 64, BANKS, sim:ft232h",
    "200, 16, 64, WHOLE, sim:ft232h",
    "256, 8, 64, WHOLE, sim:parport",
    "256, 16, 64, WHOLE, sim:ft232h"
  })
  void everyGlyphReachesTheGlass(int count, int height, int ram, Store store, String device) {
    try (Bench bench = open("132x36", ram, device)) {
      Ra8835 lcd = bench.lcd;
      BitmapFont font = noise(count, 8, height);
      lcd.cursor().setVisibility(Cursor.Visibility.ON); // which would put MREAD two bytes out
      FlashReport report = lcd.flash(font);
      lcd.cursor().setVisibility(Cursor.Visibility.OFF);
      assertThat(report.verdict()).isEqualTo(Verdict.PASS);
      assertThat(report.retried()).isEmpty();
      assertThat(report.image().store()).isEqualTo(store);
      byte[] bytes = report.image().toBytes();
      int bank = store == Store.WHOLE ? bytes.length : 64 * height;
      for (int from = 0; from < bytes.length; from += bank) {
        int fromTop = 2048 * ((bytes.length - from - 1) / bank + 1) - (height == 8 ? 1024 : 0);
        assertRam(
            bench,
            store == Store.WHOLE ? 0xF000 : ram * 1024 - fromTop,
            Arrays.copyOfRange(bytes, from, Math.min(from + bank, bytes.length)));
      }
      bench.assertGlass((x, y) -> false);
      for (int first = count - 8; first >= 0; first -= 8) {
        lcd.show(List.of(run(first, first + 4)));
        lcd.print(4, 0, run(first + 4, first + 6));
        lcd.cursor().moveTo(1, 1);
        lcd.cursor().type(run(first + 6, first + 8));
        bench.assertGlass(
            dots(font, 8, height, run(first, first + 6), " " + run(first + 6, first + 8)));
      }
      lcd.verify();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h", "sim:parport"})
  void table23DefinesAnAForCode80h(String device) {
    Rig rig = Rig.of(Bench.module("32x16"), device);
    try (Bench bench = Bench.of(rig)) {
      bench.lcd.arrange(Layout.text().withCell(8, 16));
    }
    try (Bus bus = Bus.open(rig.connection(), new BusTiming(0, 0, 10, 120, 0, 120, 5, 50, 50))) {
      bus.cycle(3000);
      String letter = "4270888888f8888800" + "00".repeat(8);
      for (String command : List.of("5c0040", "4c", "460048", letter, "460000", "4280")) {
        byte[] bytes = HexFormat.of().parseHex(command);
        bus.write(true, bytes[0] & 0xFF);
        bus.write(false, bytes, 1, bytes.length - 1);
      }
      bus.flush();
    }
    Glyph a = Glyph.of(".###.", "#...#", "#...#", "#...#", "#####", "#...#", "#...#");
    assertThat(rig.sim().glass())
        .isEqualTo(Bench.draw(32, 16, dots(BitmapFont.of("a", Map.of(65, a)), 8, 16, "A")));
    assertThat(rig.sim().violations()).isEmpty();
  }

  @Test
  void theDefaultCellsFollowTheFontAndKeepThePictureAndTheText() {
    try (Bench bench = open("64x32", 32, "sim:ft232h")) {
      Ra8835 lcd = bench.lcd;
      Frame picture = bench.draw((x, y) -> x > 40 && (x + y) % 3 == 0);
      lcd.show(picture);
      lcd.flash(noise(2, 8, 8));
      lcd.show(List.of("a" + text(1) + "b", "c", "d"));
      lcd.cursor().moveTo(2, 3);
      lcd.flash(noise(2, 8, 16));
      assertThat(bench.text()).containsExactly("a b", "c");
      assertThat(lcd.cursor().read()).isEqualTo(new Cursor.Position(2, 1));
      lcd.print(0, 1, text(0));
      BitmapFont font = noise(3, 8, 8);
      lcd.flash(font);
      assertThat(bench.text()).containsExactly("a b", "", "", "");
      lcd.show(List.of("", "", "", text(2)));
      bench.assertGlass(dots(font, 8, 8, "", "", "", text(2)).or(picture::get));
      lcd.verify();
    }
  }

  @Test
  void anArrangedLayoutIsNeverChangedAndLaterOnesMustSuitTheGlyphs() {
    try (Bench bench = open("64x32", 2, "sim:ft232h")) {
      Ra8835 lcd = bench.lcd;
      BitmapFont tall = noise(64, 8, 12);
      lcd.arrange(Layout.text().withCell(6, 8));
      bench.assertRefused(() -> lcd.flash(noise(1, 7, 8)), "6x8", "U+1400", "withCell(8, 8)");
      bench.assertRefused(() -> lcd.flash(noise(1, 6, 16)), "withCell(8, 16)");
      lcd.arrange(Layout.pictures(1).withPages(1, 5));
      bench.assertRefused(() -> lcd.flash(tall), "needs 1280", "leave 1024");
      lcd.arrange(Layout.pictures(1).withPages(1, 4));
      lcd.flash(tall);
      bench.assertRefused(() -> lcd.arrange(Layout.pictures(1).withPages(1, 5)), "leave 1024");
      bench.assertRefused(() -> lcd.arrange(Layout.text()), "withCell(8, 16)");
      lcd.arrange(Layout.text().withCell(10, 12));
      lcd.print(0, 1, text(0, 63));
      bench.assertGlass(dots(tall, 10, 12, "", text(0, 63)));
      BitmapFont small = noise(40, 8, 8);
      lcd.flash(small);
      lcd.print(0, 0, text(39, 1));
      bench.assertGlass(dots(small, 10, 12, text(39, 1)));
    }
  }

  @Test
  void whenTheRamIsShortOnlyABlankPictureGivesWay() {
    try (Bench bench = open("96x64", 1, "sim:parport")) {
      Ra8835 lcd = bench.lcd;
      BitmapFont font = noise(64, 8, 8);
      lcd.show(bench.noise(1));
      bench.assertRefused(() -> lcd.flash(font), "clear the picture");
      lcd.clear();
      lcd.flash(font);
      assertThat(bench.rig.notices()).singleElement().asString().contains("text alone");
      lcd.print(0, 0, text(0, 63));
      bench.assertGlass(dots(font, 8, 8, text(0, 63)));
      lcd.flash(noise(20, 8, 8));
      bench.rig.showAll(lcd, List.of(bench.noise(2)));
      lcd.verify();
    }
  }

  @Test
  void theMeasuredRamChoosesTheStore() {
    ModuleSpec believed = Bench.module("64x32").with("ram", "64 KiB");
    Simulator sim = Simulator.of("sim:ft232h", believed.with("ram", "8 KiB"));
    try (Bench bench = Bench.of(Rig.of(believed, sim))) {
      BitmapFont font = noise(100, 8, 8);
      bench.assertRefused(() -> bench.lcd.flash(CgramImage.of(believed, font)), "8 KiB", "banks");
      assertThat(bench.lcd.flash(font).image().store()).isEqualTo(Store.BANKS);
      bench.lcd.print(0, 0, text(99));
      bench.assertGlass(dots(font, 8, 8, text(99)));
    }
  }

  @Test
  void aPageKeepsToOneBank() {
    try (Bench bench = open("64x32", 32, "sim:ft232h")) {
      Ra8835 lcd = bench.lcd;
      lcd.flash(noise(130, 8, 8));
      lcd.print(0, 0, "a" + text(70));
      String first = "(U+1446) from bank 1";
      bench.assertRefused(() -> lcd.print(0, 1, text(3)), first, "(U+1403) from bank 0");
      bench.assertRefused(() -> lcd.cursor().type(text(129)), first, "(U+1481) from bank 2");
      assertThat(bench.bytesWrittenBy(() -> lcd.print(1, 0, text(3)))).isEqualTo(3 + 5 + 3);
    }
  }

  @ParameterizedTest
  @CsvSource({"32, sim:ft232h", "64, sim:parport"})
  void eachPageBringsItsOwnGlyphsToTheGlass(int ram, String device) {
    try (Bench bench = open("160x32", ram, device)) {
      Ra8835 lcd = bench.lcd;
      BitmapFont font = noise(256, 8, 8);
      lcd.arrange(Layout.text().withCell(10, 8).withPages(1, 2));
      lcd.flash(font);
      lcd.print(0, 0, text(32, 1));
      lcd.layer(1).drawOn(1);
      lcd.print(0, 0, text(255, 254));
      for (int i = 0; i < 2; i++) {
        bench.assertGlass(dots(font, 10, 8, text(32, 1)));
        lcd.layer(1).flipTo(1);
        bench.assertGlass(dots(font, 10, 8, text(255, 254)));
        lcd.verify();
        lcd.layer(1).flipTo(0);
      }
      lcd.flash(noise(1, 8, 8));
      lcd.layer(1).flipTo(1);
      bench.assertGlass((x, y) -> false);
      lcd.print(0, 0, "R");
      assertThat(bench.text()).startsWith("R", "");
    }
  }

  @ParameterizedTest
  @CsvSource({"64, 8, 4", "192, 8, 4", "64, 16, 4", "256, 8, 64"})
  void scrollingNeverReachesTheGlyphs(int count, int height, int ram) {
    try (Bench bench = open("128x64", ram, "sim:ft232h")) {
      Ra8835 lcd = bench.lcd;
      if (ram == 64) { // brings the picture close to F000h
        lcd.arrange(Layout.pictures(2).withPages(1, 58));
      }
      List<Frame> log = Workload.LOG.frames(128, 64, 40);
      for (int i = 0; i < log.size(); i++) {
        lcd.layer(2).show(log.get(i));
        if (i == 16) {
          lcd.flash(noise(count, 8, height));
        }
        assertThat(bench.glass()).as("frame %d", i).isEqualTo(log.get(i));
      }
      lcd.verify();
    }
  }

  /** The RAM is smaller than the engine believes, so that addresses repeat. */
  private static Bench deceived(int believed, int fitted) {
    ModuleSpec module = Bench.module("64x32").with("ram", believed + " KiB");
    Rig rig = Rig.of(module, Simulator.of("sim:ft232h", module.with("ram", fitted + " KiB")));
    return new Bench(rig, Ra8835.open(rig.connection().withProbe(false)));
  }

  @ParameterizedTest
  @CsvSource({"64, 32, 7C00", "256, 64, F000"})
  void verifyFindsDamagedGlyphsAndTheNextUpdateMendsThem(int count, int ram, String address) {
    try (Bench bench = deceived(ram, 8)) {
      Ra8835 lcd = bench.lcd;
      BitmapFont font = noise(count, 8, 8);
      lcd.flash(font);
      lcd.print(0, 0, text(0));
      lcd.arrange(Layout.textOverPicture().withPages(2, 31)); // blanks where the glyphs are
      assertThatThrownBy(lcd::verify)
          .isInstanceOf(CheckException.class)
          .hasMessageContaining("does not hold its glyphs: address " + address);
      assertThat(bench.bytesWrittenBy(() -> lcd.print(0, 0, text(0))))
          .isGreaterThan(32 + 31 * 256 + count * 8L);
      lcd.arrange(Layout.text());
      lcd.print(0, 0, text(0, 63));
      bench.assertGlass(dots(font, 8, 8, text(0, 63)));
      lcd.verify();
    }
  }

  @Test
  void glyphsThatReadBackWrongTwiceAreNotUsed() {
    try (Bench bench = deceived(32, 1)) {
      FlashReport report = bench.lcd.flash(noise(200, 8, 8));
      assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
      assertThat(report.retried()).isPresent();
      assertThat(report.toString()).contains("only 1024 bytes");
      assertThat(bench.lcd.canShow(FIRST)).isFalse();
    }
  }
}
