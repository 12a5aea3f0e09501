package org.lcdbus.e2e.ra8806a;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdbus.e2e.font.TestFonts.assertDrawn;
import static org.lcdbus.e2e.font.TestFonts.noise;
import static org.lcdbus.e2e.font.TestFonts.text;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.cgram.Store;
import org.lcdbus.check.Verdict;
import org.lcdbus.e2e.Cables;
import org.lcdbus.e2e.font.TestFonts;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Glyph;
import org.lcdbus.frame.Frame;
import org.lcdbus.ra8806a.TextStyle;
import org.lcdbus.ra8806a.Window;
import org.lcdbus.wiring.Wiring;

/** Flashed glyphs on the glass. */
class GlyphTest {
  // The bitmaps of section 6-10's examples, in columns of 16 bytes.
  private static final Map<String, String> EXAMPLES =
      Map.of(
          "telephone",
          "0000071F206768091A151615121F0000" + "0000E0F804E6169058A868A848F80000",
          "sheep",
          "00824428FE101010FE10103854921000",
          "arrow",
          "0002060A122340804023120A06020000"
              + "0000000000FF000000FF000000000000"
              + "0080C0A090880402048890A0C0800000");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "320x240, sim:ft232h, 8, 600, 8, LAYER",
    "320x240, sim:ft232h, 4, 300, 16, LAYER",
    "160x128, sim:ft232h, 8, 200, 24, LAYER",
    "160x64, sim:parport, 8, 50, 16, LAYER",
    "100x40, sim:parport, 4, 40, 8, LAYER",
    "64x32, sim:ft232h, 8, 32, 8, CGRAM",
    "64x32, sim:ft232h, 4, 10, 24, CGRAM",
    "64x32, sim:parport, 8, 16, 16, CGRAM",
    "64x32, sim:parport, 4, 6, 40, CGRAM",
    "352x32, sim:ft232h, 8, 16, 16, CGRAM",
    "16x256, sim:parport, 8, 32, 8, CGRAM"
  })
  void everyGlyphReachesTheGlass(
      String size, String device, int bits, int count, int width, Store store) throws IOException {
    Wiring wiring = bits == 4 ? Cables.FOUR_BITS : Wiring.of("standard");
    try (Bench bench = new Bench(Bench.module(size), device, wiring)) {
      FlashReport report = bench.lcd.flash(noise(count, width, 16));
      assertThat(report.verdict()).isEqualTo(Verdict.PASS);
      assertThat(report.retried()).isEmpty();
      assertThat(report.image().store()).isEqualTo(store);
      bench.assertGlass((x, y) -> false);
      int across = bench.lcd.width() / width;
      for (int first = 0; first < count; first += across * bench.lcd.rows()) {
        int start = first;
        List<String> rows = new ArrayList<>();
        for (int at = first; at < count && rows.size() < bench.lcd.rows(); at += across) {
          rows.add(text(IntStream.range(at, Math.min(at + across, count)).toArray()));
        }
        bench.lcd.show(rows);
        bench.assertGlass(
            (x, y) -> {
              int number = start + y / 16 * across + x / width;
              return x / width < across
                  && y / 16 < rows.size()
                  && number < count
                  && glyph(report.image(), number).get(x % width, y % 16);
            });
      }
      bench.lcd.verify();
    }
  }

  @Test
  void sixHundredAreWrittenAndVerifiedIn40Milliseconds() {
    try (Bench bench = new Bench("320x240", "sim:ft232h")) {
      long before = bench.sim.nanos();
      FlashReport report = bench.lcd.flash(noise(600, 8, 16));
      assertThat(report.verdict()).isEqualTo(Verdict.PASS);
      assertThat(report.duration().toNanos()).isEqualTo(bench.sim.nanos() - before);
      assertThat(report.duration()).isLessThan(Duration.ofMillis(40));
    }
  }

  /** The address is the example's CURY and CURX: 32 bytes to a CURY in CGRAM, and 40 in a layer. */
  @ParameterizedTest
  @CsvSource({
    "telephone, CGRAM, 0x05, 0x00, 9F05",
    "sheep, CGRAM, 0x02, 0x10, 8F05",
    "telephone, LAYER, 0x20, 0x0A, 9205",
    "arrow, LAYER, 0x10, 0x02, 9101 8104" // 9101h is 8102h and 8103h
  })
  void theSheetsExamplesLandWhereItPutsThem(
      String name, Store store, int cury, int curx, String codes) {
    byte[] bitmap = HexFormat.of().parseHex(EXAMPLES.getOrDefault(name, ""));
    int width = bitmap.length / 2;
    boolean layer = store == Store.LAYER;
    int before = layer ? cury / 16 * 40 + curx : cury * 2 + curx / 16;
    Map<Integer, Glyph> glyphs = new HashMap<>();
    Glyph filler = noise(1, 8, 16).glyph(TestFonts.FIRST).orElseThrow();
    for (int i = 0; i < before; i++) {
      glyphs.put(TestFonts.FIRST + i, filler);
    }
    String[] rows = new String[16];
    Arrays.setAll(
        rows,
        y ->
            String.join(
                "",
                IntStream.range(0, width).mapToObj(x -> dot(bitmap, x, y) ? "#" : ".").toList()));
    glyphs.put(TestFonts.FIRST + before, Glyph.of(rows));

    try (Bench bench = new Bench("64x32", "sim:ft232h")) {
      CgramImage image = CgramImage.of(bench.lcd.module(), BitmapFont.of(name, glyphs), store);
      assertThat(bench.lcd.flash(image).verdict()).isEqualTo(Verdict.PASS);
      assertThat(image.slots().get(before).codes())
          .map(code -> String.format("%04X", code))
          .containsExactly(codes.split(" ", -1));
      byte[] ram = bench.sim.ram();
      for (int i = 0; i < bitmap.length; i++) {
        int at =
            layer ? 9600 + (cury + i % 16) * 40 + curx + i / 16 : 19_200 + cury * 32 + curx + i;
        assertThat(ram[at]).as("byte %d", i).isEqualTo(bitmap[i]);
      }
      bench.lcd.print(3, 1, text(before));
      bench.assertGlass(
          (x, y) -> y >= 16 && x >= 24 && x < 24 + width && dot(bitmap, x - 24, y - 16));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CGRAM", "LAYER"})
  void wideGlyphsTakeEachStyle(Store store) {
    try (Bench bench = new Bench("128x128", "sim:ft232h")) {
      CgramImage image = CgramImage.of(bench.lcd.module(), noise(2, 24, 16), store);
      bench.lcd.flash(image);
      Glyph odd = glyph(image, 1); // a half-size code, and then a full-size one
      Window all = new Window(0, 0, 128, 128);

      bench.lcd.layers().write(all, text(1, 1), TextStyle.PLAIN.enlarged(3, 2).inverse());
      bench.assertGlass((x, y) -> x < 72 && y < 64 && !odd.get(x / 3, y % 32 / 2));
      bench.lcd.clear();
      bench.lcd.layers().write(all, text(1), TextStyle.PLAIN.rotated().enlarged(2, 1));
      bench.assertGlass((x, y) -> x < 16 && y < 48 && odd.get(y / 2, x));
      bench.lcd.clear();
      bench.lcd.layers().write(all, text(1, 1), TextStyle.PLAIN.aligned());
      bench.assertGlass((x, y) -> y < 16 && x < 64 && x % 32 < 24 && odd.get(x % 32, y));
      bench.lcd.verify();
    }
  }

  @Test
  void glyphsMixWithTheRomAndANewFontBlanksTheOldOnes() {
    try (Bench bench = new Bench("96x16", "sim:parport")) {
      CgramImage image = bench.lcd.flash(noise(2, 24, 16)).image();
      bench.lcd.print(0, 0, "é" + text(0) + "é中" + text(1) + "x");
      assertDrawn(bench.sim.glass(), 8, 0, image, 0);
      assertDrawn(bench.sim.glass(), 56, 0, image, 1);
      bench.lcd.print(2, 0, "a");
      assertThat(bench.text().get(0)).startsWith("é a é中");

      bench.lcd.flash(BitmapFont.of("bar", Map.of((int) 'x', Glyph.of("###"))));
      bench.lcd.print(11, 0, "x");
      assertThat(bench.text()).containsExactly("é a é中   x\uE000");
      bench.assertRefused(() -> bench.lcd.print(0, 0, text(0)), "U+1400");
      bench.lcd.verify();
    }
  }

  @Test
  void aWideGlyphCannotCrossTheMiddleOfAWidePanel() {
    try (Bench bench = new Bench("352x16", "sim:ft232h")) {
      bench.lcd.flash(noise(1, 24, 16));
      bench.assertRefused(() -> bench.lcd.print(20, 0, text(0)), "columns 21 and 22");
      bench.assertRefused(() -> bench.lcd.flash(noise(33, 8, 16)), "no room");
    }
  }

  @ParameterizedTest
  @CsvSource({"CGRAM, 3", "LAYER, 0"})
  void aWriteOnlyCableIsUnverifiedAndPausesInCgram(Store store, int pausesInMillis) {
    try (Bench bench =
        new Bench(Bench.module("32x16"), "sim:parport", Wiring.of("lcdproc-classic"))) {
      FlashReport report =
          bench.lcd.flash(CgramImage.of(bench.lcd.module(), noise(2, 8, 16), store));
      assertThat(report.verdict()).isEqualTo(Verdict.UNVERIFIED);
      assertThat(report.duration())
          .isBetween(Duration.ofMillis(pausesInMillis), Duration.ofMillis(5));
      bench.lcd.print(0, 0, text(1));
      Frame glass = bench.sim.glass();
      assertDrawn(glass, 0, 0, report.image(), 1);
      bench.assertRefused(bench.lcd::verify, "needs a link that reads");
    }
  }

  private static Glyph glyph(CgramImage image, int number) {
    return image.font().glyph(TestFonts.FIRST + number).orElseThrow();
  }

  private static boolean dot(byte[] columns, int x, int y) {
    return (columns[x / 8 * 16 + y] << (x % 8) & 0x80) != 0;
  }
}
