package org.lcdbus.font;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.module.ModuleSpec;

class SketchTest extends FontFiles {
  /** Each glyph is told by its top row. */
  private static final String ARRAYS =
      """
      #define TWO 2
      const byte ONE = 1;
      enum Icon { ZERO, THREE = 3, FOUR };
      byte b[8] = {2}, a[8] = {1, 0, 0, 0, 0, 0, 0, 0};
      byte table[][8] = {{3, 1}, {4}, {5, 1, 1}};
      byte flat[] = {6, 0, 0, 0, 0, 0, 0, 0, 7, 0, 0, 0, 0, 0, 0, 0};
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lcd.createChar(0, a); lcd.createChar(1, b);                              | 12    |
          lcd.createChar(FOUR, a); lcd.createChar(byte(ONE), (uint8_t *) b);       | 02001 | blank: [0, 2, 3]
          lcd.createChar((uint8_t) TWO, table[1]); lcd.createChar(Icon::ZERO, a);  | 104   |
          for (int i = 0; i < 3; i++) lcd.createChar(2 - i, table[i]);             | 543   |
          for (i = 0; i < sizeof(table) / sizeof(table[0]); ++i) { l.createChar(i, table[i]); } | 345 |
          for (byte i = 0; i <= 1; ++i) { lcd.createChar(i + 1, &flat[i * 8]); }   | 067   |
          memcpy_P(buffer, flat + 8, 8); lcd.createChar(0, buffer);                | 7     |
          lcd.createChar(1, a); lcd.createChar(8, b);                              | 21    | wraps
          lcd.createChar(0, a); lcd.createChar(0, b); lcd.createChar(0, a);        | 12    | another glyph
          lcd.createChar(slot, b); lcd.createChar(0, a);                           | 12    | cannot be told
          lcd.createChar(0, table[frame]);                                         | 345   | cannot be told
          a[0] = 9; lcd.createChar(0, a);                                          | 1     | as it runs
          lcd.createChar(0, a); lcd.createChar(1, made);                           | 1     | 'made'
          """)
  void flashesEachGlyphAtItsCode(String calls, String topRows, String notice) {
    BitmapFont font = read(ARRAYS + "void setup() {" + calls + "}");
    byte[] bytes = CgramImage.of(ModuleSpec.of("rc0802a1"), font).toBytes();
    StringBuilder tops = new StringBuilder();
    for (int code = 0; code < font.codePoints().count(); code++) {
      tops.append(bytes[8 * code]);
    }
    assertThat(tops).hasToString(topRows);
    assertThat(font.codePoints().min()).hasValue(0xE000);
    if (notice == null) {
      assertThat(font.notices()).hasSize(1);
    } else {
      assertThat(String.join("\n", font.notices())).contains(notice);
    }
  }

  @Test
  void takesTheArrayOfTheFunctionThatCalls() {
    BitmapFont font =
        read(
            """
            void f() { byte c[8] = {16}; lcd.createChar(1, c); }
            void g() { byte c[8] = {1}; lcd.createChar(0, c); }
            """);
    assertThat(glyphs(font)).extracting(Glyph::left).containsExactly(4, 0);
  }

  @Test
  void refusesCallsWithoutEnd() {
    assertRefused(() -> read(ARRAYS + "createChar(0, a);".repeat(1025)), "limit of 1024");
  }
}
