package org.lcdbus.font;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fonts in C source that tell their own size, order and characters. */
class DescribedFontTest extends FontFiles {
  private static final String GFX =
      """
      #define MORE 0
      const uint8_t Bits[] PROGMEM = {0xD6, 0x80,
      #if (MORE)
        0xFF,
      #endif
        0xE0};
      const GFXglyph Rows[] PROGMEM = {{0, 3, 3, 4, 0, -3}, {0, 0, 0, 0, 0, 0}, {2, 1, 3, 2, -1, -2}};
      const GFXfont Small PROGMEM = {(uint8_t *)Bits, (GFXglyph *)Rows, 'h', 0x6A, 6};
      """;
  private static final String FIXED =
      "GLCDFONTDECL(Two) = {0, 0, 3, 4, '0', 2, 15, 9, 15, 2, 15, 0};";

  @Test
  void readsAdafruitGfx() {
    BitmapFont font = read(GFX);
    assertThat(characters(font)).isEqualTo("hj");
    assertThat(glyph(font, 'h')).isEqualTo(Glyph.of("##..", "#.#.", "#.#."));
    assertThat(glyph(font, 'j')).hasToString("left -1, ascent 2, advance 2\n#\n#\n#\n");
    assertThat(font.ascent() + font.descent()).isEqualTo(6);
    assertThat(font.notices()).isEmpty();
    assertThat(read(GFX.replace("0x6A", "0x7E")).notices().get(0)).contains("declares 23");
    assertRefused(() -> read(GFX.replace("{2, 1", "{3, 1")), "row 3 lies outside");
    assertRefused(() -> read(GFX.replace("#define MORE 0", "")), "preprocessor");
    assertRefused(() -> read(GFX, NONE.withSize(3, 3)), "takes no --size");
  }

  @Test
  void asksWhichOfSeveralFonts() {
    assertRefused(() -> read(GFX + FIXED), "--array", "'Small', 'Two'");
    assertSame(read(GFX + FIXED, NONE.withArrays("Small")), read(GFX));
    assertSame(read(GFX + FIXED, NONE.withArrays("Two")), read(FIXED));
  }

  @Test
  void readsAFixedGlcdFontWhetherOrNotItsSizeIsGiven() {
    BitmapFont font = read(FIXED);
    assertThat(characters(font)).isEqualTo("01");
    assertThat(glyph(font, '1')).isEqualTo(Glyph.of(".#..", "##..", ".#..", ".#.."));
    assertThat(font.notices()).isEmpty();
    assertSame(read(FIXED, NONE.withSize(3, 4).withOrder(DotOrder.COLUMNS).withFirst('0')), font);
    assertThat(read(FIXED.replace("'0', 2", "'0', 3")).notices().get(0)).contains("only 2");
    assertThat(read(FIXED.replace("0}", "0, 1}")).notices().get(0)).contains("1 bytes after");
  }

  @Test
  void movesTheLastPageOfAProportionalGlcdFontUp() {
    BitmapFont font = read("uint8_t f[] = {0, 14, 2, 10, 65, 2, 1, 2, 1, 0x80, 1, 2, 0x40, 0};");
    assertThat(glyph(font, 'A'))
        .isEqualTo(Glyph.of("#.", "..", "..", "..", "..", "..", "..", "..", "..", "#."));
    assertThat(glyph(font, 'B'))
        .isEqualTo(Glyph.of("#..", ".#.", "...", "...", "...", "...", "...", "...", "#..", "..."));
  }

  @Test
  void readsUtftAndNamesAGuessedOrder() {
    BitmapFont rows = read("fontdatatype f[9] = {8, 5, 0x4C, 1, 0x80, 0x80, 0x80, 0x80, 0xE0};");
    assertThat(glyph(rows, 'L'))
        .isEqualTo(Glyph.of("#.......", "#.......", "#.......", "#.......", "###....."));
    assertThat(rows.notices()).isEmpty();
    assertThat(glyph(read("char f[] = {3, 8, 0x4C, 1, 0xF0, 0x80, 0x80};"), 'L'))
        .isEqualTo(Glyph.of("#..", "#..", "#..", "###"));
    assertThat(read("char f[] = {8, 8, 0x4C, 1, 1, 2, 3, 4, 5, 6, 7, 8};").notices().get(0))
        .contains("--order pages");
  }

  @Test
  void readsU8x8TilesFromStrings() {
    // The closing zero of the string is the last column.
    BitmapFont font =
        read(
            """
            const uint8_t f[20] U8X8_FONT_SECTION("f") =
              "AA\\1\\2\\200\\0\\0\\0\\0\\0\\0\\0" /* the lower tile */
              "\\x01\\2\\0\\0\\0\\0\\0";
            """);
    assertThat(glyph(font, 'A')).hasToString("left 0, ascent 9, advance 8\n#.\n#.\n.#\n");
  }

  @Test
  void skipsAnotherHeaderOnRequestAndWarnsOfOne() {
    String text = "char f[] = {3, 8, 65, 0x80, 0x80, 0x80, 0xC0, 0x80, 0x40};";
    FontOptions columns = NONE.withSize(3, 8).withOrder(DotOrder.COLUMNS).withFirst('A');
    assertThat(read(text, columns).notices().get(0)).contains("may be a header", "--header");
    BitmapFont font = read(text, columns.withHeader(3));
    assertThat(glyphs(font)).containsExactly(Glyph.of("###"), Glyph.of("#.#", "##."));
    assertThat(font.notices()).isEmpty();
    assertRefused(() -> read(text, columns.withHeader(9)), "--header");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          const uint8_t u8g2_font_a[9] U8G2_FONT_SECTION("a") = "_a";  | u8g2       | BDF
          const u8g_fntpgm_uint8_t a[2] = {0, 5};                      | u8glib     | BDF
          char a[] = {1}; lv_font_fmt_txt_glyph_dsc_t b[] = {{.x = 1}}; | LVGL       | TTF
          const unsigned char widtbl_f32[2] = {5, 8};                  | TFT_eSPI   | TTF
          char a[] = {4, 8, 32, 2, 255, 255, 0, 2, 0, 0, 2, 3, 95, 95}; | ThingPulse | GFX
          """)
  void namesFormatsThatItDoesNotRead(String text, String name, String cure) {
    assertRefused(() -> read(text), name, cure);
  }
}
