package org.lcdbus.production;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.lcdbus.internal.settings.TextFile;

/**
 * Splits the bytes of CSV into records, in bounded memory. It reads quotes as {@link
 * CsvDialect#seal} does.
 */
final class CsvScanner {
  private static final int LONGEST_CELL = 1 << 16;
  private static final int MOST_CELLS = 1 << 14;

  private final char separator;
  private final ByteArrayOutputStream cell = new ByteArrayOutputStream();
  private final List<String> cells = new ArrayList<>();
  private boolean inQuotes;
  private int previous = '\n';
  private boolean justClosed;

  CsvScanner(char separator) {
    this.separator = separator;
  }

  /** Takes a byte, and tells whether it ends a record. */
  boolean take(int b) {
    boolean mayOpen = justClosed || previous == separator || previous == '\n' || previous == '\r';
    boolean doubled = justClosed;
    previous = b;
    justClosed = b == '"' && inQuotes;
    if (b == '"' && (inQuotes || mayOpen)) {
      inQuotes = !inQuotes;
      if (doubled) {
        keep(b);
      }
    } else if (!inQuotes && b == separator) {
      endCell();
    } else if (!inQuotes && (b == '\n' || b == '\r')) {
      return true;
    } else {
      keep(b);
    }
    return false;
  }

  /** Returns the cells since the last call. */
  List<String> record() {
    endCell();
    List<String> record = List.copyOf(cells);
    cells.clear();
    return record;
  }

  private void keep(int b) {
    if (cell.size() < LONGEST_CELL) {
      cell.write(b);
    }
  }

  /** A spreadsheet on Windows saves plain CSV in the ANSI code page. */
  private void endCell() {
    String text = cell.toString(UTF_8);
    if (cells.size() < MOST_CELLS) {
      cells.add(text.indexOf('\uFFFD') < 0 ? text : cell.toString(TextFile.ansi()));
    }
    cell.reset();
  }
}
