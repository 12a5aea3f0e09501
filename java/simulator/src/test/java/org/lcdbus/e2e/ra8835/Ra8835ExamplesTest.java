package org.lcdbus.e2e.ra8835;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8835.Block;
import org.lcdbus.ra8835.Cursor;
import org.lcdbus.ra8835.Layout;
import org.lcdbus.ra8835.Ra8835;
import org.lcdbus.ra8835.Screen;

/** The set-up examples in section 8-1 of the data sheet. */
class Ra8835ExamplesTest {
  private static Bench open(String size, String oscillator, String device) {
    return Bench.of(Rig.of(ModuleSpec.of("ra8835-" + size).with("oscillator", oscillator), device));
  }

  private static void assertRam(Bench bench, int address, Frame frame) {
    byte[] bytes = frame.toBytes();
    assertThat(Arrays.copyOfRange(bench.rig.sim().ram(), address, address + bytes.length))
        .isEqualTo(bytes);
  }

  /** The table puts layer 2 at 2580h and then writes to 1000h; this draws in layer 2. */
  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h", "sim:parport"})
  void table25GivesInverseTextAndAFlashingCursor(String device) {
    try (Bench bench = open("320x240", "8 MHz", device)) {
      Ra8835 lcd = bench.lcd;
      Cursor cursor = lcd.cursor();
      lcd.screen().setMix(Screen.Mix.XOR);
      cursor.setShape(Cursor.Shape.BLOCK, 5, 7);
      cursor.type(" RAIO");
      lcd.show(bench.draw((x, y) -> x < 48 && y < 9));
      cursor.moveTo(0, 2);
      cursor.type("Dot Matrix LCD");
      bench.assertCorner(
          """
          ########....######.#####.....####...############.
          ########.###.####.#.######.#####.###.###########.
          ########.###.###.###.#####.#####.###.###########.
          ########.###.###.###.#####.#####.###.###########.
          ########....####.....#####.#####.###.###########.
          ########.##.####.###.#####.#####.###.###########.
          ########.###.###.###.###.....####...############.
          ################################################.
          ################################################.
          .................................................
          """);
      assertThat(bench.text()).startsWith(" RAIO", "", "Dot Matrix LCD", "");
      assertThat(cursor.read()).isEqualTo(new Cursor.Position(14, 2));
      cursor.setVisibility(Cursor.Visibility.FAST_FLASH);
      assertThat(bench.watch(32).stream().map(glass -> glass.toAscii(112, 22, 6, 2)).distinct())
          .containsExactlyInAnyOrder("#####.\n......\n", "......\n......\n");
      assertThat(lcd.frameRateHertz()).isBetween(70.0, 72.0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h", "sim:parport"})
  void theThreeDisplayModesHaveTheSheetsAddressesAndScreens(String device) {
    try (Bench bench = open("320x200", "6 MHz", device)) {
      Ra8835 lcd = bench.lcd;
      Frame a = bench.noise(1);
      Frame b = bench.noise(2);
      Frame c = bench.noise(3);

      // 8-1-3: text and graphics.
      assertThat(List.of(lcd.columns(), lcd.rows())).containsExactly(40, 25);
      lcd.print(39, 24, "L");
      lcd.show(a);
      assertThat(bench.rig.sim().ram()[0x03E7]).isEqualTo((byte) 'L');
      assertRam(bench, 0x03E8, a);
      bench.assertGlass(
          (x, y) ->
              a.get(x, y)
                  || (x >= 312 && x < 317 && y >= 192 && y < 199 && (x == 312 || y == 198)));

      // 8-1-4: two layers of graphics.
      lcd.arrange(Layout.pictures(2));
      lcd.layer(1).show(a);
      lcd.layer(2).show(b);
      assertRam(bench, 0x1F40, b);
      bench.assertGlass((x, y) -> a.get(x, y) || b.get(x, y));

      // 8-1-5: three. Its DISP ON/OFF of 16h leaves the third off.
      lcd.arrange(Layout.pictures(3));
      lcd.layer(1).show(a);
      lcd.layer(2).show(b);
      lcd.layer(3).show(c);
      assertRam(bench, 0x3E80, c);
      bench.assertGlass((x, y) -> a.get(x, y) || b.get(x, y) || c.get(x, y));
      lcd.block(3).setVisibility(Block.Visibility.OFF);
      bench.assertGlass((x, y) -> a.get(x, y) || b.get(x, y));
    }
  }
}
