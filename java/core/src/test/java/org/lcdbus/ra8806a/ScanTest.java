package org.lcdbus.ra8806a;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.display.internal.gate.WindowShift;
import org.lcdbus.module.ModuleSpec;

class ScanTest {
  private static ModuleSpec module(String size, int megahertz, int rate) {
    return ModuleSpec.of("ra8806a-" + size)
        .with("oscillator", megahertz + " MHz")
        .with("frame-rate", rate + " Hz");
  }

  /** Each row has ITCR for CLK/2, CLK/4 and CLK/8, and nothing where the table has a dash. */
  @ParameterizedTest
  @CsvSource({
    "320x240, 4, 55, 72, , ",
    "320x240, 6, 75, 87, 3, ",
    "320x240, 8, 60, 198, 59, ",
    "320x240, 8, 70, 158, 39, ",
    "320x240, 10, 55, , 109, 15",
    "320x240, 12, 75, 253, 87, 3",
    "240x160, 6, 65, 228, 84, 12",
    "240x160, 12, 55, , , 110",
    "160x160, 4, 75, 127, 43, 2",
    "160x128, 10, 70, , 239, 100",
    "240x128, 4, 65, 180, 60, ",
    "240x128, 8, 70, , 163, 52",
    "240x64, 6, 75, , 253, 96",
    "240x64, 12, 70, , , "
  })
  void agreesWithAppendixB(
      String size, int megahertz, int rate, Integer half, Integer quarter, Integer eighth) {
    ModuleSpec module = module(size, megahertz, rate);
    Integer[] row = {half, quarter, eighth};
    for (int i = 0; i < row.length; i++) {
      int idle = Scan.at(module, 2 << i).idle();
      assertThat(idle >= 1 && idle <= 255 ? Integer.valueOf(idle) : null).isEqualTo(row[i]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "320x240, 8, 70, 4, 2, 158, 70",
    "320x240, 8, 70, 8, 2, 198, 70",
    "320x240, 12, 60, 4, 1, 128, 60",
    "240x64, 8, 70, 4, 0, 163, 70",
    "240x64, 12, 70, 4, 0, 255, 74.4",
    "640x240, 8, 70, 4, 2, 78, 70",
    "320x480, 4, 70, 4, 3, 78, 70",
    "640x240, 4, 200, 4, 3, 1, 103.5"
  })
  void choosesTheClockAndComesAsNearAsItCan(
      String size, int megahertz, int rate, String width, int select, int idle, double actual) {
    Scan scan = Scan.of(module(size, megahertz, rate).with("driver-width", width));
    assertThat(scan.clockSelect()).isEqualTo(select);
    assertThat(scan.idle()).isEqualTo(idle);
    assertThat(scan.frameRateHertz()).isCloseTo(actual, within(0.2));
  }

  @Test
  void theExampleOfSection624Gives69Hertz() {
    assertThat(new Scan(8_000_000, 2, 80, 0xA0, 240, WindowShift.NONE).frameRateHertz())
        .isCloseTo(69.4, within(0.05));
  }
}
