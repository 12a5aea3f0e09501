package org.lcdbus.e2e.ra8835;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.ra8835.Block;
import org.lcdbus.ra8835.Layer;
import org.lcdbus.ra8835.Layout;
import org.lcdbus.ra8835.Ra8835;
import org.lcdbus.ra8835.Screen;

class Ra8835LayersTest {
  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void twoAndThreeLayersMixAsTable17Says(String device) {
    for (int layers = 2; layers <= 3; layers++) {
      try (Bench bench = Bench.of("32x8", device)) {
        Ra8835 lcd = bench.lcd;
        lcd.arrange(Layout.pictures(layers));
        Frame a = bench.noise(1);
        Frame b = bench.noise(2);
        Frame c = layers == 3 ? bench.noise(3) : new Frame(32, 8);
        lcd.show(a);
        lcd.layer(2).show(b);
        if (layers == 3) {
          lcd.layer(3).show(c);
        }
        bench.assertGlass((x, y) -> a.get(x, y) || b.get(x, y) || c.get(x, y));
        lcd.screen().setMix(Screen.Mix.XOR);
        bench.assertGlass((x, y) -> a.get(x, y) != b.get(x, y) || c.get(x, y));
        lcd.screen().setMix(Screen.Mix.AND);
        bench.assertGlass((x, y) -> (a.get(x, y) && b.get(x, y)) || c.get(x, y));
        lcd.screen().setMix(Screen.Mix.OR);
        lcd.layer(1).clear();
        bench.assertGlass((x, y) -> b.get(x, y) || c.get(x, y));
        assertThat(lcd.layer(2).readBack()).isEqualTo(b);
        lcd.verify();
      }
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void eachBlockFlashesByItselfAndPriorityPutsTheFirstOnTop(String device) {
    try (Bench bench = Bench.of("32x16", device)) {
      Ra8835 lcd = bench.lcd;
      lcd.arrange(Layout.pictures(3));
      lcd.layer(1).show(bench.draw((x, y) -> x == 1 || x == 9));
      lcd.layer(2).show(bench.draw((x, y) -> x == 2));
      lcd.layer(3).show(bench.draw((x, y) -> x == 3 || x == 9));
      lcd.block(1).setVisibility(Block.Visibility.FLASH);
      lcd.block(2).setVisibility(Block.Visibility.HALF_TONE);
      assertThat(bench.flashes(1, 0)).isEqualTo(2);
      assertThat(bench.flashes(2, 0)).isEqualTo(16);
      assertThat(bench.watch(32)).allMatch(glass -> glass.get(3, 0) && glass.get(9, 0));
      lcd.screen().setMix(Screen.Mix.PRIORITY);
      assertThat(bench.flashes(9, 0)).isEqualTo(2);

      lcd.block(1).setVisibility(Block.Visibility.OFF);
      lcd.block(2).setVisibility(Block.Visibility.ON);
      lcd.block(3).setVisibility(Block.Visibility.OFF);
      bench.assertGlass((x, y) -> x == 2);
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void aHiddenPageIsDrawnUnseenAndFlippedByItsAddress(String device) {
    try (Bench bench = Bench.of("32x16", device)) {
      Ra8835 lcd = bench.lcd;
      lcd.arrange(Layout.textOverPicture().withPages(1, 2).withPages(2, 3));
      Layer picture = lcd.layer(2);
      for (int page = 0; page < 3; page++) {
        picture.drawOn(page);
        lcd.show(bench.noise(page));
        assertThat(bench.glass()).isEqualTo(bench.noise(0));
      }
      assertThat(bench.bytesWrittenBy(() -> picture.flipTo(2))).isEqualTo(11 + 1);
      assertThat(bench.glass()).isEqualTo(bench.noise(2));
      picture.flipTo(1);
      assertThat(bench.glass()).isEqualTo(bench.noise(1));

      lcd.print(0, 0, "one");
      lcd.layer(1).drawOn(1);
      lcd.print(0, 1, "two");
      assertThat(bench.text()).containsExactly("one", "");
      lcd.layer(1).flipTo(1);
      assertThat(bench.text()).containsExactly("", "two");
      lcd.verify();
      lcd.clear();
      bench.assertGlass((x, y) -> false);
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void twoPanelsShowOneScreen(String device) {
    try (Bench bench = Bench.of(Rig.of(Bench.module("32x32").with("dual-scan", "yes"), device))) {
      Ra8835 lcd = bench.lcd;
      lcd.show(bench.noise(1));
      assertThat(bench.glass()).isEqualTo(bench.noise(1));
      lcd.show(List.of("a", "b", "c", "d"));
      assertThat(bench.text()).containsExactly("a", "b", "c", "d");
      lcd.block(1).setVisibility(Block.Visibility.OFF);
      assertThat(bench.glass()).isEqualTo(bench.noise(1));

      lcd.arrange(Layout.pictures(2).withVirtualSize(48, 40));
      Frame a = bench.noise(2);
      Frame b = bench.noise(3);
      lcd.layer(1).show(a);
      lcd.layer(2).show(b);
      lcd.block(1).scrollTo(8, 3);
      lcd.block(2).scrollTo(16, 8);
      bench.assertGlass((x, y) -> a.get(x + 8, y + 3) || b.get(x + 16, y + 8));
      bench.assertRefused(() -> lcd.arrange(Layout.pictures(3)), "two panels");
      bench.assertRefused(() -> lcd.arrange(Layout.text().withSplit(1, 8)), "two panels");
    }
  }

  @Test
  void aRowOfTextNeverStraddlesTwoPanels() {
    Rig rig = Rig.of(Bench.module("8x24").with("dual-scan", "yes"), "sim:ft232h");
    try (Bench bench = Bench.of(rig)) {
      assertThat(bench.lcd.rows()).isEqualTo(2);
      bench.lcd.show(List.of("L", "L"));
      bench.assertGlass((x, y) -> x < 5 && y % 12 < 7 && (x == 0 || y % 12 == 6));
    }
  }

  @Test
  void whatTheLayoutLacksIsRefusedAndNothingIsLost() {
    try (Bench bench = Bench.of("32x16", "sim:parport")) {
      Ra8835 lcd = bench.lcd;
      Frame frame = bench.noise(1);
      lcd.show(frame);
      bench.assertRefused(() -> lcd.layer(1).show(frame), "holds text");
      bench.assertRefused(() -> lcd.layer(3).show(frame), "no layer 3");
      bench.assertRefused(() -> lcd.layer(4), "from 1 to 3, not 4");
      bench.assertRefused(() -> lcd.layer(2).flipTo(1), "page must be 0, not 1");
      bench.assertRefused(() -> lcd.block(3).scrollTo(0, 0), "no block 3");
      Layout huge = Layout.pictures(3).withPages(1, 256).withVirtualSize(32_768, 32_768);
      bench.assertRefused(() -> lcd.arrange(huge), "needs 34628173824 bytes", "has 32768");
      bench.assertRefused(() -> lcd.arrange(Layout.text().withVirtualSize(64, 8)), "not cover");
      bench.assertRefused(() -> lcd.arrange(Layout.text().withSplit(1, 4)), "multiple of 8");
      bench.assertRefused(() -> lcd.arrange(Layout.text().withSplit(1, 16)), "from 1 to 15");
      bench.assertRefused(() -> Layout.textOverPicture().withSplit(2, 8), "split layer 1");
      bench.assertRefused(() -> Layout.pictures(3).withSplit(1, 8), "block 3");
      bench.assertRefused(() -> Layout.text().withCell(8, 17), "from 2 to 16");
      assertThat(lcd.layout()).isEqualTo(Layout.textOverPicture()).isNotEqualTo(Layout.pictures(2));
      assertThat(bench.glass()).isEqualTo(frame);

      lcd.arrange(Layout.pictures(1));
      bench.assertGlass((x, y) -> false);
      bench.assertRefused(() -> lcd.print(0, 0, "a"), "a picture alone", "no text");
    }
  }
}
