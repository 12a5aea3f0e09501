package org.lcdbus.font;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrayFontTest extends FontFiles {
  private static final FontOptions FROM_A = NONE.withFirst('A');
  private static final String GLCD =
      """
      //GLCD FontName : Tiny3x4
      //GLCD FontSize : 3 x 4

      const unsigned short Tiny3x4[] = {
              0x02, 0x09, 0x0D, 0x00,  // Code for char z
              0x03, 0x04, 0x0F, 0x09,  // Code for char {
              0x01, 0x0F, 0x00, 0x00,  // Code for char |
              0x03, 0x09, 0x0F, 0x04   // Code for char }
              };
      """;

  @Test
  void readsGlcdFontCreatorWithOrWithoutWidths() {
    BitmapFont font = read(GLCD);
    assertThat(characters(font)).isEqualTo("z{|}");
    assertThat(glyph(font, '{')).isEqualTo(Glyph.of(".##", ".#.", "##.", ".##"));
    assertThat(glyph(font, '|')).isEqualTo(Glyph.of("#", "#", "#", "#"));
    assertThat(font.notices()).isEmpty();
    BitmapFont fixed = read(GLCD.replaceAll("(?m)^ +0x0\\d,", ""));
    assertThat(glyph(fixed, '{')).isEqualTo(glyph(font, '{'));
    assertThat(glyph(fixed, '|').advance()).isEqualTo(3);
  }

  @Test
  void takesGlcdsCharactersFromItsLabels() {
    String text =
        GLCD.replace("char z", "char  ")
            .replace("char {", "char num 48")
            .replace("char |", "char BackSlash")
            .replace("char }", "char ");
    assertThat(characters(read(text))).isEqualTo(" 0\\]");
    assertThat(characters(read(text, FROM_A))).isEqualTo("ABCD");
    assertRefused(() -> read(GLCD.replace("0x0D, ", "")), "15 numbers", "3x4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ROWS        | 0xC0,0x80,0,0,0,0,0,0,0x20
          ROWS        | 0xC000,0x8000,0,0,0,0,0,0,0x2000
          ROWS_LSB    | 3,1,0,0,0,0,0,0,4
          ROWS_RIGHT  | 0b110,B100,0,0,0,0,0,00,1u
          COLUMNS     | 3,0,1,0,0,1
          COLUMNS_MSB | 0300,0,128,0,0,128
          PAGES       | 3,1,0,0,0,1
          PAGES_MSB   | 0xC0,0x80,0,0,0,0x80
          """)
  void readsEveryOrder(DotOrder order, String numbers) {
    BitmapFont font =
        read(
            "const uint8_t f[] PROGMEM = {" + numbers + "};",
            FROM_A.withSize(3, 9).withOrder(order).withWidths(false));
    assertThat(glyphs(font))
        .containsExactly(Glyph.of("##.", "#..", "...", "...", "...", "...", "...", "...", "..#"));
    assertThat(font.notices()).isEmpty();
  }

  @Test
  void findsAnHd44780sGlyphsInASketch() {
    String sketch =
        """
        #include <LiquidCrystal.h> // a 16x2 display
        byte pins[8] = {2, 3, 4, 5, 6, 7, 8, 9};
        const char *text = "x[] = {1};";
        byte heart[8] = {B00000, B01010, B11111, B01110, B00100, B00000, B00000};
        /* byte old[] = {1}; */
        uint8_t bar[] = {0x10, 16, 0b10000, 16, 16, 16, 16, 17,};
        void setup() { lcd.createChar(0, heart); lcd.createChar(1, (uint8_t *) bar); }
        """;
    BitmapFont font = read(sketch, FROM_A);
    assertThat(characters(font)).isEqualTo("AB");
    assertThat(glyph(font, 'A'))
        .isEqualTo(
            Glyph.of(".....", ".#.#.", "#####", ".###.", "..#..", ".....", ".....", "....."));
    assertThat(font.notices()).singleElement().asString().endsWith("'heart at 0', 'bar at 1'");
    assertThat(glyphs(read(sketch, FROM_A.withArrays("bar")))).containsExactly(glyph(font, 'B'));
    assertRefused(() -> read(sketch, NONE.withArrays("bar")), "--first");
    assertRefused(() -> read(sketch.replace("B01010", "B01O10"), FROM_A), "line 4", "B01O10");
    assertRefused(() -> read(sketch, FROM_A.withArrays("baz")), "no array 'baz'", "'bar'");
  }

  @Test
  void asksImage2cppForOrderAndPolarity() {
    String icons =
        """
        // 'up', 8x2px
        const unsigned char epd_bitmap_up [] PROGMEM = { 0xe7, 0xdb };
        // 'dot', 8x1px
        const unsigned char epd_bitmap_dot [] PROGMEM = { 0x7f };
        const int epd_bitmap_allArray_LEN = 2;
        const unsigned char* epd_bitmap_allArray[2] = { epd_bitmap_dot, epd_bitmap_up };
        """;
    FontOptions rows = FROM_A.withOrder(DotOrder.ROWS);
    assertRefused(() -> read(icons, FROM_A), "--order");
    assertRefused(() -> read(icons, rows), "--invert");
    assertThat(glyphs(read(icons, rows.withInvert(true))))
        .containsExactly(Glyph.of("...##...", "..#..#.."), Glyph.of("#.......", "........"));
  }

  @Test
  void asksForWhatItCannotTell() {
    FontOptions columns = FROM_A.withSize(2, 8).withOrder(DotOrder.COLUMNS);
    assertRefused(() -> read("char a[] = {0x40, 0x41};", FROM_A), "--size WxH");
    assertRefused(() -> read("char a[] = {64, 65}, b[] = {64};", columns), "--array", "'a', 'b'");
    assertRefused(() -> read("char a[] = {2, 64, 65, 1, 64, 0};", columns), "--widths");
    assertRefused(() -> read("char a[][N] = {{64, 65}, {0}, {0}};", columns), "braces hold 1");
    assertRefused(() -> read("char a[] = {64,\n#if X\n65\n#endif\n};", columns), "line 2");
    assertRefused(() -> read("char a[] = {64 65};", columns), "comma");
    assertRefused(() -> read("char a[] = {64, 65", columns), "ends within");
    assertThat(read("char a[] = {64, 65};", columns.withSize(2, 6)).notices())
        .singleElement()
        .asString()
        .contains("bits outside");
  }
}
