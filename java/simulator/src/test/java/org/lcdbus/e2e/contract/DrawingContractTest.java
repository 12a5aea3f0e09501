package org.lcdbus.e2e.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.Lcd;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.e2e.Cables;
import org.lcdbus.e2e.Rig;
import org.lcdbus.e2e.font.TestFonts;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Glyph;
import org.lcdbus.frame.Frame;

/** What every display can do while nothing goes wrong. */
@Tag("sweep")
class DrawingContractTest {
  @ParameterizedTest
  @MethodSource(Unit.ALL)
  void rowsAndPictureChangeApartAndClearBlanksBoth(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      TextDisplay lcd = scene.lcd;
      lcd.showRow(1, "longer");
      scene.assertShows("one", "longer");
      lcd.showRow(1, "ab");
      scene.showPicture(1);
      scene.assertShows("one", "ab");
      lcd.showRow(0, scene.first("x"));
      lcd.print(3, 1, "c");
      scene.assertShows("x", "ab c");
      lcd.refresh();
      scene.assertShows("x", "ab c");
      lcd.verify();
      lcd.clear();
      scene.assertBlank();
      lcd.verify();
      scene.showPicture(2);
      lcd.showRow(0, scene.first("new"));
      scene.assertShows("new", "");
      scene.assertUneventful();
    }
  }

  @ParameterizedTest
  @MethodSource(Unit.ALL)
  void refreshRestoresAChipThatIsStillResetting(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      for (String fault : List.of("brownout", "reset")) {
        for (int millis : new int[] {0, 20}) {
          scene.sim.inject(fault);
          scene.sim.advance(Duration.ofMillis(millis));
          scene.lcd.refresh();
          scene.assertShows("one", "two");
        }
      }
    }
  }

  static Stream<Unit> graphic() {
    return Unit.withGlyphs().filter(Unit::isGraphic);
  }

  @ParameterizedTest
  @MethodSource("graphic")
  void textLiesOverThePicture(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      GraphicDisplay lcd = (GraphicDisplay) scene.lcd;
      Frame picture = new Frame(lcd.width(), lcd.height());
      lcd.show(picture);
      Frame both = scene.sim.glass();
      for (int x = 0; x < lcd.width(); x++) {
        picture.set(x, 4, true);
        both.set(x, 4, true);
      }
      lcd.show(picture);
      assertThat(scene.sim.glass()).isEqualTo(both).isNotEqualTo(picture);
      assertThat(lcd.readBack()).isEqualTo(picture);
      lcd.text().show(List.of());
      assertThat(scene.sim.glass()).isEqualTo(picture);
      scene.assertUneventful();
    }
  }

  @ParameterizedTest
  @MethodSource(Unit.WITH_GLYPHS)
  void whatIsUnchangedOrRefusedSendsNothing(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      TextDisplay lcd = scene.lcd;
      long before = scene.rig.steps();
      scene.showPicture(0);
      lcd.showRow(1, "two");
      List<Runnable> refused =
          List.of(
              () -> lcd.showRow(-1, "x"),
              () -> lcd.showRow(lcd.rows(), "x"),
              () -> lcd.showRow(1, "x".repeat(lcd.columns() + 1)),
              () -> lcd.showRow(1, TestFonts.text(2)),
              () -> lcd.setBacklight(false));
      refused.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(InputException.class));
      assertThat(scene.rig.steps()).isEqualTo(before);
      scene.assertShows("one", "two");
    }
  }

  @ParameterizedTest
  @MethodSource(Unit.WITH_GLYPHS)
  void theGlassGoesOffAndComesBackWithWhatWasDrawnMeanwhile(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      scene.lcd.setOn(false);
      scene.assertBlank();
      scene.lcd.showRow(1, "dark");
      scene.showPicture(1);
      scene.lcd.verify();
      scene.assertBlank();
      scene.assertUneventful();
      scene.sim.inject("brownout");
      scene.repeatOnFailure(() -> scene.lcd.showRow(1, "still"));
      scene.assertBlank();
      scene.lcd.setOn(true);
      scene.assertShows("one", "still");
    }
  }

  @ParameterizedTest
  @MethodSource(Unit.WITH_GLYPHS)
  void theBacklightStaysAsItWasSet(Unit unit) {
    try (Scene scene = new Scene(unit, c -> c.withWiring(Cables.BACKLIGHT).withBacklight(false))) {
      assertThat(scene.sim.backlight()).as("at open").isFalse();
      scene.lcd.setBacklight(true);
      assertThat(scene.sim.backlight()).isTrue();
      for (boolean on : List.of(true, false)) {
        scene.lcd.setBacklight(on);
        scene.sim.inject("unpowered");
        assertThatThrownBy(scene.lcd::refresh).isInstanceOf(DeviceException.class);
        scene.sim.mend();
        scene.lcd.showRow(1, "" + on);
        scene.assertShows("one", "" + on);
        assertThat(scene.sim.backlight()).as("once plugged in again").isEqualTo(on);
      }
      scene.lcd.close();
      assertThat(scene.sim.backlight()).as("closed").isEqualTo(unit.device().contains("ft232h"));
      TextDisplay next = Lcd.text(scene.rig.connection().withBacklight(true));
      assertThat(scene.sim.backlight()).isTrue();
      next.close();
    }
  }

  @ParameterizedTest
  @MethodSource(Unit.WITH_GLYPHS)
  void aBacklightWithNoLineIsRefusedAtOpen(Unit unit) {
    Rig rig = unit.rig();
    assertThatThrownBy(() -> Lcd.text(rig.connection().withBacklight(false)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("backlight");
    assertThat(rig.steps()).isZero();
  }

  @ParameterizedTest
  @MethodSource(Unit.WITH_GLYPHS)
  void aNewFontBlanksTheOldOnesCellsAndComesBeforeTheRom(Unit unit) {
    try (Scene scene = new Scene(unit)) {
      scene.lcd.flash(BitmapFont.of("bar", Map.of((int) 'x', Glyph.of("###"))));
      scene.lcd.print(4, 0, "x");
      assertThat(scene.rig.text().get(0)).matches(" one\\p{Co}");
      assertThat(scene.lcd.canShow(TestFonts.FIRST)).isFalse();
      scene.lcd.verify();
      scene.assertUneventful();
    }
  }

  @ParameterizedTest
  @MethodSource(Unit.WITH_GLYPHS)
  void aWriteOnlyCableCannotVerifyAndOnlyRefreshRestoresIt(Unit unit) {
    try (Scene scene = new Scene(unit, c -> c.withWiring(Cables.WRITE_ONLY))) {
      assertThat(scene.lcd.canRead()).isFalse();
      assertThatThrownBy(scene.lcd::verify).isInstanceOf(InputException.class);
      for (String fault : List.of("brownout", "reset")) {
        scene.sim.inject(fault);
        scene.sim.advance(Duration.ofSeconds(1));
        scene.lcd.refresh();
        scene.assertShows("one", "two");
      }
    }
  }
}
