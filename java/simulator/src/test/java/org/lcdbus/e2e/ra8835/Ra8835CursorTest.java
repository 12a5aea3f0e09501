package org.lcdbus.e2e.ra8835;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.ra8835.Cursor;
import org.lcdbus.ra8835.Layout;
import org.lcdbus.ra8835.Ra8835;

class Ra8835CursorTest {
  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void itHasAShapeAndTwoFlashRates(String device) {
    try (Bench bench = Bench.of("32x16", device)) {
      Cursor cursor = bench.lcd.cursor();
      cursor.moveTo(2, 1);
      cursor.setVisibility(Cursor.Visibility.ON);
      bench.assertGlass((x, y) -> x / 8 == 2 && y / 8 == 1);
      cursor.setShape(Cursor.Shape.UNDERSCORE, 5, 7);
      bench.assertGlass((x, y) -> x >= 16 && x < 21 && y == 14);
      cursor.setShape(Cursor.Shape.BLOCK, 2, 3);
      bench.assertGlass((x, y) -> x >= 16 && x < 18 && y >= 8 && y < 11);
      assertThat(bench.flashes(16, 8)).isZero();
      cursor.setVisibility(Cursor.Visibility.FAST_FLASH);
      assertThat(bench.flashes(16, 8)).isEqualTo(2);
      cursor.setVisibility(Cursor.Visibility.SLOW_FLASH);
      assertThat(bench.flashes(16, 8)).isOne();
      cursor.setVisibility(Cursor.Visibility.OFF);
      bench.assertGlass((x, y) -> false);
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void drawingAndReadingLeaveItInPlaceAndAreNotMisledByIt(String device) {
    try (Bench bench = Bench.of("32x16", device)) {
      Ra8835 lcd = bench.lcd;
      lcd.cursor().moveTo(3, 1);
      lcd.cursor().setVisibility(Cursor.Visibility.ON);
      Frame noise = bench.noise(1);
      List<Runnable> steps =
          List.of(
              () -> lcd.show(noise),
              () -> {
                lcd.print(0, 0, "ab");
                lcd.verify();
                lcd.show(List.of());
              },
              () -> assertThat(lcd.readBack()).isEqualTo(noise));
      for (Runnable step : steps) {
        step.run();
        bench.assertGlass((x, y) -> noise.get(x, y) || (x >= 24 && y >= 8));
      }
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void typingGoesInAllFourDirections(String device) {
    try (Bench bench = Bench.of("64x32", device)) {
      Ra8835 lcd = bench.lcd;
      Cursor cursor = lcd.cursor();
      for (int cell : new int[] {8, 10}) {
        lcd.arrange(Layout.textOverPicture().withCell(cell, 8));
        cursor.moveTo(1, 0);
        cursor.type("abc");
        assertThat(cursor.read()).isEqualTo(new Cursor.Position(4, 0));
        cursor.setDirection(Cursor.Direction.DOWN);
        cursor.type("def");
        assertThat(cursor.read()).isEqualTo(new Cursor.Position(4, 3));
        cursor.setDirection(Cursor.Direction.LEFT);
        cursor.type("ghi");
        assertThat(cursor.read()).isEqualTo(new Cursor.Position(1, 3));
        cursor.setDirection(Cursor.Direction.UP);
        cursor.type("jklm");
        assertThat(cursor.read()).as("at the edge").isEqualTo(new Cursor.Position(1, 0));
        lcd.print(2, 1, "->");
        lcd.verify();
        Frame typed = bench.glass();
        lcd.clear();
        lcd.show(List.of(" mbcd", " l->e", " k  f", " jihg"));
        assertThat(typed).isEqualTo(bench.glass()).isNotEqualTo(new Frame(64, 32));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void overPicturesItIsABar(int layers) {
    try (Bench bench = Bench.of("32x16", "sim:ft232h")) {
      bench.lcd.arrange(Layout.pictures(layers));
      Cursor cursor = bench.lcd.cursor();
      cursor.setVisibility(Cursor.Visibility.ON);
      cursor.moveTo(1, 13);
      bench.assertGlass((x, y) -> x / 8 == 1 && y == 13);
      assertThat(cursor.read()).isEqualTo(new Cursor.Position(1, 13));
      bench.assertRefused(() -> cursor.setShape(Cursor.Shape.UNDERSCORE, 8, 8), "with text");
      bench.assertRefused(() -> cursor.type("a"), "no text");
    }
  }

  @Test
  void badRequestsSendNothing() {
    try (Bench bench = Bench.of("32x16", "sim:parport,fault=no-tristate")) {
      Cursor cursor = bench.lcd.cursor();
      bench.assertRefused(() -> cursor.moveTo(4, 0), "column", "from 0 to 3");
      bench.assertRefused(() -> cursor.moveTo(0, 2), "row", "from 0 to 1");
      bench.assertRefused(() -> cursor.setShape(Cursor.Shape.BLOCK, 9, 8), "width");
      bench.assertRefused(() -> cursor.setShape(Cursor.Shape.BLOCK, 8, 1), "height");
      bench.assertRefused(() -> cursor.type("abcde"), "runs off");
      bench.assertRefused(() -> cursor.type("é"), "U+00E9");
      bench.assertRefused(cursor::read, "a link that reads");
    }
  }
}
