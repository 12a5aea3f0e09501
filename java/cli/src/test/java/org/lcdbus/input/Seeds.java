package org.lcdbus.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lcdbus.input.Formats.GIF_DOT;
import static org.lcdbus.input.Formats.blank;
import static org.lcdbus.input.Formats.bmpHeader;
import static org.lcdbus.input.Formats.gifHeader;
import static org.lcdbus.input.Formats.palettePng;
import static org.lcdbus.input.Formats.pcf;
import static org.lcdbus.input.Formats.pngChunk;
import static org.lcdbus.input.Formats.psfHeader;
import static org.lcdbus.input.Recipe.raw;
import static org.lcdbus.input.Recipe.zeroes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Exports;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Glyph;
import org.lcdbus.module.ModuleSpec;

/** Small sound inputs of every format, for the fuzzer to start from. */
final class Seeds {
  static final String LOG_HEADER =
      "time,serial,adapter,font_sha256,duration_us,verdict,retried,timing,station,command,module,"
          + "font,detail,format\n";

  /** One entry, which turns the picture to the right. */
  private static final String EXIF = "II*\0\10\0\0\0\1\0\22\1\3\0\1\0\0\0\6\0\0\0\0\0\0\0";

  private static final String BDF =
      """
      STARTFONT 2.1
      FONT -a-b-c-r-n--8-80-75-75-c-50-iso8859-2
      SIZE 8 75 75
      FONTBOUNDINGBOX 5 2 0 -1
      FONT_ASCENT 7
      CHARS 1
      STARTCHAR A
      ENCODING 200
      DWIDTH 5 0
      BBX 3 2 1 0
      BITMAP
      A0
      40
      ENDCHAR
      ENDFONT
      """;

  private Seeds() {}

  /** Writes them to a folder, as {@link FuzzTarget} takes them. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    List<byte[]> all = all();
    for (int i = 0; i < all.size(); i++) {
      Files.write(folder.resolve("seed-" + i), all.get(i));
    }
  }

  static List<byte[]> all() throws IOException {
    List<byte[]> all = new ArrayList<>();
    for (Parser parser : Parser.values()) {
      for (Recipe seed : seeds(parser)) {
        all.add(raw(new byte[] {(byte) FuzzTarget.PARSERS.indexOf(parser)}).then(seed).bytes());
      }
    }
    return all;
  }

  private static List<Recipe> seeds(Parser parser) throws IOException {
    return switch (parser) {
      case IMAGE -> images();
      case FONT -> fonts();
      case FONT_WITH_OPTIONS ->
          texts("const char f[][24] = {{" + "0x01, B10, 03, ".repeat(8) + "}};");
      case SIZED_FONT -> BinaryFonts.seeds().stream().map(Recipe::raw).toList();
      case FONT_SHEET ->
          List.of(
              raw("P1 3 2 101 010"),
              raw("P2 2 1 9 0 9"),
              raw("#define a_width 3\n#define a_height 1\nchar a_bits[] = {0x01};"));
      case CHARACTERS -> texts("\uFEFFAe\u0301°\r\n日本");
      case RANGES -> texts("20-7E,B0 U+0410..U+044F; 0x5");
      case MODULE ->
          texts(
              ModuleSpec.of("bg320240f").toFileText(),
              "controller = hd44780 # a\nsize = 16 x 1\nsplit-row = yes\nnotes = \"a \"\"#\"",
              "controller=ks0073\nsize=20x4\nrom=a02\nrow-addresses=0,20h,0x40,96",
              "controller=ra8835\nsize=320x240\ntcr=4Bh\nram=32KiB\noscillator=4,915 MHz",
              "controller=ra8806a\nsize=320x240\nitcr=9\nxck-divider=2\ngrey=on\nrom=big5");
      case ROM_TABLE -> texts("format = 1\nA0h = БГ none U+0401 or Ë\n0x5C = \"#\" # a");
      case WIRING ->
          texts(
              "format=1\n[parport 8080]\nDB0-7 = 2-9\nA0 = pin 16\n/WR = 1, inverted\n/RD=17\n/CS=14",
              "[ft232h character]\nDB4-7 = AD0-AD3\nRS, E = AD4, C1");
      case CALIBRATION ->
          texts("format = 1\ndevice = sim:ft232h,id=3\nstep = 183 ns\nmargin = 75%");
      case DEVICE -> texts("ftdi://0x403:0x6014:A1/1", "ioport:0x378", "null:parport,reads=ff");
      case SIMULATOR ->
          texts(
              "sim:ft232h,pin=100ns,latency=1ms,seed=3,fault=db3-db4,fault=cell-1f0-once",
              "sim:parport,access=1us,pause=200us,every=5ms,settle=1us,fault=a9-dead");
      case LOG -> texts(LOG_HEADER + "1,\"a,\"\"b", LOG_HEADER.replace(',', ';') + "1;2\r\n");
    };
  }

  private static List<Recipe> images() throws IOException {
    byte[] jpeg = blank("jpeg", 8, 8).bytes();
    return List.of(
        raw("P1 # a\n3 2\n101 010\nP2 2 1 300 0 300 P3 1 1 9 1 2 3"),
        raw("P4\r\n9 1\r\n\125\200P5 1 1 999\n\1\2P6 1 1 255\nabc"),
        raw("P4 16 8\n").then(zeroes(16)).gzip(),
        raw("P1 1 1 1".getBytes(UTF_16)),
        raw("#define a_width 9\n#define a_height 1\n/* b */ static short a_bits[] = {0x155,};"),
        gifHeader(3, 2).then(GIF_DOT.times(2)).then(";"),
        blank("gif", 5, 9),
        blank("tiff", 5, 9),
        blank("png", 2, 2).then(raw(jpeg)).then(blank("bmp", 2, 2)).then("rest"),
        raw("// 'a', 8x2px\n0x01, 0x80,\n// 'b', 2x8px\n0b1, B10"),
        raw(
            "#define A_W 8\nconst int A_H = 2;\nchar a[][2] = {{1,2},{3,4}};\nchar *t[] = {a};\ndrawBitmap(0,0,a,A_W,2,1);"),
        raw("// LCD Assistant\nchar a_2x8[] = {2,8,1,2}; short b[] = {4,0,8,0,1,2,3,4};"),
        palettePng(pngChunk("eXIf", raw(EXIF)).then(pngChunk("tRNS", zeroes(1)))),
        raw("\377\330\377\341\0\42Exif\0\0" + EXIF)
            .then(out -> out.write(jpeg, 2, jpeg.length - 2)),
        bmpHeader(2, 1, 1, 4).then("\2\0\0\1"));
  }

  private static List<Recipe> fonts() {
    BitmapFont font = BitmapFont.of("a", Map.of(0x2190, Glyph.of("#.", ".#")));
    return List.of(
        raw(BDF),
        raw(BDF).gzip(),
        raw(BDF.getBytes(UTF_16)),
        pcf(2, 3),
        psfHeader(2, 5, 2, true).then("\200\100\40\20A\377\303\251\376e\314\201\377"),
        raw("\66\4\2\1").then(zeroes(256)).then("A\0").then(raw("\377\377").times(256)),
        raw("# a\n0041:" + "18".repeat(16) + "\n4E00:" + "7F".repeat(32)),
        raw(Exports.cHeader(CgramImage.of(ModuleSpec.of("rc0802a1"), font), "a")),
        raw(
            """
            //GLCD FontSize : 2 x 8
            const unsigned short f[] = {
              0x02, 0x01, 0x02, // Code for char A
              0x01, 0x04, 0x00 // Code for char num 66
            };
            """),
        raw(
            "#define N 1\nchar b[]={0xD6,\n#if N\n1\n#endif\n};GFXglyph g[]={{0,3,3,4,0,-3}};GFXfont f={b,g,65,65,6};"),
        raw("GLCDFONTDECL(f) = {0, 14, 2, 10, 'A', 2, 1, 2, 1, 0x80, 1, 2, 0x40, 0};"),
        raw("char f[] = {8, 5, 76, 1, 128, 128, 128, 128, 1 << 7};"),
        raw("char u8x8_font_a[] = \"AA\\1\\1\\x7f\\11abcde\";"),
        raw(
            "enum {A=1}; byte t[][8]={{3},{4,1}}; for(i=0;i<sizeof(t)/8;i++) createChar(i+A,t[i]);"),
        raw("byte a[8] = {B1,2,3,4,5,6,7,0x8 /* Code for char A */};\nlcd.createChar(0, a);"));
  }

  private static List<Recipe> texts(String... texts) {
    return Stream.of(texts).map(text -> raw(text.getBytes(UTF_8))).toList();
  }
}
