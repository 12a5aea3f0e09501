package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.frame.Frame;
import org.lcdbus.sim.Simulator;

class DrawnTextTest {
  /** Both glyphs are solid blocks, 10 wide and 20 high, which no character RAM holds. */
  static final String BLOCKS =
      "STARTFONT 2.1\nFONT blocks\nSIZE 20 75 75\nFONTBOUNDINGBOX 10 20 0 0\n"
          + "STARTPROPERTIES 2\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n"
          + "ENDPROPERTIES\nCHARS 2\n"
          + block('M')
          + block('ᐃ')
          + "ENDFONT\n";

  private final Simulator sim = Simulator.of("sim:ft232h");
  @TempDir Path folder;
  private Path font;

  private static String block(int code) {
    return "STARTCHAR c\nENCODING "
        + code
        + "\nDWIDTH 10 0\nBBX 10 20 0 0\nBITMAP\n"
        + "FFC0\n".repeat(20)
        + "ENDCHAR\n";
  }

  static void assertOnlyDark(Simulator sim, int left, int top, int width, int height) {
    Frame expected = new Frame(sim.glass().width(), sim.glass().height());
    for (int i = 0; i < width * height; i++) {
      expected.set(left + i % width, top + i / width, true);
    }
    assertThat(expected.difference(sim.glass())).isEmpty();
  }

  @BeforeEach
  void writeFont() throws IOException {
    font = Files.writeString(folder.resolve("blocks.bdf"), BLOCKS);
  }

  @ParameterizedTest
  @CsvSource({
    "ra8835, MM MM --draw, 0, 0, 20, 40",
    "ra8863, M --scale 3 --align center --valign middle, 49, 2, 30, 60",
    "ra8806a, MM --align right --valign bottom --write-policy flip, 108, 44, 20, 20",
    "sed1335, M --draw --row 2, 0, 40, 10, 20"
  })
  void drawsWhereItIsAsked(String chip, String line, int left, int top, int width, int height) {
    Run run =
        Run.with(
            "text --verify --json " + line,
            "--font",
            font,
            "-m",
            chip + "-128x64",
            "-d",
            sim.address());
    assertThat(run.done()).contains("\"drawn\": true", "\"verifiedFrames\": 1");
    assertOnlyDark(sim, left, top, width, height);
  }

  @Test
  void drawsUnaskedOnlyWhatCannotBeFlashed() {
    Run fromRom = Run.with("text M -m ra8835-64x32 --font", font, "-d", sim.address());
    assertThat(fromRom.out()).contains("│M ");
    assertThat(fromRom.err()).contains("--font has no effect", "add --draw");
    Run run = Run.with("text Mᐃ -m ra8835-64x32 --keep --font", font, "-d", sim.address());
    assertThat(run.err()).contains("drawn as a picture");
    assertOnlyDark(sim, 0, 0, 20, 20);
    assertThat(sim.text()).allMatch(String::isBlank);
  }

  @ParameterizedTest
  @CsvSource({
    "ra8835-64x32, MMMMMMM --draw, 70 pixels wide",
    "ra8835-64x32, M M --draw, 40 pixels high",
    "ra8835-64x32, - --scale 2, 40 pixels high",
    "ra8835-64x32, Ma --draw, has no 'a'",
    "ra8835-64x32, M --scale 0, 1 to 256",
    "ra8835-64x32, M --align up, 'left, centre, right'",
    "ra8835-64x32, M --draw --row 1, outside the 1 rows",
    "ra8835-64x32, M --draw --row 0 --keep, cannot keep the other rows",
    "ra8835-64x32, M --valign top --row 0, leave one out",
    "rc0802a1, M --draw, only characters",
    "rc0802a1, ᐃ, too large"
  })
  void isRefusedBeforeTheDeviceOpens(String module, String line, String cause) {
    Run.with("text " + line, "--font", font, "-m", module, "-d", folder.resolve("parport"))
        .assertFailed(2, cause);
  }

  @Test
  void needsAFont() {
    Run.with("text M --scale 2").assertFailed(2, "--font");
  }
}
