package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.cli.io.Interruption;

class CaptureTest {
  private static final String MODULE = "ra8835-64x32";

  /** Slow enough for the small picture to span several lines of the scan. */
  private static final String PORT = "sim:parport";

  private static final String COMPLETE = "(?s)\\$version.*\n#\\d+\n";

  private Path picture;
  private Path png;
  private Path vcd;

  @BeforeEach
  void makePicture(@TempDir Path folder) throws IOException {
    picture =
        Files.writeString(folder.resolve("in.pbm"), "P1 64 32\n" + "011".repeat(683).substring(1));
    png = folder.resolve("glass.png");
    vcd = folder.resolve("pins.vcd");
  }

  private static long colouredPixels(Path file) throws IOException {
    BufferedImage image = ImageIO.read(file.toFile());
    return Arrays.stream(image.getRGB(0, 0, 64, 32, null, 0, 64))
        .filter(rgb -> (rgb & 0xFF) != (rgb >> 16 & 0xFF))
        .count();
  }

  @Test
  void snowIsThatOfTheLastUpdateWithoutItsReadBack() throws IOException {
    Run.of("show", picture, "-m", MODULE, "-d", PORT, "--png", png).done();
    assertThat(colouredPixels(png)).isZero();
    Path gif = png.resolveSibling("glass.gif");
    Run.of("show", picture, "-m", MODULE, "-d", PORT, "--png", png, "--gif", gif, "--snow").done();
    assertThat(colouredPixels(png)).isPositive().isEqualTo(colouredPixels(gif));
    // The second update sends nothing.
    Run.of("show", picture, picture, "-m", MODULE, "-d", PORT, "--png", png, "--snow", "--verify")
        .done();
    assertThat(colouredPixels(png)).isZero();
  }

  @Test
  void collisionsAreReportedApartFromThoseOfReadBack() {
    assertThat(Run.of("show", picture, "-m", MODULE, "-d", PORT, "--json").done())
        .containsPattern("\"collisions\": [1-9]\\d*, \"readBackCollisions\": 0");
    assertThat(Run.of("text", "Hello", "-m", "ra8806a-320x240", "--verify").done())
        .containsPattern("Snow: +\\d+ collisions .* [1-9][\\d,]* more in read-back");
    assertThat(Run.of("text", "Hello", "-m", "rc0802a1").done()).doesNotContain("Snow");
  }

  @Test
  void theTraceIsCompleteAfterAFailureOrCtrlC() throws IOException {
    Run failed = Run.of("text", "a", "-d", "sim:parport,fault=no-module", "--vcd", vcd);
    assertThat(failed.status()).isNotZero();
    assertThat(vcd).content().contains(" RW ").matches(COMPLETE);
    Files.delete(vcd);
    Interruption interruption = new Interruption();
    interruption.request();
    Run.on(true, interruption, "show", "--loop", picture, "-m", MODULE, "--vcd", vcd).done();
    assertThat(vcd).content().contains(" nWR ").matches(COMPLETE);
  }

  @Test
  void aSelfTestOfOneUnitIsTraced() {
    Run.of("selftest", "-m", "rc0802a1", "--vcd", vcd).done();
    assertThat(vcd).content().contains(" RS ").matches(COMPLETE);
  }

  @Test
  void whatCannotBeRecordedIsRefused() {
    Path port = vcd.resolveSibling("parport0");
    Run.of("show", picture, "--vcd", picture).assertFailed(2, "would overwrite");
    Run.of("demo", "--vcd", png, "--png", png).assertFailed(2, "both name");
    Run.of("demo", "--snow").assertFailed(2, "add --png");
    Run.of("demo", "-m", MODULE, "-d", port, "--vcd", vcd).assertFailed(2, "not a simulator");
    Run.of("selftest", "-m", MODULE, "-d", port, "--vcd", vcd).assertFailed(2, "not a simulator");
    Run.of("selftest", "-d", "sim:ft232h", "-d", "sim:parport", "--vcd", vcd)
        .assertFailed(2, "one device");
    assertThat(vcd).doesNotExist();
    assertThat(picture).content().startsWith("P1");
  }
}
