package org.lcdbus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged command with a good unit, and one that does not come back from the shim. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HungUnitTest {
  private static final String HUNG = "ftdi://ftdi:232h:HUNG/1";
  private static final String FUNCTIONS =
      "new free usb_find_all list_free usb_get_strings usb_open_dev usb_close tcioflush set_bitmode"
          + " set_latency_timer write_data_set_chunksize write_data read_data";

  @TempDir static Path libraries;
  @TempDir Path folder;
  private Process process;

  @BeforeAll
  static void buildALibftdiThatNeverReturns() throws Exception {
    Files.writeString(
        libraries.resolve("hung.c"),
        "#include <unistd.h>\n"
            + "libusb_get_bus_number libusb_get_device_address"
                .replaceAll("\\w+", "void $0(void) {}")
            + FUNCTIONS.replaceAll("\\w+", "void ftdi_$0(void) { for (;;) pause(); }"));
    ProcessBuilder cc = new ProcessBuilder("cc", "-shared", "-fPIC", "-olibftdi1.so.2", "hung.c");
    assertThat(cc.directory(libraries.toFile()).start().waitFor()).isZero();
  }

  private void start(String timeout, String other) throws IOException {
    Files.writeString(folder.resolve("arrow.bdf"), LineCommandsTest.FONT);
    ProcessBuilder builder =
        new ProcessBuilder(
            System.getProperty("java.home") + "/bin/java",
            "-XX:TieredStopAtLevel=1",
            "-jar",
            System.getProperty("cli.jar"));
    builder.command().addAll(List.of("font", "flash", "arrow.bdf", "-m", "rc0802a1"));
    builder.command().addAll(List.of("-d", HUNG, "-d", other, "--timeout", timeout));
    builder.command().addAll(List.of("--log", "log.csv", "--junit", "junit.xml"));
    builder.environment().put("LD_LIBRARY_PATH", libraries.toString());
    process =
        builder.directory(folder.toFile()).redirectError(folder.resolve("err").toFile()).start();
  }

  private void startAndAwaitThePass() throws IOException {
    start("600", "sim:ft232h");
    assertThat(process.inputReader(UTF_8).readLine()).startsWith("PASS        unit 2");
  }

  private List<String> rows() throws IOException {
    return Files.readAllLines(folder.resolve("log.csv")).stream().skip(1).toList();
  }

  @AfterEach
  void end() {
    process.destroyForcibly();
  }

  @Test
  void theDeadlineEndsTheProcess() throws Exception {
    start("1", HUNG.replace("HUNG", "HUNG2"));
    assertThat(process.waitFor()).isEqualTo(3);
    assertThat(rows()).hasSize(2).allMatch(row -> row.matches(".*,error,.*timed out.*"));
  }

  @Test
  void aSignalRecordsTheUnfinishedUnitAsAnError() throws Exception {
    startAndAwaitThePass();
    // SIGTERM takes the way of Ctrl-C, which a background job would ignore.
    process.toHandle().destroy();
    assertThat(process.waitFor()).isNotZero();
    assertThat(rows())
        .satisfiesExactly(
            row -> assertThat(row).contains(",pass,"),
            row -> assertThat(row).contains(HUNG, ",error,", "interrupted"));
    assertThat(folder.resolve("junit.xml")).content().contains("errors=\"1\"");
  }

  @Test
  void aKillKeepsTheFinishedUnitAndClaimsNoMore() throws Exception {
    startAndAwaitThePass();
    process.destroyForcibly().waitFor();
    assertThat(rows()).singleElement().asString().contains(",pass,").endsWith(",1,2,,,");
    assertThat(folder.resolve("junit.xml")).content().contains("errors=\"2\"", "did not finish");
  }
}
