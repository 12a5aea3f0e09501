package org.lcdbus.e2e.ra8806a;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lcdbus.e2e.ra8806a.Bench.noise;
import static org.lcdbus.ra8806a.Layers.Layer.PICTURE;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.ra8806a.Cursor;
import org.lcdbus.ra8806a.Screen;
import org.lcdbus.ra8806a.Signals;
import org.lcdbus.ra8806a.Status;
import org.lcdbus.ra8806a.Window;
import org.lcdbus.sim.Simulator;

class ScreenTest {
  private static final Frame PICTURE_SHOWN = noise(32, 32, 1);

  private static Bench showing(String device) {
    Bench bench = new Bench("32x32", device);
    bench.lcd.show(PICTURE_SHOWN);
    return bench;
  }

  /** Returns the different pictures on the glass during one and a half seconds. */
  private static Set<Frame> watch(Simulator sim) {
    Set<Frame> seen = new HashSet<>();
    for (int i = 0; i < 15; i++) {
      sim.advance(Duration.ofMillis(100));
      seen.add(sim.glass());
    }
    return seen;
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void theWholeGlassTurnsOffInvertsMirrorsAndBlinks(String device) {
    try (Bench bench = showing(device)) {
      Screen screen = bench.lcd.screen();
      screen.setOn(false);
      bench.assertGlass((x, y) -> false);
      screen.setOn(true);
      screen.setInverse(true);
      bench.assertGlass((x, y) -> !PICTURE_SHOWN.get(x, y));
      screen.setInverse(false);
      screen.setMirror(Screen.Mirror.HORIZONTAL);
      bench.assertGlass((x, y) -> PICTURE_SHOWN.get(31 - x, y));
      screen.setMirror(Screen.Mirror.VERTICAL);
      bench.assertGlass((x, y) -> PICTURE_SHOWN.get(x, 31 - y));
      screen.setMirror(Screen.Mirror.BOTH);
      bench.assertGlass((x, y) -> PICTURE_SHOWN.get(31 - x, 31 - y));
      screen.setMirror(Screen.Mirror.NONE);
      screen.setDriverBitsReversed(true);
      bench.assertGlass((x, y) -> PICTURE_SHOWN.get(x ^ 7, y));
      screen.setDriverBitsReversed(false);
      screen.setBlinkTime(Duration.ofMillis(300));
      screen.setBlinking(true);
      assertThat(watch(bench.sim)).containsOnly(PICTURE_SHOWN, new Frame(32, 32));
      bench.assertRefused(() -> screen.setBlinkTime(Duration.ofMinutes(1)), "255 frames");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RIGHT, 8, 0, sim:ft232h",
    "LEFT, -8, 0, sim:parport",
    "DOWN, 0, 1, sim:parport",
    "UP, 0, -1, sim:ft232h"
  })
  void aWindowScrollsPausesAndStops(Screen.Direction direction, int dx, int dy, String device) {
    try (Bench bench = showing(device)) {
      Screen screen = bench.lcd.screen();
      screen.scroll(new Window(0, 0, 8, 2), Screen.Direction.UP, Duration.ofMillis(50));
      screen.scroll(new Window(8, 4, 24, 10), direction, Duration.ofMillis(200));
      bench.sim.advance(Duration.ofMillis(300));
      screen.setScrollPaused(true);
      bench.sim.advance(Duration.ofMillis(800));
      bench.assertGlass(
          (x, y) ->
              (x >= 8 && y >= 4 && y < 14)
                  ? PICTURE_SHOWN.get(
                      8 + Math.floorMod(x - 8 - dx, 24), 4 + Math.floorMod(y - 4 - dy, 10))
                  : PICTURE_SHOWN.get(x, y));
      screen.stopScrolling();
      assertThat(watch(bench.sim)).containsOnly(PICTURE_SHOWN);
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void theCursorStaysPutWhileOtherThingsAreDrawn(String device) {
    try (Bench bench = showing(device)) {
      Cursor cursor = bench.lcd.cursor();
      cursor.moveTo(2, 1);
      cursor.setHeight(3);
      cursor.setVisibility(Cursor.Visibility.STEADY);
      bench.lcd.print(0, 0, "ab");
      bench.lcd.verify();
      bench.lcd.clear();
      bench.lcd.layers().fill(PICTURE, new Window(0, 0, 8, 1), 0);
      bench.assertGlass((x, y) -> x / 8 == 2 && y >= 29);
      Frame lit = bench.sim.glass();
      cursor.setVisibility(Cursor.Visibility.BLINKING);
      assertThat(watch(bench.sim)).containsOnly(lit, new Frame(32, 32));
      cursor.setVisibility(Cursor.Visibility.HIDDEN);
      assertThat(watch(bench.sim)).containsOnly(new Frame(32, 32));
      bench.assertRefused(() -> cursor.moveTo(4, 0), "column 4");
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void sleepKeepsThePictureAndRaisesAnInterruptOnWaking(String device) {
    try (Bench bench = showing(device)) {
      Signals signals = bench.lcd.signals();
      assertThat(signals.status()).isSubsetOf(Status.SCAN_BUSY);
      bench.lcd.screen().sleep();
      bench.lcd.screen().sleep();
      bench.assertGlass((x, y) -> false);
      assertThat(signals.status()).containsExactly(Status.ASLEEP);
      assertThatThrownBy(bench.lcd::clear).isInstanceOf(IllegalStateException.class);

      bench.lcd.screen().wake();
      assertThat(bench.lcd.screen().isAsleep()).isFalse();
      bench.assertGlass(PICTURE_SHOWN::get);
      signals.setEnabled(Signals.Interrupt.KEY, true);
      signals.acknowledge(Signals.Interrupt.KEY);
      assertThat(signals.status()).contains(Status.WAKE_INTERRUPT);
      signals.acknowledge(Signals.Interrupt.WAKE);
      assertThat(signals.status()).isSubsetOf(Status.SCAN_BUSY);
    }
  }

  @Test
  void theScanFlagIsSeenBothWays() {
    try (Bench bench = new Bench("320x16", "sim:parport")) {
      Set<Boolean> seen = new HashSet<>();
      for (int i = 0; i < 20; i++) {
        bench.sim.advance(Duration.ofNanos(37_000));
        seen.add(bench.lcd.signals().status().contains(Status.SCAN_BUSY));
      }
      assertThat(seen).containsOnly(true, false);
    }
  }

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void pwmTakesTheNearestFrequencyAndDuty(String device) {
    try (Bench bench = new Bench("16x16", device)) {
      assertThat(bench.lcd.pwm().start(1000, 0.25)).isEqualTo(976.5625);
      assertThat(bench.sim.pwmHertz()).isEqualTo(976.5625);
      assertThat(bench.sim.pwmDuty()).isEqualTo(0.25);
      bench.lcd.pwm().hold(true);
      assertThat(bench.sim.pwmDuty()).isOne();
      assertThat(bench.sim.pwmHertz()).isZero();
      bench.lcd.pwm().start(1000, 0);
      assertThat(bench.sim.pwmDuty()).isZero();
      bench.assertRefused(() -> bench.lcd.pwm().start(1e5, 0.5), "1 to 31250 Hz");
      bench.assertRefused(() -> bench.lcd.pwm().start(1000, Double.NaN), "duty");
    }
  }
}
