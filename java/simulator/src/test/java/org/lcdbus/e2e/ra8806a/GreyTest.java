package org.lcdbus.e2e.ra8806a;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdbus.e2e.ra8806a.Bench.noise;

import java.awt.image.BufferedImage;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.frame.GreyFrame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8806a.Cursor;
import org.lcdbus.ra8806a.Ra8806a;
import org.lcdbus.sim.Simulator;

class GreyTest {
  private static GreyFrame greys(int width, int height) {
    GreyFrame frame = new GreyFrame(width, height);
    byte[] bytes = new byte[frame.stride() * height];
    new Random(1).nextBytes(bytes);
    frame.load(bytes);
    return frame;
  }

  private static GreyFrame glass(Simulator sim) {
    BufferedImage image = sim.image();
    GreyFrame frame = new GreyFrame(image.getWidth(), image.getHeight());
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        frame.set(x, y, 3 - (image.getRGB(x, y) & 255) / 85);
      }
    }
    return frame;
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void greysArriveAndOnlyChangedLinesAreSent(String device) {
    try (Bench bench = new Bench("60x32", device)) {
      GreyFrame frame = greys(60, 32);
      bench.lcd.show(frame);
      assertThat(glass(bench.sim)).isEqualTo(frame);

      long sent = bench.lcd.traffic().bytesWritten();
      for (int y : new int[] {0, 1, 9, 31}) {
        frame.set(59 - y, y, 3 - frame.get(59 - y, y));
      }
      bench.lcd.show(frame);
      bench.lcd.show(frame);
      assertThat(bench.lcd.traffic().bytesWritten() - sent).isEqualTo(4 * 16 + 3 * 6 + 1);
      assertThat(glass(bench.sim)).isEqualTo(frame);
      bench.lcd.verify();
      assertThat(bench.lcd.readBack()).isEqualTo(frame.toFrame());
    }
  }

  @Test
  void greyDisplacesTextAndTheCursorUntilAPlainFrame() {
    try (Bench bench = new Bench("32x16", "sim:ft232h")) {
      bench.lcd.print(0, 0, "AB");
      bench.lcd.cursor().setVisibility(Cursor.Visibility.STEADY);
      for (int twice = 0; twice < 2; twice++) {
        bench.lcd.show(greys(32, 16));
        assertThat(glass(bench.sim)).isEqualTo(greys(32, 16));
        bench.assertRefused(() -> bench.lcd.print(0, 0, "A"), "clear the display");

        Frame plain = noise(32, 16, 1);
        bench.lcd.show(plain);
        bench.assertGlass((x, y) -> plain.get(x, y) || (x < 8 && y >= 14));
        bench.lcd.print(0, 0, "A");
        assertThat(bench.text()).containsExactly("A");
        bench.lcd.verify();
      }
    }
  }

  @Test
  void theOtherPixelOrderReversesEachFour() {
    Simulator sim = Simulator.of("sim:ft232h", Bench.module("16x16"));
    ModuleSpec believed = Bench.module("16x16").with("grey-order", "right-first");
    try (Ra8806a lcd = Ra8806a.open(Rig.of(believed, sim).connection())) {
      GreyFrame frame = greys(16, 16);
      lcd.show(frame);
      GreyFrame glass = glass(sim);
      for (int i = 0; i < 256; i++) {
        assertThat(glass.get((i % 16) ^ 3, i / 16)).isEqualTo(frame.get(i % 16, i / 16));
      }
      assertThat(lcd.readBack()).isEqualTo(frame.toFrame());
    }
  }
}
