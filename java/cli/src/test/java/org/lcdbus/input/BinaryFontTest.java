package org.lcdbus.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcdbus.input.BinaryFonts.CFF_PATH;
import static org.lcdbus.input.BinaryFonts.CMAPS;
import static org.lcdbus.input.BinaryFonts.cff;
import static org.lcdbus.input.BinaryFonts.cmap;
import static org.lcdbus.input.BinaryFonts.composite;
import static org.lcdbus.input.BinaryFonts.fnt;
import static org.lcdbus.input.BinaryFonts.letter;
import static org.lcdbus.input.BinaryFonts.ne;
import static org.lcdbus.input.BinaryFonts.sfnt;
import static org.lcdbus.input.BinaryFonts.strike;
import static org.lcdbus.input.BinaryFonts.trueType;
import static org.lcdbus.input.BinaryFonts.with;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.FontOptions;
import org.lcdbus.font.Fonts;
import org.lcdbus.font.Glyph;

class BinaryFontTest {
  private static final Glyph LETTER = Glyph.of(BinaryFonts.ROWS);
  private static final FontOptions NONE = FontOptions.defaults();

  @ParameterizedTest(name = "font {index}")
  @MethodSource("org.lcdbus.input.BinaryFonts#seeds")
  void everyFormatGivesTheSameLetter(byte[] file) {
    BitmapFont font = read(file, 8);
    assertThat(font.glyph('F')).contains(LETTER);
    assertThat(font.codePoints().count())
        .isEqualTo(file[0] == 'M' || file[1] == 2 || file[1] == 3 ? 2 : 1);
    assertThat(font.notices()).isEmpty();
  }

  @Test
  void aBitmapFontHasOnlyItsOwnSizes() {
    Map<String, String> tables = strike(1, 2);
    assertThat(Fonts.read(sfnt(tables), "a", NONE).glyph('F')).contains(LETTER);
    assertRefused(() -> read(sfnt(tables), 7), "only size 8", "at 7");
    tables.putAll(trueType("", letter("")));
    assertRefused(() -> read(sfnt(tables), 16), "only size 8");
    tables.put("bloc", tables.remove("EBLC"));
    tables.put("bdat", tables.remove("EBDT"));
    assertThat(read(sfnt(tables), 8).glyph('F')).contains(LETTER);
    tables.put("bloc", tables.get("bloc").replace("08 08 01", "08 08 04"));
    assertRefused(() -> read(sfnt(tables), 8), "grey");
    assertRefused(() -> read(sfnt(with(tables, "CBDT", "0003")), 8), "colour font");
  }

  @Test
  void aStrikeOfTheSizeIsPreferredToTheOutline() {
    Map<String, String> tables = strike(1, 1);
    tables.putAll(trueType(letter("")));
    tables.put("EBDT", tables.get("EBDT").replace("E0 80 C0 80", "E0 A0 A0 E0"));
    assertThat(read(sfnt(tables), 8).glyph('F')).contains(Glyph.of("###.", "#.#.", "#.#.", "###."));
    assertThat(read(sfnt(tables), 16).glyph('F').orElseThrow().height()).isEqualTo(8);
    assertRefused(() -> Fonts.read(sfnt(tables), "a", NONE), "--size", "bitmaps for 8");
    assertThat(read(sfnt(tables), 1).glyph('F').orElseThrow().width()).isOne();
    assertThat(read(sfnt(tables), 2).notices()).singleElement().asString().contains("larger");
  }

  @Test
  void aSymbolFontSaysWhereItsCharactersAre() {
    byte[] file =
        sfnt(with(trueType(letter("")), "cmap", cmap(3, 0, CMAPS.get(4).replace("0046", "F046"))));
    assertThat(read(file, 8).notices()).singleElement().asString().contains("U+F020");
    assertThat(Fonts.read(file, "a", NONE.withSize(8).withCharset("ISO8859-1")).glyph('F'))
        .contains(LETTER);
  }

  @Test
  void aWindowsFontIsChosenBySizeAndReadInItsCodePage() {
    byte[] file = ne(fnt(2, 8, 0), fnt(3, 8, 204), fnt(2, 12, 255));
    Glyph wide = Glyph.of("#.......#");
    assertRefused(() -> Fonts.read(file, "a", NONE), "8 (6 points), 12 (6 points)", "--size");
    assertRefused(() -> read(file, 9), "8 (6 points), 12 (6 points)");
    assertThat(read(file, 8).glyph('Æ')).contains(wide);
    assertThat(read(file, 8).notices()).singleElement().asString().contains("2 fonts", "cp1252");
    assertThat(Fonts.read(file, "a", NONE.withSize(4, 8).withCharset("cp1251")).notices())
        .singleElement()
        .asString()
        .contains("cp1251");
    assertThat(Fonts.read(fnt(3, 8, 204), "a", NONE).glyph('Ж')).contains(wide);
    assertThat(read(file, 12).glyph('╞')).contains(wide);
    assertThat(read(file, 12).notices()).singleElement().asString().contains("cp437");
    assertRefused(() -> read(Arrays.copyOf(file, 2400), 12), "damaged");
    assertRefused(() -> read(ne(), 8), "no Windows bitmap font");
    byte[] vector = fnt(2, 8, 255);
    vector[66] = 1;
    assertRefused(() -> read(ne(vector), 8), "vector font");
  }

  @Test
  void theDefaultGlyphDoesNotPassForTheCharactersThatRepeatIt() {
    byte[] file = fnt(2, 8, 0);
    for (int code = 0x80; code < 0x85; code++) {
      System.arraycopy(file, 118, file, 118 + 4 * (code - 'F'), 4);
    }
    assertRefused(() -> read(file, 8).select("F€"), "has no", "U+20AC");
  }

  @Test
  void aBlankGlyphIsRefusedOrNamed() {
    String blank = "00".repeat(16) + "\n";
    byte[] empty = ("0020:" + blank + "0041:" + blank).getBytes(ISO_8859_1);
    assertThat(Fonts.read(empty, "a", NONE).notices()).singleElement().asString().contains("blank");
    assertRefused(() -> Fonts.read(empty, "a", NONE).selectAll(), "blank", "U+0041");
    String some = new String(empty, ISO_8859_1) + "0042:" + "18".repeat(16);
    BitmapFont font = Fonts.read(some.getBytes(ISO_8859_1), "a", NONE);
    assertThat(font.select(" B").notices()).isEmpty();
    assertRefused(() -> font.select("AB"), "blank", "U+0041");
    assertThat(font.selectPresent("AB").codePoints()).containsExactly((int) 'B');
    assertThat(font.selectPresent("AB").notices()).singleElement().asString().contains("U+0041");
    assertThat(font.selectAll().notices()).singleElement().asString().contains("U+0041");
  }

  @Test
  void hostileOutlinesMeetALimit() {
    String steps = "4 million steps";
    assertUndrawn(trueType(letter("B8FFFD 1C")), steps);
    assertUndrawn(with(trueType(letter("")), "prep", "B8FFFD 1C"), steps);
    assertUndrawn(trueType(composite(1, 1)), "made of itself");
    String[] tree =
        IntStream.range(0, 12)
            .mapToObj(i -> i < 11 ? composite(i + 2, 50) : "")
            .toArray(String[]::new);
    assertUndrawn(trueType(tree), steps);
    assertUndrawn(trueType(letter("").replace("0018 0000 FFF0", "7000 0000 FFF0")), "512 a side");
    assertUndrawn(cff("201D 0E", "201D"), "nest");
    String[] calls =
        IntStream.range(0, 9)
            .mapToObj(i -> i < 8 ? "%02X1D".formatted(0x21 + i).repeat(50) : CFF_PATH)
            .toArray(String[]::new);
    assertUndrawn(cff("201D 0E", calls), steps);
    String everything = CMAPS.get(7).replace("00000046 00000046", "00000000 7FFFFFFF");
    assertUndrawn(with(trueType(letter("")), "cmap", cmap(3, 10, everything)), "200000");
    Map<String, String> loop = strike(1, 8);
    assertUndrawn(with(loop, "EBDT", loop.get("EBDT").replace("0001 0002", "0001 0001")), "itself");
  }

  @Test
  void damageIsReadOrRefused() {
    Random random = new Random(1);
    for (byte[] whole : BinaryFonts.seeds()) {
      for (int i = 0; i < 100; i++) {
        byte[] file = whole.clone();
        file[random.nextInt(file.length)] = (byte) random.nextInt();
        try {
          assertThat(read(file, 8).selectAll().codePoints()).isNotEmpty();
        } catch (InputException e) {
          assertThat(e).hasMessageStartingWith("a ");
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "774F4646, '', WOFF",
    "774F4632, '', WOFF2",
    "800110000000, %!PS-AdobeFont-1.0, Type 1",
    "00000100 00001100 00001000 0000, '', dfont",
    "'', SplineFontDB: 3.2, SFD",
    "504B0304, '', zip",
    "0000005F 0000000B 00000014 0000, '', VLW",
    "'', info face=Arial size=12, BMFont",
    "'', <?xml version='1.0'?><font><info face='a'/>, BMFont",
    "FF, 'FONT   ', CPI",
    "'', <!DOCTYPE html><pre>a[]={1};, web page"
  })
  void aFormatThatIsNotReadIsNamed(String hex, String text, String name) {
    String start = new String(BinaryFonts.bytes(hex), ISO_8859_1) + text;
    assertRefused(() -> read(start.getBytes(ISO_8859_1), 8), name, "; ");
  }

  private static BitmapFont read(byte[] file, int size) {
    return Fonts.read(file, "a", NONE.withSize(size));
  }

  private static void assertUndrawn(Map<String, String> tables, String words) {
    assertRefused(() -> read(sfnt(tables), 8).selectAll(), words);
  }

  private static void assertRefused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }
}
