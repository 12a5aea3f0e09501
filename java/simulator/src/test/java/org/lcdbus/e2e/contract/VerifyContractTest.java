package org.lcdbus.e2e.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.e2e.font.TestFonts;
import org.lcdbus.error.CheckException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Glyph;

/** Verify sees every region and repairs nothing. The next change restores everything. */
@Tag("sweep")
class VerifyContractTest {
  static Stream<Unit> graphic() {
    return Unit.all().filter(Unit::isGraphic);
  }

  @ParameterizedTest
  @MethodSource("graphic")
  void aWrongBitInThePictureIsFound(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      scene.showPicture(1);
      spoil(scene, cellChangedBy(scene, () -> scene.showPicture(0)));
      assertFoundTwiceThenRestored(scene);
    }
  }

  /** The bit is in a space, as an RA8806A stores dots and the shapes in its ROM are unknown. */
  @ParameterizedTest
  @MethodSource(Unit.ALL)
  void aWrongBitInTheTextIsFound(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      scene.lcd.showRow(1, "two X");
      spoil(scene, cellChangedBy(scene, () -> scene.lcd.showRow(1, "two")));
      assertFoundTwiceThenRestored(scene);
    }
  }

  @ParameterizedTest
  @MethodSource(Unit.WITH_GLYPHS)
  void aWrongBitInAGlyphIsFound(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      Glyph dot = Glyph.of("#");
      scene.lcd.flash(
          BitmapFont.of("dots", Map.of(TestFonts.FIRST, dot, TestFonts.FIRST + 1, dot)));
      int cell = cellChangedBy(scene, () -> scene.lcd.flash(Scene.FONT));
      spoil(scene, cell);
      assertFoundTwiceThenRestored(scene);
    }
  }

  @ParameterizedTest
  @MethodSource(Unit.ALL)
  void aBrownoutIsFound(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      scene.sim.inject("brownout");
      scene.sim.advance(Duration.ofSeconds(1));
      assertFoundTwiceThenRestored(scene);
    }
  }

  /** A reset may leave the RAM whole, and settings that cannot be read back are sent again. */
  @ParameterizedTest
  @MethodSource(Unit.ALL)
  void afterAResetVerifyPassesOnlyWithTheRightGlass(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      scene.sim.inject("reset");
      scene.sim.advance(Duration.ofSeconds(1));
      try {
        scene.lcd.verify();
      } catch (CheckException e) {
        scene.lcd.showRow(0, scene.first("one"));
      }
      scene.assertShows("one", "two");
    }
  }

  private static void assertFoundTwiceThenRestored(Scene scene) {
    assertThatThrownBy(scene.lcd::verify)
        .isInstanceOf(CheckException.class)
        .hasMessageContaining(scene.rig.connection().module().name());
    assertThatThrownBy(scene.lcd::verify).as("second verify").isInstanceOf(CheckException.class);
    scene.lcd.showRow(0, scene.first("new"));
    scene.assertShows("new", "two");
    scene.lcd.verify();
  }

  /** Returns the middle one of the bytes of RAM that a call changes. */
  private static int cellChangedBy(Scene scene, Runnable call) {
    byte[] before = scene.sim.ram();
    call.run();
    byte[] after = scene.sim.ram();
    int[] changed = IntStream.range(0, after.length).filter(i -> before[i] != after[i]).toArray();
    return changed[changed.length / 2];
  }

  /** Leaves one wrong bit in a RAM that works. */
  private static void spoil(Scene scene, int cell) {
    byte right = scene.sim.ram()[cell];
    scene.sim.inject(String.format("cell-%x-%s", cell, (right & 1) == 0 ? "high" : "low"));
    scene.lcd.refresh();
    scene.sim.mend();
    assertThat(scene.sim.ram()[cell]).as("the spoilt byte").isEqualTo((byte) (right ^ 1));
  }
}
