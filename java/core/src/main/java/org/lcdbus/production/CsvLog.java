package org.lcdbus.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.PlainText;

/**
 * A log with a line for each unit, which stations may share. It is opened anew for each write, so
 * it may be moved away or saved by a spreadsheet between two.
 */
final class CsvLog {
  /** Ends each row, so that a row without it is known to be torn. */
  private static final String FORMAT = "1";

  private static final List<String> COLUMNS =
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
  private static final CsvDialect OWN = new CsvDialect(',', "\n", COLUMNS.size());
  private static final int WINDOW = 1 << 16;
  private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  private final Path file;
  private final Duration patience;

  /** Takes how long to wait for another station's lock. */
  CsvLog(Path file, Duration patience) {
    this.file = file;
    this.patience = patience;
  }

  /**
   * Adds rows in one write, after the header if the log is new. With no rows, it is a check.
   *
   * @throws InputException if the log is locked, foreign or unwritable; it is then as it was
   */
  void append(Job job, List<UnitResult> results) {
    // A lock belongs to the process, and closing any channel to the file gives it up.
    synchronized (CsvLog.class) {
      try (FileChannel out = FileChannel.open(file, CREATE, APPEND);
          FileChannel in = FileChannel.open(file)) {
        lock(out);
        StringBuilder text = new StringBuilder();
        CsvDialect dialect = begin(in, out, text);
        results.forEach(result -> text.append(dialect.row(cells(job, result))));
        write(out, text.toString());
      } catch (IOException e) {
        throw Records.unwritable(file, e);
      }
    }
  }

  private void lock(FileChannel out) throws IOException {
    long start = System.nanoTime();
    while (out.tryLock() == null) {
      if (System.nanoTime() - start > patience.toNanos()) {
        throw new InputException(
            file + " is locked by another program; close it there, and open only copies of a log");
      }
      LockSupport.parkNanos(RETRY_NANOS);
    }
  }

  /** Adds the header of a new log, or what ends the last line of an old one. */
  private CsvDialect begin(FileChannel in, FileChannel out, StringBuilder text) throws IOException {
    long size = in.size();
    String head = read(in, 0).replaceFirst("^\uFEFF", "").stripLeading();
    if (head.isEmpty() && size <= WINDOW) {
      out.truncate(0);
      text.append(OWN.row(COLUMNS));
      return OWN;
    }
    CsvDialect dialect = CsvDialect.of(head, COLUMNS).orElseThrow(() -> foreign(head));
    String tail = size <= WINDOW ? head : read(in, size - WINDOW).replaceFirst("^.*\\R", "\n");
    text.append(dialect.seal(tail));
    return dialect;
  }

  private InputException foreign(String head) {
    return new InputException(
        head.indexOf(0) >= 0
            ? file + " is not UTF-8 text; save it as CSV in UTF-8, or name a new file"
            : file
                + " does not begin with the header of an lcdbus log; name a new file, or make its"
                + " first line\n"
                + String.join(",", COLUMNS));
  }

  private static String read(FileChannel in, long from) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(WINDOW);
    int count = 1;
    while (count > 0) {
      count = in.read(bytes, from + bytes.position());
    }
    return UTF_8.decode(bytes.flip()).toString();
  }

  private static void write(FileChannel out, String text) throws IOException {
    long size = out.size();
    try {
      ByteBuffer bytes = UTF_8.encode(text);
      while (bytes.hasRemaining()) {
        out.write(bytes);
      }
      out.force(false);
    } catch (IOException e) {
      // A full disk takes part of a row.
      out.truncate(size);
      throw e;
    }
  }

  private static List<String> cells(Job job, UnitResult result) {
    Unit unit = result.unit();
    return List.of(
        result.time().truncatedTo(ChronoUnit.SECONDS).toString(),
        PlainText.cell(unit.serial()),
        PlainText.cell(unit.adapter()),
        job.fontSha256,
        Long.toString(TimeUnit.MICROSECONDS.convert(result.duration())),
        result.verdict().toString(),
        result.retried().isPresent() ? "yes" : "no",
        result.timing(),
        PlainText.cell(job.station),
        job.name(),
        PlainText.cell(unit.connection().module().name()),
        PlainText.cell(job.font),
        PlainText.cell(result.detail()),
        FORMAT);
  }
}
