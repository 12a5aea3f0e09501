package org.lcdbus.e2e.ra8806a;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdbus.e2e.ra8806a.Bench.noise;
import static org.lcdbus.ra8806a.Layers.Layer.PICTURE;
import static org.lcdbus.ra8806a.Layers.Layer.TEXT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Strobes;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.frame.GreyFrame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8806a.Layers;
import org.lcdbus.ra8806a.Ra8806a;
import org.lcdbus.ra8806a.Window;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.internal.workload.Workload;
import org.lcdbus.wiring.Wiring;

class PictureTest {
  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void everyKindOfContentArrivesOnBothBuses(String device) {
    for (String bus : List.of("8080", "6800")) {
      ModuleSpec module =
          Bench.module("100x40")
              .with("bus", bus)
              .with("oscillator", bus.equals("8080") ? "12 MHz" : "4 MHz");
      try (Bench bench = new Bench(module, device, Wiring.of("standard"))) {
        bench.assertGlass((x, y) -> false);
        for (Workload workload : Workload.values()) {
          bench.rig.showAll(bench.lcd, workload.frames(100, 40, 3));
        }
        bench.lcd.verify();
        assertThat(bench.lcd.readBack()).isEqualTo(bench.sim.glass());
        assertThat(bench.rig.notices()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "640x240, sim:ft232h",
    "320x480, sim:ft232h",
    "336x16, sim:parport",
    "20x250, sim:parport"
  })
  void extensionModesShowOnePictureFromBothRams(String size, String device) {
    try (Bench bench = new Bench(size, device)) {
      int width = bench.lcd.width();
      int height = bench.lcd.height();
      bench.rig.showAll(bench.lcd, Workload.DASHBOARD.frames(width, height, 3));
      Frame picture = noise(width, height, 1);
      bench.rig.showAll(bench.lcd, List.of(picture));
      assertThat(bench.lcd.readBack()).isEqualTo(picture);

      bench.lcd.layers().fill(PICTURE, new Window(8, 1, width - 8, height - 2), 0xFF);
      bench.assertGlass((x, y) -> picture.get(x, y) || (x >= 8 && y > 0 && y < height - 1));
      bench.lcd.verify();
      bench.assertRefused(() -> bench.lcd.layers().setMix(Layers.Mix.XOR), "both of the");
      bench.assertRefused(() -> bench.lcd.show(new GreyFrame(width, height)), "320x240");
    }
  }

  @Test
  void wholeFramesCostNoMoreThanTheirBudgets() {
    try (Bench usb = new Bench("320x240", "sim:ft232h");
        Bench port = new Bench("320x240", "sim:parport")) {
      long nanos = usb.sim.busNanos();
      long trips = usb.sim.roundTrips();
      long accesses = port.sim.portAccesses();
      for (int twice = 0; twice < 2; twice++) {
        usb.lcd.show(noise(320, 240, 1));
        port.lcd.show(noise(320, 240, 1));
      }
      assertThat(usb.lcd.fullFrameNanos()).isEqualTo(2_400_000);
      assertThat(usb.sim.busNanos() - nanos).isBetween(2_400_000L, 4_100_000L);
      assertThat(usb.sim.roundTrips() - trips).isOne();
      assertThat(port.sim.portAccesses() - accesses).isBetween(28_000L, 29_000L);
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void theLayersMix(String device) {
    try (Bench bench = new Bench("32x16", device)) {
      Frame a = noise(32, 16, 1);
      Frame b = noise(32, 16, 2);
      bench.lcd.show(a);
      bench.lcd.layers().show(TEXT, b);
      for (Layers.Mix mix : Layers.Mix.values()) {
        bench.lcd.layers().setMix(mix);
        bench.assertGlass(
            (x, y) ->
                switch (mix) {
                  case OR -> a.get(x, y) || b.get(x, y);
                  case XOR -> a.get(x, y) != b.get(x, y);
                  case NOR -> !a.get(x, y) && !b.get(x, y);
                  case AND -> a.get(x, y) && b.get(x, y);
                  case PICTURE_ONLY -> a.get(x, y);
                  case TEXT_ONLY -> b.get(x, y);
                });
      }
      assertThat(bench.lcd.layers().readBack(TEXT)).isEqualTo(b);
      bench.lcd.verify();
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void windowsAreFilledAndDrawnInNoFlickerModeToo(String device) {
    try (Bench bench = new Bench("32x16", device)) {
      drawWindows(bench);
      bench.lcd.verify();
      bench.lcd.print(0, 0, "A");
      bench.lcd.clear();
      bench.assertGlass((x, y) -> false);
    }
  }

  @Test
  void aWriteOnlyCableWritesAFillOut() {
    try (Bench bench =
        new Bench(
            Bench.module("32x16"), "sim:parport,access=100ns", Wiring.of("lcdproc-classic"))) {
      drawWindows(bench);
      bench.lcd.print(0, 0, "é中");
      assertThat(bench.text()).containsExactly("é中");
      bench.assertRefused(bench.lcd::verify, "needs a link that reads");
      bench.assertRefused(bench.lcd.keys()::poll, "needs a link that reads");
    }
  }

  private static void drawWindows(Bench bench) {
    Frame part = new Frame(8, 2);
    part.load(new byte[] {0x18, 0x7E});
    bench.lcd.screen().setNoFlicker(true);
    bench.lcd.layers().fill(PICTURE, new Window(8, 1, 16, 2), 0xCC);
    bench.lcd.layers().draw(PICTURE, 24, 2, part);
    bench.lcd.layers().fill(TEXT, new Window(0, 0, 8, 1), 0xF0);
    assertThat(bench.sim.glass().toAscii(0, 0, 32, 5))
        .isEqualTo(
            """
            ####............................
            ........##..##..##..##..........
            ........##..##..##..##.....##...
            .........................######.
            ................................
            """);
  }

  @Test
  void aSlowFillIsPolledForAndItsTimeLearnt() {
    Simulator sim =
        Simulator.of("sim:ft232h,pin=550ns", Bench.module("320x128").with("oscillator", "4 MHz"));
    Connection connection = Rig.of(Bench.module("320x128"), sim).connection();
    try (Ra8806a lcd = Ra8806a.open(connection.withStrobes(Strobes.PINS))) {
      for (int statusReads : new int[] {9, 1}) {
        long before = lcd.traffic().bytesRead();
        lcd.layers().fill(PICTURE, new Window(0, 0, 320, 128), statusReads);
        assertThat(lcd.traffic().bytesRead() - before).isEqualTo(statusReads + 6); // checks;
        lcd.verify();
      }
    }
    assertThat(sim.violations()).isEmpty();
  }

  @Test
  void impossibleDrawingIsRefused() {
    try (Bench bench = new Bench("32x16", "sim:parport")) {
      Layers layers = bench.lcd.layers();
      bench.assertRefused(() -> bench.lcd.show(new Frame(32, 17)), "32x17");
      bench.assertRefused(() -> layers.fill(TEXT, new Window(4, 0, 8, 1), 0), "multiples of 8");
      bench.assertRefused(() -> layers.fill(TEXT, new Window(0, 0, 8, 1), 256), "256");
      bench.assertRefused(() -> layers.draw(TEXT, 32, 0, new Frame(8, 1)), "not within");
      bench.assertRefused(() -> layers.draw(TEXT, -8, 0, new Frame(8, 1)), "impossible");
    }
  }
}
