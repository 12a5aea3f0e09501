package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimingOptionsTest {
  private static final String SLOW = "sim:ft232h,settle=300ns";

  @TempDir Path folder;

  @Test
  void aMarginCuresASlowCable() {
    Run.of("text", "Hello", "-d", SLOW).assertFailed(1, "--margin");
    assertThat(Run.of("text", "Hello", "-d", SLOW, "--margin", "300%").done()).contains("Hello");
  }

  @Test
  void aCalibrationBringsItsMargin() throws IOException {
    Path file = file(SLOW, 300);
    assertThat(Run.of("text", "Hello", "-d", SLOW, "--calibration", file).done()).contains("Hello");
    Run.of("selftest", "-m", "rc0802a1", "-d", SLOW, "--calibration", file).done();
  }

  @Test
  void aStaleCalibrationGivesANoticeAndTheRightText() throws IOException {
    String quick = "sim:ft232h,pin=50ns";
    Run run = Run.of("text", "Hello", "-d", quick, "--calibration", file(quick, 0));
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("gives 150 ns", "run tune again");
    assertThat(run.out()).contains("Hello");
  }

  @Test
  void refusesWhatDoesNotFit() throws IOException {
    Path file = file("sim:ft232h", 0);
    Run.of("demo", "-d", "sim:parport", "--calibration", file).assertFailed(2, "another kind");
    Run.of("demo", "--calibration", file, "--png", file).assertFailed(2, file.toString());
    Run.of("demo", "--calibration", folder.resolve("none")).assertFailed(2, "none");
    Run.of("demo", "--margin", "-10").assertFailed(2, "from 0 to 1000");
    Run.of("demo", "--margin", "lots").assertFailed(2, "whole percentage");
  }

  private Path file(String device, int margin) throws IOException {
    return Files.writeString(
        folder.resolve("link.calibration"),
        "device = " + device + "\nstep = 150 ns\nmargin = " + margin + "%\n");
  }
}
