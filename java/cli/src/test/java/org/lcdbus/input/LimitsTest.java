package org.lcdbus.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.lcdbus.input.Formats.GIF_DOT;
import static org.lcdbus.input.Formats.PNG_END;
import static org.lcdbus.input.Formats.blank;
import static org.lcdbus.input.Formats.bmpHeader;
import static org.lcdbus.input.Formats.deflated;
import static org.lcdbus.input.Formats.gifHeader;
import static org.lcdbus.input.Formats.palettePng;
import static org.lcdbus.input.Formats.pcf;
import static org.lcdbus.input.Formats.pngChunk;
import static org.lcdbus.input.Formats.pngHeader;
import static org.lcdbus.input.Formats.pngRows;
import static org.lcdbus.input.Formats.psfHeader;
import static org.lcdbus.input.Parser.CALIBRATION;
import static org.lcdbus.input.Parser.CHARACTERS;
import static org.lcdbus.input.Parser.FONT;
import static org.lcdbus.input.Parser.FONT_WITH_OPTIONS;
import static org.lcdbus.input.Parser.IMAGE;
import static org.lcdbus.input.Parser.LOG;
import static org.lcdbus.input.Parser.MODULE;
import static org.lcdbus.input.Parser.WIRING;
import static org.lcdbus.input.Recipe.MIB;
import static org.lcdbus.input.Recipe.numbered;
import static org.lcdbus.input.Recipe.raw;
import static org.lcdbus.input.Recipe.zeroes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each limit on input, from above and from just below, in a heap of 128 MB. Users find the main
 * ones in docs/reference/limits.md.
 */
class LimitsTest {
  private static final String MODULE_FILE = "controller = ra8835\nsize = 320x240\n";

  @TempDir static Path folder;
  private static SmallHeap child;

  @AfterAll
  static void stop() {
    if (child != null) {
      child.close();
    }
  }

  @TestFactory
  List<DynamicTest> picturesPastALimit() {
    String pixels = "limit of 128 megapixels and 65535 a side";
    Recipe gifBlock = raw("\377").then(zeroes(255));
    return List.of(
        refused("a lying PBM", IMAGE, raw("P4 16000 8001 "), pixels),
        refused("a wide PGM", IMAGE, raw("P5 65536 1 255 "), pixels),
        refused(
            "a lying XBM",
            IMAGE,
            raw("#define a_width 70000\n#define a_height 1\nchar a_bits[] = {"),
            pixels),
        refused(
            "a long C array", IMAGE, raw("char a[] = {").then(raw("0,").times(4 * MIB)), "8 MiB"),
        refused("a lying PNG", IMAGE, pngHeader(60_000, 60_000, 8, 6).then(PNG_END), pixels),
        refused("a lying BMP", IMAGE, bmpHeader(60_000, 60_000, 0, 1).then("\0"), pixels),
        refused("a BMP of runs", IMAGE, bmpHeader(5001, 5000, 1, 2).then("\0\1"), "25 megapixels"),
        refused(
            "a long BMP of runs",
            IMAGE,
            bmpHeader(1, 1, 1, 25 * MIB).then(zeroes(25 * MIB)),
            "24 MiB"),
        refused("empty gzip", IMAGE, raw("").gzip().times(100_000), "limit of 100 empty members"),
        refused("a lying GIF", IMAGE, gifHeader(3001, 3000).then(GIF_DOT), "limit of 9 megapixels"),
        refused(
            "a GIF of dots on a large screen",
            IMAGE,
            gifHeader(3000, 3000).then(GIF_DOT.times(100_000)).then(";").gzip(),
            "limit of 10 gigapixels"),
        refused(
            "an endless GIF frame",
            IMAGE,
            gifHeader(1, 1).then(",\0\0\0\0\1\0\1\0\0\2").then(gifBlock.times(17 << 12)),
            "limit of 16 MiB"),
        refused(
            "an endless comment in gzip",
            IMAGE,
            raw("P1 #").gzip().then(raw("x").times(MIB).gzip().times(1000)),
            "limit of 256 MiB"),
        refused(
            "a PNG of empty chunks",
            IMAGE,
            palettePng(pngChunk("spAm", raw("")).times(2_000_000)),
            "limit of 16 MiB"),
        refused(
            "a JPEG of scans",
            IMAGE,
            raw("\377\330").then(raw("\377\332\0\2").times(65)),
            "limit of 64 scans"));
  }

  @TestFactory
  List<DynamicTest> picturesWithinTheLimits() {
    Recipe textBomb = pngChunk("zTXt", raw("a\0\0").then(deflated(zeroes(MIB).times(130))));
    return List.of(
        read("the largest PBM", IMAGE, raw("P4 16000 8000 ").then(zeroes(16_000_000)), "1 frames"),
        read(
            "the longest C array",
            IMAGE,
            raw("// 4096x8000px\nchar a[] = {").then(raw("0,").times(4_096_000)).then("};"),
            "1 frames"),
        read(
            "the largest PNG",
            IMAGE,
            pngHeader(16_000, 8000, 8, 0).then(pngRows(16_000, 8000)),
            "1 frames"),
        read(
            "the largest BMP of runs",
            IMAGE,
            bmpHeader(5000, 5000, 1, 23 * MIB).then("\0\1").then(zeroes(23 * MIB)),
            "1 frames"),
        read("the largest GIF frame", IMAGE, fullGifFrame(), "1 frames"),
        read("a large JPEG", IMAGE, blank("jpeg", 6000, 4500), "1 frames"),
        read("a PNG whose text is a bomb", IMAGE, palettePng(textBomb), "1 frames"),
        read(
            "a PNG with much besides",
            IMAGE,
            palettePng(pngChunk("spAm", zeroes(16 * MIB - 1000))),
            "1 frames"),
        read(
            "a PNG of warnings",
            IMAGE,
            pngHeader(1, 1, 8, 0)
                .then(pngChunk("IDAT", deflated(zeroes(2))))
                .then(pngChunk("acTL", raw("")).times(1_000_000))
                .then(PNG_END),
            "1 frames"));
  }

  @TestFactory
  List<DynamicTest> fontsPastALimit() {
    String glyphs = "limit of 200000 glyphs or 128 million dots";
    return List.of(
        refused("a long file", FONT, zeroes(32 * MIB + 1), "32 MiB limit"),
        refused("gzip", FONT, zeroes(MIB).gzip().times(1000), "unpacks to over the 32 MiB limit"),
        refused("a long line of C", FONT, raw("0,").times(4 * MIB + 1), "limit of 8 MiB"),
        refused("empty gzip", FONT, raw("").gzip().times(100_000), "gzip data"),
        refused("arrays", FONT, raw("a[]={1};").times(4097), "limit of 4096 arrays"),
        refused("a lying PSF", FONT, psfHeader(Integer.MAX_VALUE, 8, 8, false), glyphs),
        refused("a wide PSF", FONT, psfHeader(1, 513, 1, false), "limit of 512 a side"),
        refused("a PCF of one bitmap", FONT, pcf(489, 512), glyphs),
        refused(
            "hex", FONT, numbered(200_001, i -> code(i, 16) + ":" + "0".repeat(32) + "\n"), glyphs),
        refused(
            "a PSF that names a character without end",
            FONT,
            psfHeader(40, 512, 512, true)
                .then(raw("U").times(40 << 15))
                .then(raw("A").times(700_000).then("\377").times(40)),
            glyphs));
  }

  @TestFactory
  List<DynamicTest> fontsWithinTheLimits() {
    String glyph = "\nBITMAP\n" + "80000001\n".repeat(14) + "ENDCHAR\n";
    Recipe bdf =
        raw("FONTBOUNDINGBOX 32 14 0 0\n")
            .then(numbered(200_000, i -> "STARTCHAR\nENCODING " + code(i, 10) + glyph));
    return List.of(
        read(
            "a PSF of the most glyphs and dots",
            FONT,
            psfHeader(200_000, 32, 20, false).then(raw("U").times(200_000 * 80)),
            "197952 glyphs"), // without the surrogates
        read("a BDF of 32 MiB", FONT, bdf, "200000 glyphs"),
        read(
            "a C array of 8 MiB",
            FONT_WITH_OPTIONS,
            raw("// \342\202\254\r\nf[]={").then(raw("9,").times(24 * 174_000)).then("};"),
            "174000 glyphs"),
        read(
            "a comment of 32 MiB in gzip",
            FONT,
            raw("41:" + "0".repeat(32) + "\n#")
                .gzip()
                .then(raw("x").times(MIB - 2).gzip().times(32)),
            "1 glyphs"));
  }

  @TestFactory
  List<DynamicTest> textFiles() {
    Recipe tooLong = raw("x").times(MIB + 1);
    return List.of(
        refused("a long module", MODULE, tooLong, "1 MiB limit"),
        refused("a long wiring", WIRING, tooLong, "1 MiB limit"),
        refused("a long calibration", CALIBRATION, tooLong, "1 MiB limit"),
        refused("a long list of characters", CHARACTERS, tooLong, "1 MiB limit"),
        refused("settings", WIRING, numbered(100_000, i -> i + "=\n"), "limit of 1000 settings"),
        refused(
            "an endless heading",
            WIRING,
            raw("[parport").then(raw(",").times(MIB - 99)).then("a b]\nE=1"),
            "limit of 10000 characters"),
        read("empty lines", MODULE, raw("\n").times(MIB - 99).then(MODULE_FILE), "320x240"),
        read("a long comment", MODULE, raw(MODULE_FILE).then(raw("#").times(MIB - 99)), "320x240"),
        read(
            "accents without end",
            CHARACTERS,
            raw("\314\201\314\226").times(MIB / 4),
            MIB / 2 + " characters"),
        read(
            "a log larger than the heap",
            LOG,
            raw(Seeds.LOG_HEADER).then(raw("x").times(MIB).times(130)),
            "ready to append"));
  }

  /** The largest picture, padded to the most data, and kept twice to be put back. */
  private static Recipe fullGifFrame() {
    return out -> {
      byte[] gif = blank("gif", 3000, 3000).bytes();
      int image = 13 + 3 * 256;
      while (gif[image] != ',') {
        image++;
      }
      gifHeader(3000, 3000).then("!\371\4\14\0\0\0\0").writeTo(out);
      out.write(gif, image, gif.length - image - 2);
      raw("\377").then(zeroes(255)).times(65_000).then("\0;").writeTo(out);
    };
  }

  private static String code(int index, int radix) {
    return Integer.toString(0x10000 + index, radix);
  }

  private static DynamicTest refused(String name, Parser parser, Recipe file, String limit) {
    return test(name, parser, file, "refused: ", limit);
  }

  private static DynamicTest read(String name, Parser parser, Recipe file, String summary) {
    return test(name, parser, file, "read: ", summary);
  }

  private static DynamicTest test(
      String name, Parser parser, Recipe recipe, String outcome, String words) {
    return dynamicTest(
        name,
        () -> assertThat(answer(parser, recipe)).as(name).startsWith(outcome).contains(words));
  }

  private static String answer(Parser parser, Recipe recipe) throws IOException {
    if (child == null || !child.isAlive()) {
      child = new SmallHeap();
    }
    Path file = recipe.write(folder.resolve("input"));
    String answer = child.read(parser, file);
    Files.delete(file);
    return answer;
  }
}
