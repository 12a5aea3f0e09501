package org.lcdbus.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.module.ModuleSpec;

class AdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          flash                     | Did you mean font flash?
          font flahs                | Did you mean flash?
          devices                   | Did you mean list devices?
          slftest                   | Did you mean selftest?
          paint                     | The commands are demo, show,
          help paint                | The commands are demo, show,
          text Hi --modlue rc0802a1 | Did you mean --module?
          text Hi -w sense          | did you mean standard-sense?
          text Hi -w ribbon         | use one of standard,
          text Hi -m bg320204f      | did you mean bg320240f?
          text Hi -m ra8853-320x240 | RA8835
          """)
  void suggestsACloseNameAndOtherwiseListsThem(String line, String advice) {
    Run.with(line).assertFailed(2, advice);
  }

  @Test
  void suggestsNothingThatIsFarOff() {
    for (String line :
        List.of("text Hi --colour", "text Hi -m ks0108-128x64", "text Hi -m nokia")) {
      assertThat(Run.with(line).err()).isNotEmpty().doesNotContainIgnoringCase("did you mean");
    }
  }

  @Test
  void listsOnlyTheKeysOfThisController(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("m.ini"), "colour = red\ncontroller = hd44780");
    Run run = Run.with("text Hi -m", file);
    run.assertFailed(2, "split-row");
    assertThat(run.err()).contains("use one of").doesNotContain("tcr");
  }

  @Test
  void readsADescriptionInACodePageWithANote(@TempDir Path folder) throws IOException {
    Path module = folder.resolve("m.ini");
    Path wiring = folder.resolve("w.ini");
    Files.writeString(module, "description = für\ncontroller = hd44780\nsize = 16x2", ISO_8859_1);
    Files.writeString(
        wiring, "description = à\n[parport character]\nDB0-7 = 2-9\nE = 1\nRS = 14", ISO_8859_1);
    Run run = Run.with("text Hi -d sim:parport -m", module, "-w", wiring);
    assertThat(run.err()).contains("m.ini is not UTF-8", "w.ini is not UTF-8");
    assertThat(run.out()).contains("│Hi");
    assertThat(ModuleSpec.read(module).description()).isEqualTo("für");
    Files.writeString(module, "controller = hd44780\nsize = 16x2\nrom-table = für", ISO_8859_1);
    Run.with("text Hi -m", module).assertFailed(2, "line 3: a character is not Unicode");
  }

  @Test
  void helpIsAlsoAWord() {
    assertThat(Run.with("help font flash").done()).isEqualTo(Run.with("font flash --help").done());
    assertThat(Run.with("help").done()).isEqualTo(Run.with("--help").done());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hd44780-20x2 -w winamp -d sim:parport,fault=rw-tied-low | use wiring winamp-write-only
          cfag320240c0 -d sim:ft232h,fault=rw-tied-low            | R/W is tied low
          ra8835-64x32 -d sim:ft232h,settle=300ns                 | --margin
          ra8863-64x32 -d sim:ft232h,settle=900ns                 | --margin
          ra8806a-64x32 -d sim:parport,fault=no-module            | set to the 8080 bus
          rc0802a1 -d sim:parport,fault=stays-busy                | --osc
          """)
  void everyCommandGivesTheSameCure(String unit, String cure) {
    for (String command : List.of("text Hi", "pattern black", "selftest", "tune")) {
      Run run = Run.with(command + " -m " + unit);
      assertThat(run.out() + run.err()).as(command).contains(cure);
      if (command.matches("text.*|pattern.*")) {
        assertThat(run.err()).as(command).contains("selftest");
      }
    }
  }
}
