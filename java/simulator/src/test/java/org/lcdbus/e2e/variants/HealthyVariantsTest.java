package org.lcdbus.e2e.variants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.cgram.Store;
import org.lcdbus.check.Verdict;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.e2e.Rig;
import org.lcdbus.e2e.font.TestFonts;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8806a.Ra8806a;
import org.lcdbus.selftest.SelfTest;
import org.lcdbus.sim.Simulator;
import org.lcdbus.wiring.Wiring;

/** A healthy chip that differs from our reading of its data sheet still works. */
class HealthyVariantsTest {
  private static final ModuleSpec RA8806A = ModuleSpec.of("ra8806a-160x160");
  private static final ModuleSpec RA8835 = ModuleSpec.of("ra8835-320x240");

  @ParameterizedTest
  @CsvSource({
    "ft232h, no-scan-on-busy, GATED, BLANKED, from AD5 to BUSY",
    "ft232h, no-scan-on-busy, FLICKER_FREE, SCAN_PAUSED, from AD5 to BUSY",
    "parport, no-scan-flag, GATED, BLANKED, wire on DB6",
    "parport, no-scan-flag, FLICKER_FREE, SCAN_PAUSED, wire on DB6"
  })
  void aGateThatNeverOpensGivesWayToBlanking(
      String link, String variant, WritePolicy asked, WritePolicy used, String remedy) {
    Wiring wiring = Wiring.of(link.equals("ft232h") ? "standard-sense" : "standard");
    Rig rig =
        Rig.of(RA8806A, "sim:" + link + ",variant=" + variant)
            .with(c -> c.withWiring(wiring).withWritePolicy(asked));
    try (Ra8806a lcd = Ra8806a.open(rig.connection())) {
      assertThat(lcd.writePolicy()).isEqualTo(used);
      rig.showAll(lcd, List.of(stripes(lcd, 0)));
      lcd.print(0, 0, "Hello");
      lcd.verify();
      assertThat(rig.text().get(0)).isEqualTo("Hello");
    }
    assertThat(rig.notices()).singleElement().asString().contains("blinks", remedy);
    assertThat(rig.sim().collisions()).isZero();
    assertThat(rig.sim().violations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h", "sim:parport"})
  void aFlashFindsThatTheCgramNeedsLinearAndARestoreRemembers(String link) {
    Rig rig = Rig.of(RA8806A, link + ",variant=linear-cgram");
    CgramImage image = CgramImage.of(RA8806A, TestFonts.noise(4, 16, 16));
    assertThat(SelfTest.run(rig.connection()).verdict()).isEqualTo(Verdict.PASS);
    try (TextDisplay lcd = Lcd.text(rig.connection())) {
      FlashReport first = lcd.flash(image);
      assertThat(first.verdict()).isEqualTo(Verdict.PASS);
      assertThat(first.retried()).isPresent();
      assertThat(lcd.flash(image).retried()).isEmpty();
      lcd.print(0, 0, TestFonts.text(1) + "中" + TestFonts.text(2));
      assertThat(rig.sim().violations()).isEmpty();

      rig.sim().inject("brownout");
      lcd.print(0, 1, TestFonts.text(3));
      lcd.verify();
      TestFonts.assertDrawn(rig.sim().glass(), 0, 0, image, 1);
      TestFonts.assertDrawn(rig.sim().glass(), 32, 0, image, 2);
      TestFonts.assertDrawn(rig.sim().glass(), 0, 16, image, 3);
      assertThat(rig.text().get(0)).contains("中");
    }
  }

  @Test
  void aPanelWithReversedDriverBitsNeedsItsModuleKey() {
    Simulator sim = Simulator.of("sim:ft232h,variant=reversed-driver-bits");
    try (GraphicDisplay lcd = Lcd.graphic(Rig.of(RA8806A, sim).connection())) {
      lcd.show(stripes(lcd, 0));
      assertThat(sim.glass()).isNotEqualTo(stripes(lcd, 0));
    }
    ModuleSpec reversed = RA8806A.with("driver-bits", "reversed");
    for (Rig rig : List.of(Rig.of(reversed, sim), Rig.of(reversed, "sim:parport"))) {
      try (GraphicDisplay lcd = Lcd.graphic(rig.connection())) {
        rig.showAll(lcd, List.of(stripes(lcd, 0)));
      }
    }
    assertThat(reversed.toFileText()).isEqualTo(RA8806A.toFileText() + "driver-bits = reversed\n");
  }

  @ParameterizedTest
  @CsvSource({"sim:ft232h, false", "sim:parport, false", "sim:ft232h, true"})
  void textMayWrapLateAtTheCorner(String link, boolean keep) {
    Rig rig = Rig.of(RA8806A, link + ",variant=late-wrap");
    Lcd.text(rig.connection()).close();
    try (TextDisplay lcd = Lcd.text(rig.connection().withKeep(keep))) {
      for (String row : List.of("abcdefghijklmnopqrst", "ABCDEFGHIJKLMNOPQR中")) {
        lcd.print(0, 9, row);
        assertThat(rig.text().get(9)).isEqualTo(row);
      }
      lcd.verify();
    }
    assertThat(rig.notices()).isEmpty();
    assertThat(rig.sim().violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "sim:ft232h, hd44780-16x2",
    "sim:parport, hd44780-16x2",
    "sim:ft232h, hd44780-40x4",
    "sim:ft232h, rc0802a1"
  })
  void aLateAddressCounterIsReadAgain(String link, String module) {
    Rig rig = Rig.of(module, link + ",variant=late-counter");
    assertThat(SelfTest.run(rig.connection()).verdict()).isEqualTo(Verdict.PASS);
    try (TextDisplay lcd = Lcd.text(rig.connection())) {
      CgramImage image = CgramImage.of(lcd.module(), TestFonts.noise(2, 5, 8));
      assertThat(lcd.flash(image).retried()).isEmpty();
      for (List<String> rows : List.of(List.of("one", "two"), List.of("only   1", "too"))) {
        lcd.show(rows);
        assertThat(rig.text()).startsWith(rows.get(0), rows.get(1));
      }
      lcd.verify();
    }
    assertThat(rig.notices()).isEmpty();
    assertThat(rig.sim().violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"3, 8, CGRAM", "3, 16, CGRAM", "200, 8, BANKS", "200, 16, BANKS"})
  void sagIsAligned(int count, int height, Store store) {
    Rig rig = Rig.of(RA8835, "sim:ft232h,variant=aligned-sag");
    CgramImage image = CgramImage.of(RA8835, TestFonts.noise(count, 8, height), store);
    try (TextDisplay lcd = Lcd.text(rig.connection())) {
      assertThat(lcd.flash(image).verdict()).isEqualTo(Verdict.PASS);
      for (int number : new int[] {0, count / 2, count - 1}) {
        lcd.show(List.of(TestFonts.text(number)));
        lcd.refresh();
        lcd.verify();
        TestFonts.assertDrawn(rig.sim().glass(), 0, 0, image, number);
      }
    }
  }

  @Test
  void glyphsThatCannotBeAlignedArePackedBesideThePicture() {
    Rig rig = Rig.of(RA8835, "sim:ft232h");
    CgramImage image = CgramImage.of(RA8835, TestFonts.noise(2000, 8, 8), Store.BANKS);
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection())) {
      lcd.show(stripes(lcd, 0));
      assertThat(lcd.flash(image).verdict()).isEqualTo(Verdict.PASS);
      assertThat(rig.sim().glass()).isEqualTo(stripes(lcd, 0));
      lcd.clear();
      lcd.showRow(0, TestFonts.text(1999));
      TestFonts.assertDrawn(rig.sim().glass(), 0, 0, image, 1999);
    }
  }

  @ParameterizedTest
  @CsvSource({"sim:ft232h, true", "sim:parport, true", "sim:parport, false"})
  void aChipThatSwitchesItselfOffIsLitByEachUpdate(String link, boolean probe) {
    Rig rig = Rig.of("sed1335-64x32", link + ",variant=switches-off");
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection().withProbe(probe))) {
      for (int shift = 0; shift < 40; shift++) {
        rig.showAll(lcd, List.of(stripes(lcd, shift)));
      }
      lcd.setOn(false);
      lcd.show(stripes(lcd, 0));
      assertThat(rig.sim().glass()).isEqualTo(new Frame(64, 32));
    }
    assertThat(rig.notices()).isEmpty();
  }

  @Test
  void aMisspeltVariantIsRefused() {
    assertThatThrownBy(() -> Simulator.of("sim:ft232h,variant=late-warp"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("did you mean late-wrap?");
  }

  private static Frame stripes(GraphicDisplay lcd, int shift) {
    Frame frame = new Frame(lcd.width(), lcd.height());
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        frame.set(x, y, (x + y + shift) % 11 == 0);
      }
    }
    return frame;
  }
}
