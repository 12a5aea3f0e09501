package org.lcdbus.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.Simulator;

class ShowCommandTest {
  private static final String MODULE = "ra8835-64x32";

  @TempDir Path folder;
  private Path film;
  private Path png;
  private Path absentDevice;
  private final Frame last = new Frame(64, 32);

  @BeforeEach
  void writeThreeFrames() throws IOException {
    film = folder.resolve("film.pbm");
    png = folder.resolve("glass.png");
    absentDevice = folder.resolve("parport9");
    byte[] bits = last.toBytes();
    Random random = new Random(1);
    try (OutputStream out = Files.newOutputStream(film)) {
      for (int i = 0; i < 3; i++) {
        random.nextBytes(bits);
        out.write("P4 64 32\n".getBytes(US_ASCII));
        out.write(bits);
      }
    }
    last.load(bits);
  }

  private Run show(Object... args) {
    return Run.of(Stream.concat(Stream.of("show", "-m", MODULE), Stream.of(args)).toArray());
  }

  private Frame glass() throws IOException {
    return Frame.of(ImageIO.read(png.toFile()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sim:ft232h", "sim:parport"})
  void lastFrameStaysOnTheGlassBitForBit(String device) throws IOException {
    assertThat(show(film, "-d", device, "--verify", "--png", png).done())
        .contains("3 frames shown and verified", "(modelled)");
    assertThat(glass()).isEqualTo(last);
  }

  @Test
  void conversionOptionsReachThePicture() throws IOException {
    Path grey = Files.writeString(folder.resolve("grey.pgm"), "P2 2 1 9 3 6");
    show(grey, "--fit", "none", "--dither", "NONE", "--rotate", 90, "--invert", "--png", png)
        .done();
    assertThat(glass().toAscii(31, 15, 3, 2)).isEqualTo("#.#\n###\n");
  }

  @Test
  void reportsAsJson() {
    assertThat(show(film, "--json", "--osc", "8MHz").done())
        .hasLineCount(1)
        .startsWith("{\"format\": 1, \"ok\": true, \"status\": 0, \"command\": \"show\"")
        .contains("\"frames\": 3,", "\"timing\": \"modelled\"", "\"files\": [\"" + film + "\"]");
  }

  @Test
  void loopTakesACountButNotAFile() {
    assertThat(show("--loop", 2, film).done()).startsWith("6 frames");
    assertThat(show("--loop=3", folder).done()).startsWith("9 frames");
    Interruption interruption = new Interruption();
    interruption.request();
    assertThat(Run.on(true, interruption, "show", "--loop", film).done()).startsWith("0 frames");
  }

  @Test
  void inputIsCheckedToItsEndBeforeTheDeviceIsOpened() throws IOException {
    show(film, "-d", absentDevice).assertFailed(3, absentDevice.toString());
    byte[] whole = Files.readAllBytes(film);
    Path cut = Files.write(folder.resolve("cut.pbm"), Arrays.copyOf(whole, whole.length - 1));
    show(film, cut, "-d", absentDevice).assertFailed(2, "cut.pbm, after frame 2: truncated");
    show(cut, "--png", png).assertFailed(2, "truncated");
    assertThat(png).doesNotExist();
  }

  @Test
  void pngIsRefusedWhereItCannotOrMustNotBeWritten() throws IOException {
    byte[] before = Files.readAllBytes(film);
    Path link = Files.createSymbolicLink(folder.resolve(".link"), film);
    show(film, "-d", absentDevice, "--png", png).assertFailed(2, "not a simulator");
    show(film, "--png", folder.resolve("absent/glass.png")).assertFailed(2, "cannot be written");
    show(film, "--png", folder).assertFailed(2, "is a folder");
    show(folder, "--png", link).assertFailed(2, "would overwrite");
    assertThat(film).hasBinaryContent(before);
  }

  @Test
  void verifyIsRefusedOnAWriteOnlyCable() throws IOException {
    Path cable =
        Files.writeString(
            folder.resolve("cable"), "[parport 8080]\nDB0-7 = 2-9\n/WR = 1\nA0 = 16\n");
    show(film, "-d", absentDevice, "-w", cable, "--verify").assertFailed(2, "write-only");
  }

  @Test
  void verifyIsRefusedBeforeTheFirstFrameOnAPortThatCannotRead() {
    Simulator port = Simulator.of("sim:parport,fault=no-tristate");
    show(film, "-d", port.address(), "--verify").assertFailed(2, "--verify reads");
    assertThat(port.glass()).isEqualTo(new Frame(64, 32));
  }

  @Test
  void timingViolationsFailTheRun() {
    Simulator slow = Simulator.of("sim:ft232h", ModuleSpec.of(MODULE).with("oscillator", "8MHz"));
    show(film, "-d", slow.address(), "--osc", "10MHz", "--no-probe").assertFailed(1, "violation");
    assertThat(slow.violationCount()).isPositive();
    show(film, "-d", slow.address(), "--osc", "10MHz").assertFailed(1, "no working RA8835");
  }

  @ParameterizedTest
  @CsvSource({
    "--fit, zoom, 'contain, cover'",
    "--rotate, 45, 270",
    "--rotate, left, whole number",
    "--fps, fast, 0.5",
    "--fps, 0, out of range",
    "--fps, NaN, out of range",
    "--osc, fast, fast",
    "-m, cfag32024, cfag320240c0",
    "-d, usb, sim:ft232h",
    "-d, ./parport9, say which module",
    "--verfy, --invert, --verify"
  })
  void badOptionsNameTheRemedy(String option, String value, String remedy) {
    Run.of("show", film, option, value).assertFailed(2, remedy);
  }
}
