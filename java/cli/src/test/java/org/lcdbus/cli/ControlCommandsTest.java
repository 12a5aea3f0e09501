package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.frame.Frame;
import org.lcdbus.sim.Simulator;

/** Commands in turn on one simulator, which stays powered between them as a real module does. */
class ControlCommandsTest {
  private static final String FONT = "/usr/share/fonts/X11/misc/5x8.pcf.gz";

  @TempDir Path folder;
  private Path picture;
  private Simulator simulator = Simulator.of("sim:ft232h");
  private String module = "rc0802a1";
  private String wiring = "standard";

  @BeforeEach
  void drawPicture() throws IOException {
    picture = folder.resolve("picture.png");
    ImageIO.write(ExampleInputs.picture(128, 64), "png", picture.toFile());
  }

  private Run run(Object... words) {
    return Run.of(
        Stream.concat(
                Stream.of(words), Stream.of("-m", module, "-w", wiring, "-d", simulator.address()))
            .toArray());
  }

  private List<String> rows() {
    return simulator.text().stream().map(String::strip).toList();
  }

  private Run onAbsentPort(Object... words) {
    return Run.of(
        Stream.concat(Stream.of(words), Stream.of("-m", module, "-d", folder.resolve("parport")))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "rc0802a1, sim:ft232h", "hd44780-40x4, sim:parport", "ra8835-128x64, sim:ft232h",
        "ra8835-128x64, sim:parport",
    "ra8863-128x64, sim:ft232h", "ra8863-128x64, sim:parport", "ra8806a-128x64, sim:ft232h",
        "ra8806a-128x64, sim:parport"
  })
  void commandsInTurnShareThePanel(String name, String link) {
    module = name;
    wiring = name.endsWith("40x4") ? "winamp" : "standard";
    simulator = Simulator.of(link);
    run("clear").done();
    Frame blank = simulator.glass();
    run("text", "--row", 1, "second", "--keep").done();
    run("text", "--row", 0, "first", "--keep", "--verify").done();
    run("text", "--row", 1, "2nd", "--keep").done();
    assertThat(rows()).startsWith("first", "2nd");

    Frame shown = simulator.glass();
    assertThat(run("display", "off", "--json").done())
        .contains("\"command\": \"display\"", "\"on\": false");
    assertThat(simulator.glass()).isEqualTo(blank);
    assertThat(run("display", "on").done()).contains("display turned on");
    assertThat(simulator.glass()).isEqualTo(shown).isNotEqualTo(blank);
    run("display", "off").done();
    run("text", "--row", 1, "2nd", "--keep").done();
    assertThat(simulator.glass()).as("the next command turns the glass on").isEqualTo(shown);

    run("text", "--row", 1, "alone").done();
    assertThat(rows()).startsWith("", "alone");
    run("clear", "--keep").done();
    assertThat(simulator.glass()).isEqualTo(blank);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ra8835-128x64", "ra8863-128x64", "ra8806a-128x64"})
  void textLiesOverAPictureInOneCommandOrTwo(String name) {
    module = name;
    run("show", picture).done();
    Frame bare = simulator.glass();
    run("text", "Hi", "there", "--keep").done();
    Frame both = simulator.glass();
    assertThat(both).isNotEqualTo(bare);
    assertThat(both.toAscii(0, 32, 128, 32)).isEqualTo(bare.toAscii(0, 32, 128, 32));

    run("show", picture, "--text", "Hi", "there", "--verify").done();
    assertThat(simulator.glass()).isEqualTo(both);
    run("text", "Hi", "there").done();
    run("show", picture, "--keep").done();
    assertThat(simulator.glass()).isEqualTo(both);
    run("font", "flash", FONT, "--chars", "Ж", "--keep").done();
    assertThat(simulator.glass().toAscii(0, 32, 128, 32)).isEqualTo(bare.toAscii(0, 32, 128, 32));
  }

  @Test
  void aPortKeepsItsBacklightAndItsText() {
    simulator = Simulator.of("sim:parport");
    wiring = "winamp-backlight";
    run("text", "Hi").done();
    run("backlight", "off").done();
    assertThat(simulator.backlight()).isFalse();
    run("backlight", "on").done();
    assertThat(simulator.backlight()).isTrue();
    assertThat(rows()).startsWith("Hi");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text Hi",
        "demo",
        "clear",
        "display on",
        "selftest",
        "tune",
        "font flash " + FONT + " --chars a"
      })
  void everyCommandOpensWithTheBacklightOff(String command) {
    simulator = Simulator.of("sim:parport");
    wiring = "winamp-backlight";
    run("clear").done();
    run((Object[]) (command + " --backlight off").split(" ")).done();
    assertThat(simulator.backlight()).isFalse();
  }

  @Test
  void anAdapterThatIsNoSimulatorIsSaidToLetTheBacklightFloat() {
    Run run =
        Run.of(
            "backlight",
            "off",
            "-m",
            module,
            "-d",
            "null:ft232h",
            "-w",
            "lcdproc-ftdi-4bit-write-only");
    assertThat(run.err()).contains("note: a closed FT232H lets the backlight line float");
    assertThat(run.status()).isZero();
  }

  @Test
  void aNewSimulatorIsSetUpAndSaysSo() {
    Run run = Run.of("text", "--row", 1, "Hi", "--keep", "-m", module);
    assertThat(run.out()).contains("│        │\n│Hi      │");
    assertThat(run.err()).contains("note: sim:ft232h is a new module in each run");
    assertThat(run.status()).isZero();
  }

  @Test
  void whatCannotBeDoneIsRefusedBeforeTheDeviceOpens() {
    onAbsentPort("clear").assertFailed(3, "parport");
    onAbsentPort("selftest", "--keep").assertFailed(2, "self-test resets");
    onAbsentPort("tune", "--keep").assertFailed(2, "tuning resets");
    onAbsentPort("display", "dim").assertFailed(2, "on, off");
    onAbsentPort("display").assertFailed(2, "on|off");
    onAbsentPort("text", "--row", 2, "a").assertFailed(2, "row");
    onAbsentPort("text", "--row", -1, "a").assertFailed(2, "row");
    onAbsentPort("text", "--row", 0, "a", "b").assertFailed(2, "one row");
    module = "ra8806a-128x64";
    onAbsentPort("backlight", "on").assertFailed(2, "no backlight line");
    onAbsentPort("show", picture, "--backlight", "off").assertFailed(2, "no backlight line");
    onAbsentPort("show", picture, "--text", "x".repeat(17)).assertFailed(2, "17 columns");
    onAbsentPort("show", picture, "--text", "x", "--grey").assertFailed(2, "--no-grey");
    onAbsentPort("show", picture, "--text", "x", "--write-policy", "flip").assertFailed(2, "flip");
  }

  @Test
  void jsonTellsADeadModuleFromALostLink() {
    assertThat(onAbsentPort("clear", "--json").out())
        .contains("\"kind\": \"device\"", "\"fault\": \"link\"");
    module = "ra8863-128x64";
    simulator = Simulator.of("sim:parport,fault=stays-busy");
    assertThat(run("clear", "--json").out())
        .contains("\"kind\": \"device\"", "\"fault\": \"module\"");
  }
}
