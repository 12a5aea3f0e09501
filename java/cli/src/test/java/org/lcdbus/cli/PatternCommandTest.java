package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.frame.Frame;
import org.lcdbus.selftest.TestPattern;

class PatternCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"ra8835-64x32, gated", "ra8863-64x32, immediate", "ra8806a-64x32, flip"})
  void leavesThePatternOnTheGlassUnderAPolicy(String module, String policy) throws IOException {
    Path png = folder.resolve("glass.png");
    String line = "pattern Grid --verify --json -w standard-sense --write-policy " + policy;
    Run run = Run.with(line, "-m", module, "--png", png);
    assertThat(run.out()).contains("\"pattern\": \"grid\"", "\"verifiedFrames\": 1", policy);
    assertThat(TestPattern.GRID.frame(64, 32).difference(Frame.of(ImageIO.read(png.toFile()))))
        .isEmpty();
  }

  @Test
  void whatIsWrongIsRefusedBeforeTheDeviceOpens() {
    Path port = folder.resolve("parport");
    Run.with("pattern black -m rc0802a1 -d", port).assertFailed(3, "parport");
    Run.with("pattern plaid -m rc0802a1 -d", port).assertFailed(2, "black, white, chequer");
    Run.with("pattern black -m rc0802a1 -w lcdproc-4bit --verify -d", port)
        .assertFailed(2, "write-only");
  }

  @Test
  void theHelpNamesEveryPattern() {
    String help = Run.with("pattern --help").done();
    assertThat(TestPattern.values()).allMatch(pattern -> help.contains(pattern.toString()));
  }
}
