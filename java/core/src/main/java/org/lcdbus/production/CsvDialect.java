package org.lcdbus.production;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lcdbus.error.InputException;

/**
 * How a log is spelt, which a spreadsheet may have changed in saving it.
 *
 * @param columns the header, with any columns that were added on the right
 */
record CsvDialect(char separator, String newline, LogColumns columns) {
  private static final Pattern FIRST_LINE = Pattern.compile("([^\r\n]*)(\r\n|\r|\n)?");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"]|^ | $");

  static final CsvDialect OWN = new CsvDialect(',', "\n", LogColumns.ALL);

  /** Returns the dialect of a file that begins with this text, or refuses one that is no log. */
  static CsvDialect of(Path file, String head) {
    Matcher line = FIRST_LINE.matcher(head);
    if (line.lookingAt()) {
      for (char separator : new char[] {',', ';', '\t'}) {
        List<String> names =
            Stream.of(line.group(1).split(String.valueOf(separator), -1))
                .map(name -> name.replace("\"", "").strip().toLowerCase(Locale.ROOT))
                .toList();
        if (Collections.indexOfSubList(names, LogColumns.REQUIRED) == 0) {
          String newline = line.group(2) == null ? "\n" : line.group(2);
          return new CsvDialect(separator, newline, new LogColumns(names));
        }
      }
    }
    throw new InputException(
        head.indexOf(0) >= 0
            ? file + " is not UTF-8 text; save it as CSV in UTF-8, or name a new file"
            : file
                + " does not begin with the header of an lcdbus log; name a new file, or make its"
                + " first line\n"
                + String.join(",", LogColumns.ALL.names()));
  }

  /** Joins cells, none of which has a control character. */
  String row(List<String> cells) {
    return cells.stream()
        .map(cell -> NEEDS_QUOTES.matcher(cell).find() ? quoted(cell) : cell)
        .collect(joining(String.valueOf(separator), "", newline));
  }

  /** Returns what must follow some lines for the next to be a row: a torn one may be in quotes. */
  String seal(String lines) {
    boolean inQuotes = false;
    boolean mayOpen = true;
    for (int i = 0; i < lines.length(); i++) {
      char c = lines.charAt(i);
      if (c == '"' && (inQuotes || mayOpen)) {
        inQuotes = !inQuotes;
        mayOpen = true;
      } else {
        mayOpen = c == separator || c == '\n' || c == '\r';
      }
    }
    if (inQuotes) {
      return '"' + newline;
    }
    return lines.endsWith("\n") || lines.endsWith(newline) ? "" : newline;
  }

  private static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }
}
