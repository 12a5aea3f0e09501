package org.lcdbus.cli.production;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.error.InputException;
import org.lcdbus.production.LogReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description =
        "Count the units in a log, and print their first-pass yield and commonest" + " faults.",
    footer = {
      "%nExample:",
      "  lcdbus report line.csv --since '2026-03-04 06:00' --lot A7",
      Subcommand.STATUSES
    })
public final class ReportCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "LOG",
      description = "A CSV log from 'station', 'selftest' or 'font flash'.")
  Path log = Path.of("");

  @Option(
      names = "--since",
      paramLabel = "TIME",
      description =
          "Count only the tests from this local time on, such as 2026-03-04 or"
              + " '2026-03-04 06:00'. Default: the whole log.")
  @Nullable String since;

  @Option(names = "--lot", paramLabel = "NAME", description = "Count only this lot.")
  @Nullable String lot;

  @Option(
      names = "--operator",
      paramLabel = "NAME",
      description = "Count only this operator's tests.")
  @Nullable String operator;

  @Override
  public void run(Printer printer) {
    Instant start = since == null ? null : instant(since);
    LogReport report = LogReport.of(log);
    report.notices().forEach(printer::notice);
    report = start == null ? report : report.since(start);
    report = lot == null ? report : report.ofLot(lot);
    report = operator == null ? report : report.ofOperator(operator);
    printer.result(
        "report", new Json().put("log", log).putAll(GangJson.of(report)), report::toString);
  }

  private static Instant instant(String typed) {
    String text = typed.strip().replace(' ', 'T');
    ZoneId local = ZoneId.systemDefault();
    try {
      if (!text.contains("T")) {
        return LocalDate.parse(text).atStartOfDay(local).toInstant();
      }
      return text.matches(".*T[\\d:.]*")
          ? LocalDateTime.parse(text).atZone(local).toInstant()
          : OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeParseException e) {
      throw new InputException(
          "--since takes a time such as 2026-03-04 or '2026-03-04 06:00', not '" + typed + "'", e);
    }
  }
}
