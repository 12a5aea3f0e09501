package org.lcdbus.production;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.error.InputException;

class LogReportTest {
  private static final String HEADER = String.join(",", LogColumns.REQUIRED) + "\n";

  private Path file;

  @BeforeEach
  void nameTheLog(@TempDir Path folder) {
    file = folder.resolve("log.csv");
  }

  private static String row(
      int hour, String serial, String command, String verdict, String detail) {
    return String.format(
        "2026-03-04T%02d:00:00Z,%s,/dev/parport0,,1,%s,no,measured,pc,%s,m,,%s,1\n",
        hour, serial, verdict, command, detail);
  }

  private static String row(int hour, String serial, String verdict, String detail) {
    return row(hour, serial, "station", verdict, detail);
  }

  private LogReport of(String... rows) throws IOException {
    return LogReport.of(Files.writeString(file, HEADER + String.join("", rows)));
  }

  @Test
  void countsEachUnitOnceAndItsYieldByItsFirstVerdict() throws IOException {
    LogReport report =
        of(
            row(5, "A", "fail", "RAM: wrong"),
            row(5, "B", "error", "absent"),
            row(5, "C", "fail", "look: Dead row"),
            row(7, "A", "pass", ""),
            row(7, "B", "pass", ""),
            row(7, "C", "fail", "look: dead row [socket: 2]"),
            row(7, "", "unverified", ""),
            row(7, "", "error", ""));
    assertThat(report)
        .hasToString(
            """
            Units: 5 (2 pass, 1 unverified, 1 fail, 1 error). Retests: 3.
            First-pass yield: 50.0%
            Commonest faults: look: dead row (2), RAM (1)""");
    LogReport later = report.since(Instant.parse("2026-03-04T06:00:00Z"));
    assertThat(later.retests()).isEqualTo(3);
    assertThat(later.firstPassYield()).as("of B and the unverified one").hasValue(1);
    assertThat(later.faults()).containsExactly(entry("look: dead row", 1));
  }

  @Test
  void aSelfTestAndAFlashAreOneTestOfAUnit() throws IOException {
    LogReport report =
        of(
            row(5, "A", "selftest", "pass", ""),
            row(5, "A", "font flash", "fail", "wrong after a retry too: x"),
            row(5, "B", "selftest", "pass", ""),
            row(5, "B", "font flash", "pass", ""),
            row(6, "B", "font flash", "pass", ""));
    assertThat(report.retests()).isEqualTo(1);
    assertThat(report.firstPassYield()).hasValue(0.5);
    assertThat(report.faults()).containsExactly(entry("font read-back", 1));
  }

  @Test
  void readsTheReleasedLogAndLeavesItsSimulatedUnitOut() throws IOException {
    LogReport report = LogReport.of(Files.writeString(file, Samples.frozen("log-format-1.csv")));
    assertThat(report.toString()).startsWith("Units: 4 (1 pass, 1 unverified, 1 fail, 1 error)");
    assertThat(report.notices()).containsExactly("1 simulated row is left out");
    assertThat(report.lastVerdict("<ä \"&\">\u0001", false)).contains(UnitVerdict.FAIL);
    assertThat(report.lastVerdict("=1+1", false)).contains(UnitVerdict.UNVERIFIED);
    assertThat(report.lastVerdict("007", false)).isEmpty();
  }

  @Test
  void readsWhatASpreadsheetSaved() throws IOException {
    String rows = row(5, "Süd", "PASS", "\"two\nlines\"") + ",,,\n" + row(5, "B", "fail", "");
    String log = (HEADER + rows).strip().replace(',', ';').replace("\n", "\r\n");
    for (byte[] saved : List.of(log.getBytes(ISO_8859_1), ("\uFEFF" + log).getBytes(UTF_8))) {
      LogReport report = LogReport.of(Files.write(file, saved));
      assertThat(report.units()).isEqualTo(2);
      assertThat(report.lastVerdict("Süd", false)).contains(UnitVerdict.PASS);
      assertThat(report.notices()).isEmpty();
    }
  }

  @Test
  void aLogThatIsCutAtAnyByteKeepsItsWholeRowsAndTakesMore() throws IOException {
    String first = row(5, "A", "pass", "");
    byte[] log = (HEADER + first + row(5, "Bä", "fail", "\"RAM: a, \"\"b\"\"\"")).getBytes(UTF_8);
    for (int length = (HEADER + first).length() + 1; length <= log.length; length++) {
      int whole = length >= log.length - 1 ? 2 : 1;
      LogReader reader = new LogReader(Files.write(file, Arrays.copyOf(log, length)));
      assertThat(reader.read().units()).isEqualTo(whole);
      new CsvLog(file, Duration.ZERO).append(Samples.JOB, Samples.results().subList(0, 1));
      assertThat(reader.read().units()).as("cut at %d", length).isEqualTo(whole + 1);
      assertThat(reader.read().notices()).hasSize(2 - whole);
    }
  }

  @Test
  void followsALogThatGrowsOrIsReplaced() throws IOException {
    LogReader reader = new LogReader(Files.writeString(file, HEADER + row(5, "A", "pass", "")));
    assertThat(reader.read().units()).isEqualTo(1);
    Files.writeString(file, row(5, "B", "pass", ""), APPEND);
    assertThat(reader.read().units()).isEqualTo(2);
    Files.writeString(file, HEADER + row(5, "C", "fail", "").repeat(3));
    assertThat(reader.read().toString()).startsWith("Units: 1 (1 fail). Retests: 2.");
    Files.writeString(file, "part,count\n");
    assertThatThrownBy(reader::read)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("header");
  }

  @Test
  void aShiftBeginsAtTheLastOfItsTimes() {
    Shifts shifts = Shifts.parse("22:00, 6.00 14:00");
    ZonedDateTime night = ZonedDateTime.parse("2026-03-04T05:59:59+01:00");
    assertThat(shifts.start(night)).contains(Instant.parse("2026-03-03T21:00:00Z"));
    assertThat(shifts.start(night.plusSeconds(1))).contains(Instant.parse("2026-03-04T05:00:00Z"));
  }
}
