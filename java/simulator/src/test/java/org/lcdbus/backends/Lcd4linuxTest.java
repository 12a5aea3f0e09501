package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.workload.Workload;
import org.lcdbus.wiring.Wiring;

/**
 * A driver that others wrote for real modules draws on the models. Then lcdbus draws the same, and
 * the port accesses of both are printed.
 */
@Tag("sweep")
class Lcd4linuxTest {
  private static final String ACCESS = ",access=1us";
  private static final ModuleSpec GRAPHIC = ModuleSpec.of("t6963c-240x64");
  private static final ModuleSpec TEXT = ModuleSpec.of("hd44780-20x4");
  private static final String HD44780 = "Driver 'HD44780'\n";
  private static final String WINAMP = HD44780 + "Wire.RW 'AUTOFD'\nWire.RS 'INIT'\n";

  private static final List<String> TEXT_STEPS = List.of("start-up", "text", "changed text");
  private static final List<List<String>> TEXTS =
      List.of(
          Collections.nCopies(4, " ".repeat(20)),
          List.of(
              "Burn-in, unit 0417 A",
              "Supply       4.987 V",
              "Current     132.5 mA",
              "Cycle 00099     PASS"),
          List.of(
              "Burn-in, unit 0417 A",
              "Supply       5.012 V",
              "Current     132.8 mA",
              "Cycle 00100     FAIL"));

  @TempDir private Path folder;
  private ParallelPort port;

  /** The running totals after each step. */
  private final List<Long> theirs = new ArrayList<>();

  private final List<Long> theirsWithoutPolls = new ArrayList<>();
  private final List<Long> ours = new ArrayList<>();

  @AfterEach
  void unplug() throws IOException {
    if (port != null) {
      port.unplug();
    }
  }

  @Test
  void bothDrawTheSamePicturesOnAT6963c() throws Exception {
    String cable = "t6963-windows";
    List<Frame> pictures = new ArrayList<>();
    pictures.add(new Frame(GRAPHIC.width(), GRAPHIC.height()));
    pictures.addAll(Workload.DASHBOARD.frames(GRAPHIC.width(), GRAPHIC.height(), 2));
    pictures.addAll(Workload.NOISE.frames(GRAPHIC.width(), GRAPHIC.height(), 1));

    powerUp(GRAPHIC, cable);
    try (var lcd4linux = new Lcd4linux(port, GRAPHIC, "Driver 'T6963'\nModel 'T6963'\nCell 8")) {
      for (Frame picture : pictures) {
        lcd4linux.show(picture);
        assertThat(port.violations()).isEmpty();
        assertThat(port.glass()).isEqualTo(picture);
        countTheirs(0);
      }
    }

    Rig rig = Rig.of(GRAPHIC, "sim:parport" + ACCESS);
    try (GraphicDisplay lcd = Lcd.graphic(rig.connection().withWiring(Wiring.of(cable)))) {
      for (Frame picture : pictures) {
        rig.showAll(lcd, List.of(picture));
        ours.add(rig.sim().portAccesses());
      }
    }
    print(cable, List.of("start-up", "dashboard", "changed dashboard", "noise"));
  }

  @Test
  void bothWriteTheSameTextsOnAFourBitHd44780() throws Exception {
    powerUp(TEXT, "lcdproc-4bit");
    writeWithLcd4linux(HD44780 + "Bits 4");
    assertThat(port.violations()).isEmpty();
    writeWithLcdbus("lcdproc-4bit");
  }

  /**
   * Linux hands the port over with E high. lcd4linux lowers it, which ends a bus cycle, and sends
   * its first function set to a chip that is still busy. The loss does no harm if the chip is
   * already in 8-bit mode.
   */
  @ParameterizedTest
  @CsvSource({"lcd4linux-8bit, false", "winamp, true"})
  void bothWriteTheSameTextsOnAnEightBitHd44780ThatWasSetUp(String cable, boolean winamp)
      throws Exception {
    powerUp(TEXT, cable);
    setUp(cable);
    writeWithLcd4linux(winamp ? WINAMP : HD44780);
    assertThat(port.violations()).singleElement().asString().contains("BF: a write met a busy");
    writeWithLcdbus(cable);
  }

  /** The model does not grant the chip's own reset, which depends on how the supply rises. */
  @Test
  void theLostFunctionSetSpoilsAnEightBitInitialisation() throws Exception {
    powerUp(TEXT, "lcd4linux-8bit");
    try (var lcd4linux = new Lcd4linux(port, TEXT, HD44780)) {
      lcd4linux.show(TEXTS.get(1));
    }
    assertThat(port.violations()).anyMatch(rule -> rule.contains("after the first function set"));
    assertThat(port.text()).isNotEqualTo(TEXTS.get(1));
  }

  /** It has no wait between raising E and reading, and so relies on a slow port. */
  @Test
  void itReadsTheBusyFlagBeforeTheDataDelayIsOver() throws Exception {
    powerUp(TEXT, "winamp");
    setUp("winamp");
    new Lcd4linux(port, TEXT, WINAMP + "UseBusy 1").close();
    assertThat(port.violations()).anyMatch(rule -> rule.contains("tDDR"));
  }

  @Test
  void itsDelaysReachTheModelUnstretched() throws Exception {
    powerUp(TEXT, "lcdproc-4bit");
    new Lcd4linux(port, TEXT, HD44780 + "Bits 4\nTiming.EXEC 25").close();
    // 25 us, and then three accesses until E falls again.
    assertThat(port.violations().get(0))
        .containsPattern("BF: .* needs 37000 ns, got (28|29)\\d{3} ");
  }

  private void powerUp(ModuleSpec module, String cable) throws IOException {
    Path node = Files.createFile(folder.toRealPath().resolve("parport0"));
    port = new ParallelPort(node, module, Wiring.of(cable), ACCESS, true);
    port.plugIn();
    port.advance(Duration.ofSeconds(1));
  }

  /** Initialises the character module, and leaves text that lcd4linux has to clear. */
  private void setUp(String cable) {
    Connection connection = Connection.of(TEXT, port.simulatorAddress());
    try (TextDisplay lcd = Lcd.text(connection.withWiring(Wiring.of(cable)))) {
      lcd.show(Collections.nCopies(TEXT.height(), "#".repeat(TEXT.width())));
    }
    port.advance(Duration.ofSeconds(1));
  }

  private void writeWithLcd4linux(String settings) throws Exception {
    long before = port.portAccesses();
    try (var lcd4linux = new Lcd4linux(port, TEXT, settings)) {
      for (List<String> text : TEXTS) {
        lcd4linux.show(text);
        assertThat(port.text()).isEqualTo(text);
        countTheirs(before);
      }
    }
  }

  /** Also holds the two modules to the same dots, which would differ by a cursor or a font. */
  private void writeWithLcdbus(String cable) {
    Rig rig = Rig.of(TEXT, "sim:parport" + ACCESS);
    try (TextDisplay lcd = Lcd.text(rig.connection().withWiring(Wiring.of(cable)))) {
      for (List<String> text : TEXTS) {
        lcd.show(text);
        assertThat(rig.sim().text()).isEqualTo(text);
        ours.add(rig.sim().portAccesses());
      }
      assertThat(rig.sim().violations()).isEmpty();
      assertThat(port.glass()).isEqualTo(rig.sim().glass());
    }
    print(cable, TEXT_STEPS);
  }

  private void countTheirs(long before) {
    theirs.add(port.portAccesses() - before);
    theirsWithoutPolls.add(port.portAccesses() - before - port.repeatedReads());
  }

  private void print(String cable, List<String> steps) {
    for (int step = 0; step < steps.size(); step++) {
      System.out.printf(
          Locale.ROOT,
          "%s, %s: lcdbus %,d; lcd4linux %,d, or %,d without repeated reads%n",
          cable,
          steps.get(step),
          cost(ours, step),
          cost(theirs, step),
          cost(theirsWithoutPolls, step));
    }
  }

  private static long cost(List<Long> totals, int step) {
    return totals.get(step) - (step == 0 ? 0 : totals.get(step - 1));
  }
}
