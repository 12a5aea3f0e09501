package org.lcdbus.production;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.lcdbus.internal.settings.PlainText;

/**
 * What the cells of a log's row mean, both ways.
 *
 * @param names the header's columns in lower case, which begin with {@link #REQUIRED}
 */
record LogColumns(List<String> names) {
  static final List<String> REQUIRED =
      List.of(
          "time",
          "serial",
          "adapter",
          "font_sha256",
          "duration_us",
          "verdict",
          "retried",
          "timing",
          "station",
          "command",
          "module",
          "font",
          "detail",
          "format");

  /** A log's header is never rewritten. What it has no column for goes at the end of the detail. */
  private static final List<String> OPTIONAL = List.of("socket", "operator", "lot", "notices");

  static final LogColumns ALL =
      new LogColumns(Stream.concat(REQUIRED.stream(), OPTIONAL.stream()).toList());

  /** Follows the required cells, so that a row without it is known to be torn. */
  private static final String FORMAT = "1";

  /** Returns a cell for each column. */
  List<String> cells(Job job, UnitResult result) {
    Map<String, String> optional =
        Map.of(
            "socket", Integer.toString(result.number()),
            "operator", result.operator(),
            "lot", result.lot(),
            "notices", String.join(" | ", result.notices()));
    StringBuilder detail = new StringBuilder(result.markedDetail());
    for (String name : OPTIONAL) {
      String value = optional.getOrDefault(name, "");
      if (!names.contains(name) && !value.isEmpty()) {
        detail.append(tag(name)).append(value.replace("]", "]]")).append(']');
      }
    }
    List<String> cells =
        new ArrayList<>(
            List.of(
                result.time().truncatedTo(ChronoUnit.SECONDS).toString(),
                PlainText.cell(result.serial()),
                PlainText.cell(result.unit().adapter()),
                job.fontSha256,
                Long.toString(TimeUnit.MICROSECONDS.convert(result.duration())),
                result.verdict().toString(),
                result.retried().isPresent() ? "yes" : "no",
                result.timing(),
                PlainText.cell(job.station),
                job.name(),
                PlainText.cell(result.unit().connection().module().name()),
                PlainText.cell(job.font),
                PlainText.cell(detail.toString()),
                FORMAT));
    for (String name : names.subList(REQUIRED.size(), names.size())) {
      String value = optional.getOrDefault(name, "");
      cells.add(name.equals("socket") ? value : PlainText.cell(value));
    }
    return cells;
  }

  /** Reads a row, unless it is torn or was not written by lcdbus. */
  Optional<LogRow> row(List<String> cells) {
    if (!cell(cells, "format").matches(FORMAT + "([.,]0+)?")) {
      return Optional.empty();
    }
    String detail = cell(cells, "detail").replace('\u00A0', ' ');
    String finding =
        detail.replaceFirst("^" + UnitResult.SIMULATED, "").split(" \\[socket: ", 2)[0];
    return Stream.of(UnitVerdict.values())
        .filter(verdict -> verdict.name().equalsIgnoreCase(cell(cells, "verdict")))
        .findFirst()
        .map(
            verdict ->
                new LogRow(
                    time(cell(cells, "time")),
                    cell(cells, "serial"),
                    cell(cells, "command").intern(),
                    verdict,
                    Faults.name(verdict, finding),
                    optional(cells, "operator").intern(),
                    optional(cells, "lot").intern(),
                    detail.startsWith(UnitResult.SIMULATED)
                        || cell(cells, "adapter").regionMatches(true, 0, "sim:", 0, 4)));
  }

  private String cell(List<String> cells, String name) {
    int index = names.indexOf(name);
    return index < 0 || index >= cells.size()
        ? ""
        : PlainText.ofCell(Serials.trim(cells.get(index)));
  }

  private String optional(List<String> cells, String name) {
    String own = cell(cells, name);
    String detail = cell(cells, "detail");
    int start = detail.indexOf(tag(name));
    if (!own.isEmpty() || start < 0) {
      return own;
    }
    String rest = detail.substring(start + tag(name).length());
    int end = rest.replace("]]", "  ").indexOf(']');
    return end < 0 ? "" : rest.substring(0, end).replace("]]", "]");
  }

  private static String tag(String name) {
    return " [" + name + ": ";
  }

  private static Optional<Instant> time(String text) {
    try {
      return Optional.of(Instant.parse(text));
    } catch (DateTimeParseException rewritten) {
      return Optional.empty();
    }
  }
}
