package org.lcdbus.e2e.ra8863;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdbus.e2e.ra8863.Bench.SMALL;
import static org.lcdbus.e2e.ra8863.Bench.WIDE;
import static org.lcdbus.e2e.ra8863.Bench.noise;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.ra8863.CursorStyle;
import org.lcdbus.ra8863.Mix;
import org.lcdbus.ra8863.Ra8863;
import org.lcdbus.ra8863.Step;
import org.lcdbus.sim.Simulator;

/** A chip that is slower than its description says, always, at times, or for good. */
class Ra8863SlowChipTest {
  /** Between them, every kind of series that the engine sends. */
  private static final List<Consumer<Ra8863>> CALLS =
      List.of(
          lcd -> lcd.screen().setMix(Mix.XOR),
          lcd -> lcd.cursor().setStyle(CursorStyle.STEADY),
          lcd -> lcd.cursor().moveTo(3, 1),
          lcd -> lcd.show(List.of("A  B     C", "          D")),
          lcd -> lcd.screen().setPixel(5, 5, true),
          lcd -> lcd.screen().setPixel(9, 9, lcd.screen().peek(3, 3)),
          lcd -> lcd.screen().copyLine(2),
          lcd -> lcd.ram().write(0x1004, Step.DOWN, new byte[] {1, 2, 3}),
          lcd -> assertThat(lcd.ram().read(0x1002, Step.UP, 3)).containsExactly(3, 2, 1),
          lcd -> lcd.screen().setReversed(true),
          lcd -> lcd.show(noise(WIDE, 0)),
          Ra8863::verify);

  @ParameterizedTest
  @CsvSource({
    "'sim:ft232h,pin=50ns', 4 MHz, 1",
    "sim:ft232h, 2 MHz, 1",
    "'sim:ft232h,pin=550ns', 400 kHz, 1",
    "'sim:parport,access=100ns', 2 MHz, 0",
    "sim:parport, 400 kHz, 0"
  })
  void aSlowerCrystalLosesNoByte(String device, String actual, int notices) {
    Rig rig = Rig.of(SMALL, Simulator.of(device, SMALL.with("oscillator", actual)));
    try (Ra8863 lcd = Ra8863.open(rig.connection())) {
      rig.showAll(lcd, List.of(noise(SMALL, 0), noise(SMALL, 1)));
      lcd.verify();
    }
    assertThat(rig.notices()).hasSize(notices).allMatch(n -> n.contains("slower than a clock of"));
  }

  /** The seed decides which byte is the first to be lost, and the calls are tried from each on. */
  @Test
  void whicheverByteIsLostEachCallEndsWithTheRightGlass() {
    Rig sound = Rig.of(WIDE, "sim:ft232h");
    List<Frame> expected;
    try (Ra8863 lcd = Ra8863.open(sound.connection())) {
      expected = CALLS.stream().map(call -> glassAfter(call, lcd, sound)).toList();
    }
    for (int seed = 0; seed < 3 * CALLS.size(); seed++) {
      Rig rig = Rig.of(WIDE, "sim:ft232h,seed=" + seed);
      try (Ra8863 lcd = Ra8863.open(rig.connection())) {
        for (int i = 0; i < CALLS.size(); i++) {
          if (i == seed % CALLS.size()) {
            rig.sim().inject("hesitates");
          }
          assertThat(glassAfter(CALLS.get(i), lcd, rig))
              .as("seed %d, call %d", seed, i)
              .isEqualTo(expected.get(i));
        }
      }
      assertThat(rig.sim().violations()).anyMatch(v -> v.contains("a byte was lost"));
      assertThat(rig.notices()).allMatch(n -> n.matches(".*(slower than|written again).*"));
      // The last call, verify, only repeats a read that met a busy chip.
      if (seed % CALLS.size() != CALLS.size() - 1) {
        assertThat(rig.notices()).as("seed %d", seed).isNotEmpty();
      }
    }
  }

  @Test
  void onceSlowedTheEngineLosesNoMore() {
    Rig rig = Rig.of(WIDE, "sim:ft232h,fault=hesitates");
    try (Ra8863 lcd = Ra8863.open(rig.connection())) {
      long lost = rig.sim().violationCount();
      long trips = rig.sim().roundTrips();
      lcd.show(noise(WIDE, 0));
      assertThat(rig.sim().glass()).isEqualTo(noise(WIDE, 0));
      assertThat(rig.sim().violationCount()).isPositive().isEqualTo(lost);
      assertThat(rig.sim().roundTrips() - trips).as("still pipelined").isEqualTo(1);
    }
    assertThat(rig.notices()).singleElement().asString().contains("µs for data");
  }

  @Test
  void aPortWaitsForAChipThatHesitates() {
    Rig rig = Rig.of(SMALL, "sim:parport,access=100ns,fault=hesitates");
    try (Ra8863 lcd = Ra8863.open(rig.connection())) {
      rig.showAll(lcd, List.of(noise(SMALL, 0)));
    }
    assertThat(rig.notices()).isEmpty();
  }

  private static Frame glassAfter(Consumer<Ra8863> call, Ra8863 lcd, Rig rig) {
    call.accept(lcd);
    return rig.sim().glass();
  }
}
