package org.lcdbus.production;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lcdbus.error.InputException;

/**
 * Follows a log that others may append to, replace or move away. Each reading takes only what is
 * new, unless the bytes before that have changed.
 */
final class LogReader {
  private static final int CHUNK = 1 << 16;
  private static final int COMPARED_BYTES = 4096;

  private final Path file;
  private final List<LogRow> rows = new ArrayList<>();
  private int torn;
  private boolean pastHeader;

  /** Where the last whole record ends, and the bytes before that. */
  private long end;

  private ByteBuffer beforeEnd = ByteBuffer.allocate(0);

  LogReader(Path file) {
    this.file = file;
  }

  /**
   * Returns the report of the log as it is now.
   *
   * @throws InputException if the file is missing, unreadable or no log
   */
  LogReport read() {
    synchronized (CsvLog.CHANNELS) {
      try (FileChannel channel = FileChannel.open(file)) {
        return read(channel);
      } catch (NoSuchFileException e) {
        throw new InputException(file + ": no such file; check the path", e);
      } catch (IOException e) {
        throw new InputException(file + " cannot be read (" + Records.reason(e) + ")", e);
      }
    }
  }

  private LogReport read(FileChannel channel) throws IOException {
    if (!bytesBefore(channel, end).equals(beforeEnd)) {
      rows.clear();
      torn = 0;
      pastHeader = false;
      end = 0;
    }
    String head = CsvLog.head(channel);
    CsvDialect dialect = head.isEmpty() ? CsvDialect.OWN : CsvDialect.of(file, head);
    CsvScanner scanner = new CsvScanner(dialect.separator());
    ByteBuffer bytes = ByteBuffer.allocate(CHUNK);
    try {
      for (long at = end; channel.read(bytes.clear(), at) > 0; ) {
        for (bytes.flip(); bytes.hasRemaining(); ) {
          at++;
          if (scanner.take(bytes.get() & 0xFF)) {
            add(dialect.columns(), scanner.record());
            end = at;
          }
        }
      }
    } finally {
      beforeEnd = bytesBefore(channel, end);
    }
    // A last line without its end may be whole, torn, or still being written.
    List<String> last = scanner.record();
    Optional<LogRow> whole = dialect.columns().row(last);
    List<LogRow> all = new ArrayList<>(rows);
    whole.ifPresent(all::add);
    return new LogReport(all, torn + (pastHeader && whole.isEmpty() && !isBlank(last) ? 1 : 0));
  }

  private void add(LogColumns columns, List<String> record) {
    if (isBlank(record)) {
      return;
    }
    Optional<LogRow> row = columns.row(record);
    row.ifPresent(rows::add);
    torn += pastHeader && row.isEmpty() ? 1 : 0;
    pastHeader = true;
  }

  private static boolean isBlank(List<String> record) {
    return record.stream().map(Serials::trim).allMatch(String::isEmpty);
  }

  private static ByteBuffer bytesBefore(FileChannel channel, long end) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(end, COMPARED_BYTES));
    int count = 1;
    while (count > 0) {
      count = channel.read(bytes, end - bytes.remaining());
    }
    return bytes.flip();
  }
}
