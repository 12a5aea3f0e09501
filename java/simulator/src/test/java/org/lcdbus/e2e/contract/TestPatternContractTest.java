package org.lcdbus.e2e.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.frame.Frame;
import org.lcdbus.selftest.TestPattern;
import org.lcdbus.sim.Simulator;

class TestPatternContractTest {
  /** The first three rows of each at a width of ten. */
  private static final Map<TestPattern, String> CORNERS =
      Map.of(
          TestPattern.BLACK, "##########\n##########\n##########\n",
          TestPattern.WHITE, "..........\n..........\n..........\n",
          TestPattern.CHEQUER, "#.#.#.#.#.\n.#.#.#.#.#\n#.#.#.#.#.\n",
          TestPattern.STRIPES, "#.#.#.#.#.\n#.#.#.#.#.\n#.#.#.#.#.\n",
          TestPattern.BORDER, "##########\n#........#\n#........#\n",
          TestPattern.GRID, "##########\n#.......##\n#.......##\n");

  static Stream<Unit> units() {
    return Unit.small().filter(unit -> !unit.glyphs());
  }

  @Test
  void eachIsWhatItsNameSays() {
    CORNERS.forEach(
        (pattern, corner) ->
            assertThat(pattern.frame(10, 12).toAscii(0, 0, 10, 3)).isEqualTo(corner));
    assertThat(TestPattern.GRID.frame(10, 12).toAscii(1, 7, 1, 5)).isEqualTo(".\n#\n.\n.\n#\n");
    assertThat(Stream.of(" Checkerboard", "TEST-CARD", "Grid").map(TestPattern::parse))
        .containsExactly(TestPattern.CHEQUER, TestPattern.CARD, TestPattern.GRID);
    assertThatThrownBy(() -> TestPattern.parse("plaid")).hasMessageContainingAll("plaid", "grid");
  }

  @ParameterizedTest
  @MethodSource("units")
  void eachReplacesWhatWasShownAndReadsBack(Unit unit) {
    Simulator sim = Simulator.of(unit.device());
    try (TextDisplay lcd = Lcd.text(Connection.of(unit.module(), sim.address()))) {
      for (TestPattern pattern : TestPattern.values()) {
        lcd.show(List.of("left", "over"));
        pattern.showOn(lcd);
        lcd.verify();
        Frame glass = sim.glass();
        if (unit.isGraphic()) {
          assertThat(pattern.frame(glass.width(), glass.height()).difference(glass)).isEmpty();
        } else if (pattern == TestPattern.CARD) {
          assertThat(sim.text().get(0)).matches("A.8x2--]");
          assertThat(glass.toAscii(6, 0, 5, 2)).isEqualTo("#####\n####.\n");
        } else {
          for (int cell = 0; cell < 16; cell++) {
            assertThat(glass.toAscii(cell % 8 * 6, cell / 8 * 9, 5, 8))
                .isEqualTo(pattern.frame(5, 8).toAscii(0, 0, 5, 8));
          }
        }
      }
    }
    assertThat(sim.violations()).isEmpty();
  }
}
