package org.lcdbus.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Platform;

/**
 * A log with a line for each unit, which stations may share. It is opened anew for each write, so
 * it may be moved away or saved by a spreadsheet between two.
 */
final class CsvLog {
  /** Held while a log is open: a lock is the process's, and closing any channel gives it up. */
  static final Object CHANNELS = new Object();

  /**
   * The byte that writers lock. Windows lets no other handle read a locked range, so this one lies
   * beyond the end of any log. A program that locks the whole file has it too.
   */
  private static final long LOCKED_BYTE = Integer.MAX_VALUE - 1;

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
    synchronized (CHANNELS) {
      try (FileChannel channel = open()) {
        lock(channel);
        StringBuilder text = new StringBuilder();
        CsvDialect dialect = begin(channel, text);
        results.forEach(result -> text.append(dialect.row(dialect.columns().cells(job, result))));
        write(channel, text.toString());
      } catch (IOException e) {
        throw Records.unwritable(file, e);
      }
    }
  }

  /** On Windows no one can write to a file while a spreadsheet or a virus scanner has it open. */
  private FileChannel open() throws IOException {
    long start = System.nanoTime();
    while (true) {
      try {
        return FileChannel.open(file, CREATE, READ, WRITE);
      } catch (FileSystemException e) {
        boolean inUse =
            Platform.CURRENT == Platform.WINDOWS && e.getClass() == FileSystemException.class;
        if (!inUse || !Files.isRegularFile(file)) {
          throw e;
        }
        pause(start);
      }
    }
  }

  FileLock lock(FileChannel channel) throws IOException {
    long start = System.nanoTime();
    FileLock lock;
    while ((lock = channel.tryLock(LOCKED_BYTE, 1, false)) == null) {
      pause(start);
    }
    return lock;
  }

  private void pause(long start) {
    if (System.nanoTime() - start > patience.toNanos()) {
      throw new InputException(
          file + " is locked by another program; close it there, and open only copies of a log");
    }
    LockSupport.parkNanos(RETRY_NANOS);
  }

  /** Adds the header of a new log, or what ends the last line of an old one. */
  private CsvDialect begin(FileChannel channel, StringBuilder text) throws IOException {
    long size = channel.size();
    String head = head(channel);
    if (head.isEmpty() && size <= WINDOW) {
      channel.truncate(0);
      text.append(CsvDialect.OWN.row(LogColumns.ALL.names()));
      return CsvDialect.OWN;
    }
    CsvDialect dialect = CsvDialect.of(file, head);
    String tail = size <= WINDOW ? head : read(channel, size - WINDOW).replaceFirst("^.*\\R", "\n");
    text.append(dialect.seal(tail));
    return dialect;
  }

  /** Returns the start of a log, from its header on. */
  static String head(FileChannel channel) throws IOException {
    return read(channel, 0).replaceFirst("^\uFEFF", "").stripLeading();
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
      ByteBuffer bytes = LogEncoding.encode(out, text);
      while (bytes.hasRemaining()) {
        out.write(bytes, size + bytes.position());
      }
      out.force(false);
    } catch (IOException e) {
      // A full disk takes part of a row.
      out.truncate(size);
      throw e;
    }
  }
}
