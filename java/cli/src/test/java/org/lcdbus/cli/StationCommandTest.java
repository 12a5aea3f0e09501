package org.lcdbus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Interruption;

class StationCommandTest {
  private Path file;
  private Path log;

  @BeforeEach
  void writeTheFile(@TempDir Path folder) throws IOException {
    log = folder.resolve("line.csv");
    file =
        Files.writeString(
            folder.resolve("line.ini"),
            """
            module = rc0802a1
            socket-1 = sim:ft232h
            socket-2 = sim:ft232h,fault=db3-low
            steps = selftest
            serial-pattern = SN[0-9]
            log = line.csv
            """);
  }

  private Run station(String input, Console console, String options) {
    return Run.on(
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        true,
        console,
        new Interruption(),
        Run.words("station" + options, file));
  }

  @Test
  void testsEachScanOnceAndReportsAsTheLogDoes() {
    Run run = station("SN1\r\nnone\n SN2 \nSN2\n", Console.NONE, " --lot L7");
    assertThat(run.err())
        .isEqualTo("REFUSED 'none' does not fit the pattern SN[0-9]; scan again\n");
    assertThat(run.out().lines().filter(line -> line.matches(".* (PASS|FAIL) .*")))
        .extracting(line -> line.replaceAll(" +", " ").replaceFirst(" is stuck.*", ""))
        .containsExactly(
            "Socket 1 PASS SIMULATED SN1",
            "Socket 2 FAIL SIMULATED SN2 - data lines: DB3",
            "Socket 1 PASS SIMULATED SN2 RETEST after fail");
    assertThat(run.status()).isEqualTo(1);
    String report = Run.of("report", log).done();
    assertThat(report).startsWith("SIMULATED. Units: 2 (2 pass). Retests: 1.");
    assertThat(run.out()).endsWith(report);
    assertThat(Run.with("report --json --lot l7 --since 2001-02-03", log).done())
        .contains("\"count\": 2", "\"firstPassPercent\": 50.000", "\"name\": \"data lines\"");
    assertThat(Run.with("report --lot L8", log).done()).contains("Units: 0.");
    assertThat(Run.of("report", log, "--since", "2999-01-01 06:00").done()).contains("Units: 0.");
  }

  @Test
  void quitLeavesAScannedUnitUntestedAndSaysSo() {
    Run run = station("SN1\nskip\nSN2\nquit\nSN3\n", Console.NONE, " --json --operator Ann");
    assertThat(run.out().lines())
        .singleElement()
        .asString()
        .contains("\"count\": 1", "\"operator\": \"Ann\"", "socket 1 was scanned but not tested");
    assertThat(run.status()).isZero();
  }

  @Test
  void aScreenGetsEverySocketInColour() {
    String out = station("SN1\nSN2\n", new Console(true, false, 80, 24), "").out();
    String plain = out.replaceAll("\033\\[[\\d;]*m", "");
    assertThat(plain).containsPattern("Socket 1 +READY +SN1\nSocket 2 +EMPTY");
    assertThat(out.contains("42m PASS "))
        .isEqualTo(System.getenv().getOrDefault("NO_COLOR", "").isEmpty());
  }

  @Test
  void refusesBadOptionsAndFiles() {
    station("", Console.NONE, " --listen 127.0.0.1").assertFailed(2, "add --port");
    assertThat(log).doesNotExist();
    Run.of("report", log).assertFailed(2, "no such file");
    Run.of("report", file).assertFailed(2, "header of an lcdbus log");
    Run.of("report", file, "--since", "noon").assertFailed(2, "--since takes a time");
  }

  @Test
  void aUnitsNoticesReachEveryRecordAndAnErrorLeavesNoOldPicture() throws IOException {
    Path junit = log.resolveSibling("run.xml");
    Path png = Files.writeString(log.resolveSibling("glass-2.png"), "an earlier run's");
    Run run =
        Run.with(
            "selftest -m rc0802a1 --json --lot L7 -d sim:parport,fault=no-tristate -d sim:ft232h,fault=unplugged",
            "--serial",
            " SN1\r\n",
            "--serial",
            "SN2",
            "--log",
            log,
            "--junit",
            junit,
            "--png",
            log.resolveSibling("glass.png"));
    String notice =
        run.err().lines().findFirst().orElseThrow().replace("lcdbus: note: unit 1: ", "");
    assertThat(run.out())
        .contains("\"serial\": \"SN1\"", "\"simulated\": true, \"notices\": [\"" + notice);
    assertThat(Files.readString(log)).contains(",SN1,", "SIMULATED: ", ",1,,L7,", notice);
    assertThat(Files.readString(junit)).contains("lot: L7\nnotice: " + notice);
    assertThat(png).doesNotExist();
    assertThat(Run.with("selftest -m rc0802a1").done()).contains("), SIMULATED\n", "\nSIMULATED: ");
  }
}
