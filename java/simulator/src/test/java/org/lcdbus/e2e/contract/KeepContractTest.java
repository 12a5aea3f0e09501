package org.lcdbus.e2e.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.e2e.Cables;
import org.lcdbus.e2e.Rig;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.wiring.Wiring;

/** A display that is opened with {@code withKeep} joins what an earlier one left on the glass. */
@Tag("sweep")
class KeepContractTest {
  @ParameterizedTest
  @MethodSource(Unit.ALL)
  void twoProgramsInTurnEachWriteTheirOwnRow(Unit unit) {
    for (Wiring wiring : List.of(Wiring.of("standard"), Cables.WRITE_ONLY)) {
      Scene scene = new Scene(unit, c -> c.withWiring(wiring));
      scene.close();
      Connection keep = scene.rig.connection().withKeep(true);
      String second = "two";
      for (String word : List.of("longest", "ab")) {
        use(keep, lcd -> lcd.print(1, 0, String.format("%-7s", word)));
        scene.assertShows(word, second);
        use(keep, lcd -> lcd.showRow(1, word));
        second = word;
        scene.assertShows(word, second);
      }
      use(keep, lcd -> lcd.showRow(1, ""));
      scene.assertShows("ab", "");
      use(keep, TextDisplay::clear);
      scene.assertBlank();
      scene.assertUneventful();
    }
  }

  static Stream<Unit> small() {
    return Unit.small().filter(Unit::glyphs);
  }

  /** Pulling the plug stops the program at a point, and so shows what the glass had there. */
  @ParameterizedTest
  @MethodSource("small")
  void theGlassIsNeverBlankedOnTheWay(Unit unit) {
    Scene scene = new Scene(unit);
    scene.close();
    Connection keep = scene.rig.connection().withKeep(true);
    long start = scene.rig.steps();
    try (TextDisplay lcd = Lcd.text(keep)) {
      lcd.showRow(1, "two");
    }
    long steps = scene.rig.steps() - start;
    for (int i = 0; i < 10; i++) {
      Scene fresh = new Scene(unit);
      fresh.close();
      String top = fresh.sim.glass().toAscii(0, 0, 32, 8);
      long at = steps * i / 10;
      fresh.sim.inject("unplugged@" + at);
      assertThatThrownBy(
              () -> use(fresh.rig.connection().withKeep(true), lcd -> lcd.showRow(1, "two")))
          .isInstanceOf(DeviceException.class);
      assertThat(fresh.sim.glass().toAscii(0, 0, 32, 8))
          .as("at %d of %d", at, steps)
          .isEqualTo(top);
    }
  }

  /** A port's claim sets pin 17 low. */
  @Test
  void aCableThatResetsTheModuleAsItOpensIsRefused() {
    Wiring wiring = Cables.of("resets", "[parport 8080], DB0-7 = 2-9, /WR = 1, A0 = 16, /RES = 17");
    Rig rig = Rig.of("ra8835-64x48", "sim:parport");
    assertThatThrownBy(() -> Lcd.text(rig.connection().withWiring(wiring).withKeep(true)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("/RES");
    assertThat(rig.steps()).isZero();
  }

  private static void use(Connection connection, Consumer<TextDisplay> program) {
    try (TextDisplay lcd = Lcd.text(connection)) {
      program.accept(lcd);
      if (lcd.canRead()) {
        lcd.verify();
      }
    }
  }
}
