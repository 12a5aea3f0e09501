package org.lcdbus.production;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.PlainText;

class CsvLogTest {
  private Path file;
  private String frozen;
  private String header;
  private String row;

  @BeforeEach
  void readFixture(@TempDir Path folder) throws IOException {
    file = folder.resolve("log.csv");
    frozen = Samples.frozen("log-with-sockets.csv");
    header = frozen.lines().toList().get(0);
    row = frozen.lines().toList().get(1);
  }

  /** Returns what logging the first sample adds to a file. */
  private String addedTo(String before) throws IOException {
    Files.writeString(file, before);
    append(Samples.results().subList(0, 1));
    assertThat(Files.readString(file)).startsWith(before);
    return Files.readString(file).substring(before.length());
  }

  private void append(List<UnitResult> results) {
    new CsvLog(file, Duration.ZERO).append(Samples.JOB, results);
  }

  @Test
  void writesAndContinuesANewLog() throws IOException {
    append(Samples.results());
    assertThat(Files.readString(file)).isEqualTo(frozen);
    assertThat(addedTo(frozen)).isEqualTo(row + "\n");
  }

  @Test
  void continuesALogWithoutTheOptionalColumnsAndLosesNothing() throws IOException {
    String released = Samples.frozen("log-format-1.csv");
    Files.writeString(file, released);
    append(Samples.results());
    assertThat(Files.readString(file))
        .isEqualTo(
            released
                + released
                    .substring(released.indexOf('\n') + 1)
                    .replace(",right,", ",right [socket: 1],")
                    .replace(
                        "right at last",
                        "SIMULATED: right at last [socket: 2] [operator: Ann] [lot: 7 [b]]]"
                            + " [notices: little RAM | slow]")
                    .replace(",sent", ",sent [socket: 3]")
                    .replace("wrong", "wrong [socket: 4]")
                    .replace("plug it in", "plug it in [socket: 5]"));
    LogReport simulated = LogReport.of(file).counting(true);
    assertThat(simulated.ofLot("7 [b]").ofOperator("ann").units()).isEqualTo(1);
    assertThat(simulated.ofLot("7").units()).isZero();
  }

  @Test
  void fillsAnOptionalColumnThatAUserHasAdded() throws IOException {
    String released = Samples.frozen("log-format-1.csv").lines().findFirst().orElseThrow();
    assertThat(addedTo(released + ",note,Socket\n")).endsWith(",right,1,,1\n");
  }

  @Test
  void startsABlankFileWithTheHeader() throws IOException {
    Files.writeString(file, "\uFEFF\r\n");
    append(List.of());
    assertThat(Files.readString(file)).isEqualTo(header + "\n");
  }

  @Test
  void followsWhatASpreadsheetSaved() throws IOException {
    assertThat(addedTo("\uFEFF" + frozen.replace("\n", "\r\n"))).isEqualTo(row + "\r\n");
    assertThat(addedTo(header.replace(',', ';') + "\n")).isEqualTo(row.replace(',', ';') + "\n");
    assertThat(addedTo(header.replace(',', '\t') + "\r")).isEqualTo(row.replace(',', '\t') + "\r");
    assertThat(addedTo('"' + header.replace(",", "\",\"") + '"')).isEqualTo("\n" + row + "\n");
    assertThat(addedTo(header + ",note\n" + row + ",\"two\nlines\n\"\n")).isEqualTo(row + ",\n");
  }

  @Test
  void writesInTheCodePageInWhichASpreadsheetSavedIt() throws IOException {
    String old = header + "\n" + (row + "\n").repeat(500);
    for (String earlier : List.of("Süd", "café", "\"é\"")) {
      Files.write(file, (old + row.replace("SN-1", earlier) + "\n" + old).getBytes(ISO_8859_1));
      append(Samples.one("Süd-Ж"));
      assertThat(Files.readString(file, ISO_8859_1)).contains(",Süd-\\u0416,");
      assertThat(LogReport.of(file).lastVerdict("Süd-Ж", true)).isPresent();
    }
    Files.write(file, (old + "2026,\"SÃ").getBytes(ISO_8859_1)); // half a character of UTF-8
    append(Samples.one("A"));
    append(Samples.one("Süd"));
    assertThat(new String(Files.readAllBytes(file), UTF_8)).contains(",Süd,");
  }

  @Test
  void endsATornLineAndItsQuotes() throws IOException {
    for (String log : List.of(frozen, frozen + (row + "\n").repeat(1000))) {
      assertThat(addedTo(log + "2026,SN")).isEqualTo("\n" + row + "\n");
      assertThat(addedTo(log + "2026,5\" panel")).isEqualTo("\n" + row + "\n");
      assertThat(addedTo(log + "2026,\"a \"\"b")).isEqualTo("\"\n" + row + "\n");
      assertThat(addedTo(log + "2026,\"a\n")).isEqualTo("\"\n" + row + "\n");
    }
  }

  @Test
  void leavesAForeignFileAsItIs() throws IOException {
    for (byte[] foreign :
        List.of(
            "part,count\n".getBytes(UTF_8),
            frozen.replace("serial,adapter", "adapter,serial").getBytes(UTF_8),
            frozen.getBytes(UTF_16))) {
      Files.write(file, foreign);
      assertThatThrownBy(() -> append(List.of()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("name a new file");
      assertThat(file).hasBinaryContent(foreign);
    }
  }

  @Test
  void guardsWhatASpreadsheetWouldRunOrConvert() {
    for (String text :
        List.of("=A1", "+1", "-1", "@SUM(1)", " =1", "007", "1E5", "1-2", "MAR1", "true", "'a")) {
      assertThat(PlainText.cell(text)).isEqualTo("'" + text);
    }
    for (String text : List.of("", "SN007", "MARK1", "/dev/parport0", "Gerät 1", "a\\b")) {
      assertThat(PlainText.cell(text)).isEqualTo(text);
    }
    assertThat(PlainText.cell("\t=1\r\n")).isEqualTo("'\\u0009=1\\u000D\\u000A");
    assertThat(PlainText.cell("a;=1")).isEqualTo("a\\u003B=1");
    assertThat(PlainText.cell("a\\u0041")).isEqualTo("a\\u005Cu0041");
  }
}
