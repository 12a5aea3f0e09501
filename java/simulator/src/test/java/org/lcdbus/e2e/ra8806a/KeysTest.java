package org.lcdbus.e2e.ra8806a;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdbus.e2e.ra8806a.Bench.noise;
import static org.lcdbus.ra8806a.KeyEvent.Kind.HELD;
import static org.lcdbus.ra8806a.KeyEvent.Kind.PRESSED;
import static org.lcdbus.ra8806a.KeyEvent.Kind.RELEASED;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.e2e.Rig;
import org.lcdbus.ra8806a.KeyEvent;
import org.lcdbus.ra8806a.Keys;
import org.lcdbus.ra8806a.Status;

class KeysTest {
  private static final Duration BRIEFLY = Duration.ofMillis(50);

  @ParameterizedTest
  @FieldSource(Rig.SPEEDS)
  void pressesLongPressesAndChordsComeAsEvents(String device) {
    try (Bench bench = new Bench("16x16", device)) {
      Keys keys = bench.lcd.keys();
      keys.setLongPress(Duration.ofMillis(600));
      keys.enable(Keys.Matrix.EIGHT_BY_EIGHT);
      assertThat(keys.await(BRIEFLY)).isEmpty();

      bench.sim.pressKey(0x77);
      assertThat(keys.await(BRIEFLY)).containsExactly(new KeyEvent(PRESSED, 0x77));
      bench.sim.advance(Duration.ofMillis(500));
      assertThat(keys.poll()).isEmpty();
      assertThat(keys.await(Duration.ofMillis(200))).containsExactly(new KeyEvent(HELD, 0x77));

      bench.sim.releaseKey(0x77);
      List.of(0x44, 0x00, 0x22).forEach(bench.sim::pressKey);
      assertThat(keys.await(BRIEFLY))
          .containsExactly(
              new KeyEvent(RELEASED, 0x77),
              new KeyEvent(PRESSED, 0x00),
              new KeyEvent(PRESSED, 0x22),
              new KeyEvent(PRESSED, 0x44));
      bench.sim.releaseKey(0x22);
      assertThat(keys.await(BRIEFLY)).containsExactly(new KeyEvent(RELEASED, 0x22));
    }
  }

  @Test
  void theMatrixAndTheDebounceDecideWhatIsSeenAndWhen() {
    try (Bench bench = new Bench("16x16", "sim:parport")) {
      Keys keys = bench.lcd.keys();
      keys.setDebounce(32, Duration.ofNanos(1_280_000));
      keys.enable(Keys.Matrix.FOUR_BY_EIGHT);
      bench.sim.pressKey(0x37);
      bench.sim.pressKey(0x40);
      assertThat(keys.await(Duration.ofMillis(150))).isEmpty();
      assertThat(keys.await(BRIEFLY)).containsExactly(new KeyEvent(PRESSED, 0x37));
      keys.disable();
      bench.sim.pressKey(0x01);
      assertThat(keys.await(Duration.ofMillis(300))).isEmpty();
      bench.assertRefused(() -> keys.setDebounce(5, Duration.ofMillis(1)), "not 5");
      bench.assertRefused(() -> keys.setDebounce(4, Duration.ZERO), "0.020 to 2.560 ms");
      bench.assertRefused(() -> keys.setLongPress(Duration.ofSeconds(9)), "long press");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h", "sim:parport"})
  void aKeyWakesTheChip(String device) {
    try (Bench bench = new Bench("16x16", device)) {
      Keys keys = bench.lcd.keys();
      keys.enable(Keys.Matrix.EIGHT_BY_EIGHT);
      keys.setWakeOnKey(true);
      bench.lcd.screen().sleep();
      assertThat(keys.await(BRIEFLY)).isEmpty();
      bench.sim.pressKey(0x12);
      assertThat(keys.await(BRIEFLY)).containsExactly(new KeyEvent(PRESSED, 0x12));
      assertThat(bench.lcd.signals().status()).contains(Status.WAKE_INTERRUPT);
      bench.sim.advance(BRIEFLY);
      bench.rig.showAll(bench.lcd, List.of(noise(16, 16, 1)));
    }
  }
}
