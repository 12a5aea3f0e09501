package org.lcdbus.font;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.error.InputException;

/** Debian's fonts against other tools: a sample, or all of them with {@code -Dfonts.all}. */
class DebianFontTest extends FontFiles {
  private static final Path X11 = Path.of("/usr/share/fonts/X11/misc");
  private static final Path CONSOLE = Path.of("/usr/share/consolefonts");
  private static final Path DEJAVU = Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf");

  static Stream<Path> x11() throws IOException {
    return sample(X11, ".pcf.gz");
  }

  static Stream<Path> console() throws IOException {
    return sample(CONSOLE, ".psf.gz");
  }

  @ParameterizedTest
  @MethodSource("x11")
  void pcfAgreesWithPcf2bdf(Path pcf) throws Exception {
    assertSame(Fonts.read(pcf), read(tool("pcf2bdf", file(gunzip(pcf)).toString())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-p1 -l -L", "-p2 -u2 -l -M", "-p4 -u4 -m -L", "-p4 -u2 -m -M", "-t"})
  void pcfIsReadInEveryLayout(String flags) throws Exception {
    // An advance over 127 cannot be compressed.
    for (String advance : List.of("20", "200")) {
      String bdf =
          """
          STARTFONT 2.1
          FONT f
          SIZE 8 75 75
          FONTBOUNDINGBOX 20 2 0 0
          STARTPROPERTIES 2
          FONT_ASCENT 3
          FONT_DESCENT 1
          ENDPROPERTIES
          CHARS 1
          STARTCHAR a
          ENCODING 353
          SWIDTH 500 0
          DWIDTH ADVANCE 0
          BBX 20 2 -1 -1
          BITMAP
          C12350
          0F8010
          ENDCHAR
          ENDFONT
          """
              .replace("ADVANCE", advance);
      BitmapFont expected = read(bdf);
      String command = "bdftopcf " + flags + " " + file(bdf.getBytes(UTF_8));
      assertSame(read(tool(command.split(" "))), expected);
    }
  }

  /** The table is kbd's reading; the dots are taken from the end of the font that kbd strips. */
  @ParameterizedTest
  @MethodSource("console")
  void psfAgreesWithKbd(Path psf) throws Exception {
    BitmapFont font = Fonts.read(psf);
    String plain = file(gunzip(psf)).toString();
    Path stripped = folder.resolve("stripped");
    tool("psfstriptable", plain, stripped.toString());
    byte[] bytes = Files.readAllBytes(stripped);
    List<String> slots =
        new String(tool("psfgettable", plain), UTF_8)
            .lines()
            .filter(l -> l.startsWith("0x"))
            .toList();
    int width = glyphs(font).get(0).advance();
    int stride = (width + 7) / 8;
    int height = font.ascent();
    Map<Integer, Glyph> expected = new TreeMap<>();
    for (int slot = 0; slot < slots.size(); slot++) {
      String[] rows = new String[height];
      for (int y = 0; y < height; y++) {
        int at = bytes.length - ((slots.size() - slot) * height - y) * stride;
        String bits = new BigInteger(1, bytes, at, stride).setBit(8 * stride).toString(2);
        rows[y] = bits.substring(1, 1 + width).replace('0', '.').replace('1', '#');
      }
      for (String word :
          slots.get(slot).replaceAll("(U\\+\\w+, )+U\\+\\w+", "").split("\\s+", -1)) {
        if (word.startsWith("U+")) {
          expected.putIfAbsent(Integer.parseInt(word.substring(2), 16), Glyph.of(rows));
        }
      }
    }
    assertThat(font.codePoints().boxed().toList()).isEqualTo(List.copyOf(expected.keySet()));
    assertThat(glyphs(font)).isEqualTo(List.copyOf(expected.values()));
  }

  @Test
  void psfWithoutATableSaysHowItsSlotsAreTaken() {
    byte[] psf = Arrays.copyOf(new byte[] {0x36, 4, 0, 1}, 4 + 256);
    psf[4 + 0x82] = (byte) 0xA0;
    assertThat(read(psf).notices()).singleElement().asString().contains("no Unicode table");
    assertThat(glyph(Fonts.read(file(psf), NONE.withCharset("cp437")), 'é'))
        .isEqualTo(Glyph.of("#.#....."));
  }

  @Test
  void aLegacyCharsetGivesTheGlyphsOfTheUnicodeFont() throws IOException {
    BitmapFont unicode = Fonts.read(X11.resolve("6x13.pcf.gz"));
    try (Stream<Path> all = Files.list(X11)) {
      List<Path> parts = all.filter(path -> path.toString().contains("/6x13-")).toList();
      assertThat(parts).hasSizeGreaterThan(10);
      for (Path part : parts) {
        BitmapFont font = Fonts.read(part);
        String printable = characters(font).replaceAll("\\p{Cc}", "");
        assertThat(printable).hasSizeGreaterThan(150);
        assertThat(glyphs(font.select(printable)))
            .as("%s", part)
            .isEqualTo(glyphs(unicode.select(printable)));
      }
    }
  }

  @Test
  void unifontsOutlinesGiveTheDotsOfItsHex() {
    String some = Characters.ofRanges("20-7E,410-44F,4E00-4E40");
    BitmapFont hex = Fonts.read(Path.of("/usr/share/unifont/unifont.hex"));
    assertThat(hex.codePoints().count()).isGreaterThan(57_000);
    BitmapFont otf =
        Fonts.read(Path.of("/usr/share/fonts/opentype/unifont/unifont.otf"), NONE.withSize(16));
    assertSame(otf.select(some), hex.select(some));
  }

  /** Wine builds both files from one source, so each reader checks the other. */
  @ParameterizedTest
  @CsvSource({
    "coure.fon, courier.ttf, 13, äß€",
    "couree.fon, courier.ttf, 13, łőř",
    "courer.fon, courier.ttf, 13, ЖяЁ",
    "sserifeg.fon, ms_sans_serif.ttf, 16, Ωλ",
    "sserifet.fon, ms_sans_serif.ttf, 20, ğİş"
  })
  void aWindowsFontGivesTheGlyphsOfItsStrike(String fon, String ttf, int size, String letters) {
    String some = Characters.ofRanges("21-7E") + letters;
    Path wine = Path.of("/usr/share/wine/fonts");
    BitmapFont windows = Fonts.read(wine.resolve(fon), NONE.withSize(size));
    assertThat(windows.notices()).isEmpty();
    assertThat(glyphs(windows.select(some)))
        .isEqualTo(glyphs(Fonts.read(wine.resolve(ttf), NONE.withSize(size)).select(some)));
  }

  /** The JDK draws with FreeType, whose versions differ among themselves in a few dots. */
  @ParameterizedTest
  @ValueSource(ints = {9, 12, 17})
  void hintedOutlinesAgreeWithFreeType(int size) throws IOException, FontFormatException {
    BitmapFont ours = Fonts.read(DEJAVU, NONE.withSize(size));
    Font theirs = Font.createFont(Font.TRUETYPE_FONT, DEJAVU.toFile()).deriveFont((float) size);
    String some = Characters.ofRanges("21-7E,C0-FF,410-44F");
    IntPredicate same =
        c -> {
          BufferedImage image = new BufferedImage(40, 40, BufferedImage.TYPE_BYTE_BINARY);
          Graphics2D pen = image.createGraphics();
          pen.setFont(theirs);
          pen.drawString(Character.toString(c), 8, 28);
          int advance = pen.getFontMetrics().charWidth(c);
          return glyph(ours, c)
              .equals(new Glyph(40, 40, -8, 28, advance, (x, y) -> image.getRGB(x, y) == -1));
        };
    assertThat(some.chars().filter(same).count()).isGreaterThan(some.length() * 9L / 10);
  }

  @Test
  void anOutlineFontIsTheSameFromManyThreads() throws IOException {
    String ascii = Characters.ofRanges("20-7E");
    BitmapFont font = Fonts.read(DEJAVU, NONE.withSize(12));
    assertThat(ascii.chars().parallel().mapToObj(c -> glyph(font, c)).toList())
        .isEqualTo(glyphs(Fonts.read(DEJAVU, NONE.withSize(12)).select(ascii)));
    assertThat(glyph(font, 'H').height()).isEqualTo(9);
    assertRefused(() -> font.select("a中\n"), "U+4E2D", "U+000A");
    assertRefused(() -> Fonts.read(DEJAVU), "--size");
    Path cut = file(Arrays.copyOf(Files.readAllBytes(DEJAVU), 100_000));
    assertRefused(() -> Fonts.read(cut, NONE.withSize(12)), "damaged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/usr/share/fonts/X11/misc/clR5x8.pcf.gz",
        "/usr/share/consolefonts/Lat15-VGA8.psf.gz",
        "/usr/share/consolefonts/Lat15-Terminus12x6.psf.gz"
      })
  void damageIsReadOrRefusedButNeverACrash(Path font) throws IOException {
    byte[] whole = gunzip(font);
    assertRefused(() -> read(Arrays.copyOf(whole, whole.length / 2)), "damaged");
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      byte[] bytes = whole.clone();
      bytes[random.nextInt(1 << random.nextInt(4, 12))] = (byte) random.nextInt();
      try {
        assertThat(characters(read(bytes))).isNotEmpty();
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("font ");
      }
    }
  }

  private static Stream<Path> sample(Path folder, String suffix) throws IOException {
    int step = Boolean.getBoolean("fonts.all") ? 1 : 23;
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> all = files.filter(path -> path.toString().endsWith(suffix)).sorted().toList();
      return IntStream.range(0, all.size()).filter(i -> i % step == 0).mapToObj(all::get);
    }
  }

  private static byte[] gunzip(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return in.readAllBytes();
    }
  }
}
