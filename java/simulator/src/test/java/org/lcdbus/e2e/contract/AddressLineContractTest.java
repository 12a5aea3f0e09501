package org.lcdbus.e2e.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcdbus.Lcd;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.cgram.Store;
import org.lcdbus.check.Mismatch;
import org.lcdbus.check.Verdict;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.e2e.Rig;
import org.lcdbus.e2e.font.TestFonts;
import org.lcdbus.error.CheckException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.Simulator;

/** A flash with a dead address line names the line, or else the glass is that of a sound module. */
class AddressLineContractTest {
  private static final int LINES = 16;

  private record Case(String module, String device, Store store, int glyphs, int failingLines) {}

  /** The links take turns. Every line below the last number must fail. */
  static Stream<Case> cases() {
    return Stream.of(
        new Case("bg320240f", "sim:parport", Store.CGRAM, 1, 14),
        new Case("sed1335-128x64", "sim:ft232h", Store.BANKS, 200, 14),
        new Case("ra8863-240x128", "sim:ft232h", Store.CGRAM, 1, 13),
        new Case("t6963c-128x64", "sim:parport", Store.WHOLE, 200, 12),
        new Case("ra8806a-320x240", "sim:parport", Store.CGRAM, 1, 14),
        new Case("ra8806a-128x64", "sim:ft232h", Store.LAYER, 100, 8),
        new Case("hd44780-40x4", "sim:ft232h", Store.CGRAM, 1, 7),
        new Case("rw1063-20x4", "sim:parport", Store.CGRAM, 8, 7));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aDeadLineIsNamedOrHarmless(Case unit) {
    CgramImage image =
        CgramImage.of(ModuleSpec.of(unit.module), TestFonts.noise(unit.glyphs, 5, 8), unit.store);
    Rig sound = Rig.of(unit.module, unit.device);
    assertThat(flashAndFill(sound, image)).isEmpty();
    Frame right = sound.sim().glass();
    for (int line = 0; line < LINES; line++) {
      Rig rig = Rig.of(unit.module, unit.device + ",fault=a" + line + "-dead");
      String failure = flashAndFill(rig, image);
      if (line < unit.failingLines || !failure.isEmpty()) {
        assertThat(failure).as("A%d", line).containsPattern("\\bA" + line + "\\b");
      } else {
        assertThat(rig.sim().glass()).as("A%d", line).isEqualTo(right);
      }
    }
  }

  /** Under keep the RAM is not measured, so the flash is the first to find it small. */
  @ParameterizedTest
  @CsvSource({
    "ra8835, 320x240, 16, false, PASS",
    "ra8835, 320x240, 8, false, PASS",
    "ra8835, 320x240, 16, true, PASS",
    "ra8835, 320x240, 8, true, FAIL",
    "ra8863, 240x128, 8, false, PASS",
    "ra8863, 240x128, 8, true, PASS",
    "ra8863, 240x128, 4, true, FAIL"
  })
  void aSmallerRamPassesIfItHoldsEverything(
      String controller, String size, int kibibytes, boolean keep, Verdict verdict) {
    ModuleSpec described = module(controller, size, 32);
    Rig rig = Rig.of(described, Simulator.of("sim:ft232h", module(controller, size, kibibytes)));
    if (keep) {
      Lcd.text(rig.connection().withProbe(false)).close();
    }
    try (TextDisplay lcd = Lcd.text(rig.connection().withKeep(keep))) {
      FlashReport report = lcd.flash(TestFonts.noise(8, 5, 8));
      assertThat(report.verdict()).as("%s", report).isEqualTo(verdict);
      assertThat(report.retried().isPresent()).isEqualTo(verdict == Verdict.FAIL);
    }
  }

  private static ModuleSpec module(String controller, String size, int kibibytes) {
    return ModuleSpec.of(controller + "-" + size).with("ram", kibibytes + " KiB");
  }

  /** Returns why the unit failed. If it passed, the screen now shows glyphs. */
  private static String flashAndFill(Rig rig, CgramImage image) {
    try (TextDisplay lcd = Lcd.text(rig.connection())) {
      FlashReport report = lcd.flash(image);
      if (report.verdict() == Verdict.PASS) {
        lcd.show(rows(lcd, Math.min(image.slots().size(), 61)));
      }
      return report.failure().map(Mismatch::diagnosis).orElse("");
    } catch (CheckException e) {
      return String.valueOf(e.getMessage());
    }
  }

  /** Only the upper half has glyphs, so that a row which repeats lower down shows. */
  private static List<String> rows(TextDisplay lcd, int glyphs) {
    return IntStream.range(0, lcd.rows() / 2)
        .mapToObj(row -> IntStream.range(0, lcd.columns()).map(i -> (7 * row + i) % glyphs))
        .map(numbers -> TestFonts.text(numbers.toArray()))
        .toList();
  }
}
