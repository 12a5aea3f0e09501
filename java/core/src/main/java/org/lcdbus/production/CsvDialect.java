package org.lcdbus.production;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How a log is spelt, which a spreadsheet may have changed in saving it.
 *
 * @param width the number of columns, with any that were added on the right
 */
record CsvDialect(char separator, String newline, int width) {
  private static final Pattern FIRST_LINE = Pattern.compile("([^\r\n]*)(\r\n|\r|\n)?");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"]|^ | $");

  /** Returns the dialect of a text whose first line begins with these columns. */
  static Optional<CsvDialect> of(String head, List<String> columns) {
    Matcher line = FIRST_LINE.matcher(head);
    if (line.lookingAt()) {
      for (char separator : new char[] {',', ';', '\t'}) {
        List<String> names =
            Stream.of(line.group(1).split(String.valueOf(separator), -1))
                .map(name -> name.replace("\"", "").strip().toLowerCase(Locale.ROOT))
                .toList();
        if (Collections.indexOfSubList(names, columns) == 0) {
          String newline = line.group(2) == null ? "\n" : line.group(2);
          return Optional.of(new CsvDialect(separator, newline, names.size()));
        }
      }
    }
    return Optional.empty();
  }

  /** Joins cells, none of which has a control character. */
  String row(List<String> cells) {
    return Stream.concat(cells.stream(), Collections.nCopies(width - cells.size(), "").stream())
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
