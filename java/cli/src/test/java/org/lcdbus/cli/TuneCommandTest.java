package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.tune.Calibration;

class TuneCommandTest {
  private static final String SMALL = "controller = ra8835\nsize = 160x128\noscillator = 4 MHz\n";

  @TempDir Path folder;

  @Test
  void printsATableAndSavesThreeFiles() throws Exception {
    Path input = Files.writeString(folder.resolve("a<b>&\u0001.module"), SMALL);
    Path module = folder.resolve("tuned");
    Path link = folder.resolve("link");
    Path svg = folder.resolve("chart.svg");
    String out =
        Run.of(
                "tune",
                "-m",
                input,
                "-w",
                "standard-sense",
                "--min-rate=65Hz",
                "--save",
                module,
                "--save-calibration",
                link,
                "--svg",
                svg)
            .done();
    assertThat(out)
        .containsPattern("\\* TC/R 52 +65.4 .* 0\n")
        .contains("Pin command:", "modelled");
    assertThat(out.lines().filter(line -> !line.contains(folder.toString())))
        .allMatch(line -> line.length() <= 80);
    assertThat(ModuleSpec.read(module).tcr()).hasValue(52);
    assertThat(Calibration.read(link).stepNanos()).isPresent();
    String words =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(svg.toFile())
            .getDocumentElement()
            .getTextContent();
    assertThat(words).contains("a<b>&\\u0001", "One scan line at TC/R 52").doesNotContain("id=");
  }

  @Test
  void anRa8806aFitsTheTerminalBesideItsPausedScan() {
    String out = Run.of("tune", "-m", "ra8806a-320x240").done();
    assertThat(out).contains("* CLK/2 ITCR", "CLK/4 ITCR", "AD5");
    assertThat(out).containsPattern("scan-paused .* 0\n");
    assertThat(out.substring(out.indexOf("  Setting")).lines())
        .allMatch(line -> line.length() <= 80);
  }

  @Test
  void aDeviceThatIsNoSimulatorGetsNoCountOfCollisions() throws IOException {
    Path svg = folder.resolve("chart.svg");
    String out =
        Run.of(
                "tune",
                "-m",
                "bg320240f",
                "-d",
                "null:parport",
                "-w",
                "lcdproc-classic",
                "--svg",
                svg)
            .done();
    assertThat(out)
        .contains("A real panel cannot count collisions", "measured")
        .containsPattern("immediate .* -\n")
        .doesNotContain("modelled", "no collision");
    assertThat(Files.readString(svg)).contains("cannot count").doesNotContain("modelled");
  }

  @Test
  void aSlowCableIsSweptWithTheMarginItNeeds() {
    Run run =
        Run.of("tune", "-d", "sim:ft232h,settle=400ns", "-w", "standard-sense", "--max-rate=61");
    assertThat(run.err()).contains("the sweep uses the margin of");
    assertThat(run.out()).contains("with no collision");
    assertThat(run.status()).isZero();
  }

  @Test
  void withoutAGateJsonHasNoOutcomes() {
    assertThat(Run.of("tune", "--json").done())
        .contains(
            "\"whyNoGate\": \"an FT232H", "\"recommended\": {\"tcr\": 76", "\"outcome\": null")
        .doesNotContain("\"outcome\": {", "\"collisions\": 0")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({"ra8863-240x64", "hd44780-20x4"})
  void otherControllersAreOnlyCalibrated(String module) {
    assertThat(Run.of("tune", "-m", module).done()).contains("Pin command:", "nothing to sweep");
    Run.of("tune", "-m", module, "--save", folder.resolve("m")).assertFailed(2, "no scan setting");
  }

  @ParameterizedTest
  @CsvSource({
    "--min-rate=fast, takes a rate",
    "--min-rate=5,    20 to 200 Hz",
    "--max-rate=55,   60 to 55 Hz is empty",
    "--min-rate=150,  no setting scans"
  })
  void refusesRates(String option, String cause) {
    Run.of("tune", option).assertFailed(2, cause);
  }

  @Test
  void outputsAreCheckedBeforeTheDeviceIsOpened() throws IOException {
    Path input = Files.writeString(folder.resolve("mine"), SMALL);
    String unplugged = "--device=sim:ft232h,fault=no-such-fault";
    Run.of("tune", unplugged, "-m", input, "--save", input).assertFailed(2, "overwrite the input");
    Run.of("tune", unplugged, "--svg", folder.resolve("no/x")).assertFailed(2, "cannot be written");
    Run.of("tune", unplugged, "--svg", folder.resolve("x"), "--save", folder.resolve("./x"))
        .assertFailed(2, "both name");
    assertThat(input).hasContent(SMALL);
  }

  @Test
  void anInterruptedSweepKeepsAnEarlierFile() throws IOException {
    Path earlier = Files.writeString(folder.resolve("tuned"), SMALL);
    Interruption interruption = new Interruption();
    interruption.request();
    Run run = Run.on(false, interruption, "tune", "-w", "standard-sense", "--save", earlier);
    assertThat(run.out()).contains("stopped", "was not written", "Window us");
    assertThat(run.status()).isEqualTo(1);
    assertThat(earlier).hasContent(SMALL);
  }
}
