package org.lcdbus.e2e.ra8835;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.ra8835.Block;
import org.lcdbus.ra8835.Layout;
import org.lcdbus.ra8835.Ra8835;

class Ra8835ScrollTest {
  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void theGlassPansAPixelAtATimeOverAVirtualScreen(String device) {
    try (Bench bench = Bench.of("32x16", device)) {
      Ra8835 lcd = bench.lcd;
      lcd.arrange(Layout.pictures(2).withVirtualSize(51, 24));
      Frame a = bench.noise(1);
      Frame b = bench.noise(2);
      lcd.layer(1).show(a);
      lcd.layer(2).show(b);
      lcd.block(2).scrollTo(0, 8);
      for (int left : IntStream.rangeClosed(0, 19).toArray()) {
        assertThat(bench.bytesWrittenBy(() -> lcd.screen().panTo(left))).isEqualTo(13 + 1);
        bench.assertGlass((x, y) -> a.get(x + left, y) || b.get(x + left, y + 8));
      }
      lcd.block(1).scrollTo(3, 5);
      bench.assertGlass((x, y) -> a.get(x + 3, y + 5) || b.get(x + 19, y + 8));
      lcd.verify();

      bench.assertRefused(() -> lcd.screen().panTo(20), "from 0 to 19");
      bench.assertRefused(() -> lcd.block(1).scrollTo(3, 9), "from 0 to 8");
      bench.assertRefused(() -> lcd.block(1).scrollTo(4, 0), "steps of 8");
      bench.assertRefused(() -> lcd.show(new Frame(32, 16)), "virtual screen is 51x24");
    }
  }

  @ParameterizedTest
  @CsvSource({"8, 31, 1", "6, 50, 11", "12, 60, 19", "8, 2100, 2069"})
  void panningWorksAtOtherCellWidthsAndPitches(int cell, int width, int left) {
    try (Bench bench = Bench.of("30x4", "sim:ft232h")) {
      bench.lcd.arrange(Layout.pictures(1).withCell(cell, 8).withVirtualSize(width, 4));
      Frame noise = bench.noise(1);
      bench.lcd.show(noise);
      bench.lcd.screen().panTo(left);
      bench.assertGlass((x, y) -> noise.get(x + left, y));
      assertThat(bench.lcd.readBack()).isEqualTo(noise);
    }
  }

  @Test
  void aWideCellCannotBePannedPastItsFirstByte() {
    try (Bench bench = Bench.of("32x8", "sim:ft232h")) {
      bench.lcd.arrange(Layout.text().withCell(12, 8).withVirtualSize(64, 8));
      bench.assertRefused(() -> bench.lcd.screen().panTo(8), "up to 7 pixels");
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void aLogScrollsAboveAStatusLineThatStays(String device) {
    try (Bench bench = Bench.of("32x24", device)) {
      Ra8835 lcd = bench.lcd;
      lcd.arrange(Layout.textOverPicture().withVirtualSize(48, 40).withSplit(1, 16));
      lcd.show(List.of("one", "two", "three", "four", "OK"));
      assertThat(bench.text()).containsExactly("one", "two", "thre");
      lcd.block(3).scrollTo(0, 32);
      lcd.block(1).scrollTo(8, 16);
      assertThat(bench.text()).containsExactly("hree", "our", "OK");
      bench.assertRefused(() -> lcd.block(1).scrollTo(0, 4), "multiple of 8");
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void eitherLayerOfPictureSplitsAtAnyLine(String device) {
    for (int layer = 1; layer <= 2; layer++) {
      try (Bench bench = Bench.of("32x16", device)) {
        Ra8835 lcd = bench.lcd;
        lcd.arrange(Layout.pictures(2).withSplit(layer, 11));
        Frame split = bench.noise(1);
        Frame whole = bench.noise(2);
        lcd.layer(layer).show(split);
        lcd.layer(3 - layer).show(whole);
        bench.assertGlass((x, y) -> whole.get(x, y) || split.get(x, y));
        lcd.block(layer).scrollTo(0, 5);
        lcd.block(3).scrollTo(0, 0);
        bench.assertGlass((x, y) -> whole.get(x, y) || split.get(x, (y + 5) % 16));
        lcd.block(3).setVisibility(Block.Visibility.OFF);
        bench.assertGlass((x, y) -> whole.get(x, y) || (y < 11 && split.get(x, y + 5)));
      }
    }
  }
}
