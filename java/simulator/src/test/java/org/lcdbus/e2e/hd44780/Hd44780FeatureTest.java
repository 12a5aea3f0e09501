package org.lcdbus.e2e.hd44780;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lcdbus.frame.Frame;
import org.lcdbus.hd44780.Cursor;
import org.lcdbus.hd44780.Hd44780;

class Hd44780FeatureTest {
  private static final String EACH_KIND = "org.lcdbus.e2e.hd44780.Bench#EACH_KIND";

  @ParameterizedTest
  @FieldSource(EACH_KIND)
  void theCursorStaysPutAndIsOnOneChipAtATime(String cable) {
    Bench bench = Bench.of("hd44780-40x4", cable);
    try (Hd44780 lcd = bench.open()) {
      assertThat(bench.underlined()).isEmpty();
      lcd.cursor().setShape(Cursor.Shape.UNDERLINE);
      assertThat(bench.underlined()).containsExactly("0,0");
      lcd.cursor().moveTo(39, 2);
      lcd.show(List.of("A", "B", "C", "D"));
      assertThat(bench.underlined()).containsExactly("39,2");
      lcd.cursor().moveBy(1);
      assertThat(bench.underlined()).containsExactly("0,3");
      lcd.cursor().moveTo(3, 1);
      lcd.cursor().moveBy(1);
      assertThat(bench.underlined()).containsExactly("4,1");
      lcd.cursor().setShape(Cursor.Shape.HIDDEN);
      assertThat(bench.underlined()).isEmpty();
    }
    bench.shows("A", "B", "C", "D");
  }

  @Test
  void aBlockBlinksWithOrWithoutItsUnderline() {
    Bench bench = Bench.of("rc0802a1", "sim:ft232h@standard");
    String block = "#####".repeat(8);
    try (Hd44780 lcd = bench.open()) {
      lcd.cursor().setShape(Cursor.Shape.BLINKING_BLOCK);
      assertThat(phases(bench)).containsOnly(block, ".....".repeat(8));
      lcd.cursor().setShape(Cursor.Shape.UNDERLINE_AND_BLOCK);
      assertThat(phases(bench)).containsOnly(block, ".....".repeat(7) + "#####");
    }
  }

  @ParameterizedTest
  @FieldSource(EACH_KIND)
  void aShiftBringsHiddenTextOntoTheGlass(String cable) {
    Bench bench = Bench.of("rc0802a1", cable);
    try (Hd44780 lcd = bench.open()) {
      lcd.lines().print(0, 0, "a line far longer than the glass is wide");
      lcd.print(0, 1, "short");
      bench.shows("a line f", "short");
      lcd.lines().shift(11);
      bench.shows("longer t", "");
      lcd.lines().shift(-15);
      bench.shows("widea li", "    shor");
      lcd.lines().home();
      lcd.show(List.of("", "short"));
      bench.shows("", "short");
      lcd.lines().shift(4);
      bench.shows("    ar l", "t");
      lcd.clear();
      lcd.print(0, 0, "anew");
      bench.shows("anew", "");
      lcd.lines().shift(8);
      bench.shows("", "");
    }
  }

  @ParameterizedTest
  @FieldSource(EACH_KIND)
  void typingFollowsTheEntryMode(String cable) {
    Bench bench = Bench.of("rc0802a1", cable);
    try (Hd44780 lcd = bench.open()) {
      Cursor cursor = lcd.cursor();
      cursor.setShape(Cursor.Shape.UNDERLINE);
      cursor.type("AB", Cursor.Entry.RIGHT);
      cursor.moveTo(5, 1);
      cursor.type("123", Cursor.Entry.LEFT);
      bench.shows("AB", "   321");
      assertThat(bench.underlined()).containsExactly("2,1");
      cursor.type("4", Cursor.Entry.PUSH_RIGHT);
      bench.shows(" AB", "   4321");
      assertThat(bench.underlined()).containsExactly("2,1");
      cursor.moveTo(6, 0);
      cursor.type("XYZ", Cursor.Entry.PUSH_LEFT);
      bench.shows("    XYZ", "4321");
      assertThat(bench.underlined()).containsExactly("7,0");
      lcd.lines().home();
      cursor.moveBy(-1);
      cursor.type("<>", Cursor.Entry.RIGHT);
      bench.shows(">B    XY", "  4321");
      lcd.show(List.of());
      bench.shows("", "");
    }
  }

  @Test
  void typingShiftsBothChipsAlike() {
    Bench bench = Bench.of("hd44780-40x4", "sim:ft232h@standard");
    try (Hd44780 lcd = bench.open()) {
      lcd.show(List.of("  A", "  B", "  C", "  D"));
      lcd.cursor().moveTo(3, 3);
      lcd.cursor().type("EF", Cursor.Entry.PUSH_LEFT);
      lcd.verify();
    }
    bench.shows("A", "B", "C", "DEF");
  }

  @ParameterizedTest
  @FieldSource(EACH_KIND)
  void aGlyphShowsOnBothChipsAndCanBeRedrawn(String cable) {
    Bench bench = Bench.of("hd44780-40x4", cable);
    try (Hd44780 lcd = bench.open()) {
      char flag = lcd.defineGlyph(7, 0b11110, 0b10011, 0b11100, 0b10000, 0b10000);
      lcd.show(List.of("" + flag, "", "", " " + flag));
      assertThat(bench.dots(0, 0))
          .containsExactly("####.", "#..##", "###..", "#....", "#....", ".....", ".....", ".....")
          .isEqualTo(bench.dots(1, 3));
      lcd.defineGlyph(7, 0, 0, 0, 0, 0, 0, 0, 31);
      assertThat(bench.underlined()).containsExactly("0,0", "1,3");
    }
    bench.shows("\uE007", "", "", " \uE007");
  }

  @ParameterizedTest
  @FieldSource(EACH_KIND)
  void theTallFontKeepsTheTextAndHasFourGlyphs(String cable) {
    Bench bench = Bench.of("hd44780-8x1", cable);
    try (Hd44780 lcd = bench.open()) {
      lcd.show(List.of("TALL"));
      lcd.cursor().setShape(Cursor.Shape.UNDERLINE);
      lcd.setFont(Hd44780.Font.TALL);
      assertThat(bench.underlined()).as("the cursor is below an 8-dot glass").isEmpty();
      lcd.print(4, 0, "" + lcd.defineGlyph(3, 1, 2, 4, 8, 16, 8, 4, 2, 1, 2, 4));
      assertThat(bench.dots(4, 0))
          .containsExactly("....#", "...#.", "..#..", ".#...", "#....", ".#...", "..#..", "...#.");
      assertThatThrownBy(() -> lcd.defineGlyph(4, 1)).hasMessageContaining("slots 0 to 3");
      assertThatThrownBy(() -> lcd.setFont(Hd44780.Font.NORMAL)).hasMessageContaining("before");
      if (lcd.canRead()) {
        lcd.verify();
      }
    }
    bench.shows("TALL\uE006");
  }

  @ParameterizedTest
  @FieldSource(EACH_KIND)
  void theGlassGoesOffAndComesBackWithWhatWasWrittenMeanwhile(String cable) {
    Bench bench = Bench.of("rc0802a1", cable);
    try (Hd44780 lcd = bench.open()) {
      Frame blank = bench.sim().glass();
      lcd.show(List.of("one"));
      lcd.setDisplayOn(false);
      lcd.print(0, 1, "two");
      assertThat(bench.sim().glass()).isEqualTo(blank);
      lcd.setDisplayOn(true);
    }
    bench.shows("one", "two");
  }

  private static Set<String> phases(Bench bench) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < 4; i++) {
      bench.sim().advance(Duration.ofMillis(100));
      seen.add(String.join("", bench.dots(0, 0)));
    }
    return seen;
  }
}
