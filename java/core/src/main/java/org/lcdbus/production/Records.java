package org.lcdbus.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Replacement;

/** The files that record a run. Each is true at every moment, since the run may be killed. */
final class Records {
  private static final Duration LOCK_PATIENCE = Duration.ofSeconds(5);

  private final Job job;
  private final @Nullable CsvLog log;
  private final @Nullable Path junit;
  private final List<UnitResult> unlogged = new ArrayList<>();

  /**
   * Checks both files, either of which may be left out, and replaces any earlier JUnit report with
   * one in which no unit has finished.
   *
   * @throws InputException if a file cannot take the results
   */
  Records(Job job, List<Unit> units, @Nullable Path log, @Nullable Path junit) {
    this.job = job;
    this.log = log == null ? null : new CsvLog(log, LOCK_PATIENCE);
    this.junit = junit;
    Stream.of(log, junit).filter(Objects::nonNull).forEach(Records::requireRegular);
    writeLog();
    JobResult none = JobResult.error("the run did not finish; run the unit again");
    writeJUnit(
        units.stream()
            .map(unit -> new UnitResult(unit, none, List.of(), Instant.now(), Duration.ZERO))
            .toList());
  }

  /** Starts a log if there is none, and refuses one that cannot take rows. */
  static void check(Job job, Path log) {
    requireRegular(log);
    new CsvLog(log, LOCK_PATIENCE).append(job, List.of());
  }

  /** Logs a result at once. After a failure, rows wait for {@link #finish} and hold no one up. */
  void add(UnitResult result) {
    unlogged.add(result);
    if (unlogged.size() == 1) {
      try {
        writeLog();
      } catch (InputException triedAgainAtTheEnd) {
        // The row stays in the list.
      }
    }
  }

  /** Tells whether a result that was added is still not in the log. */
  boolean lacks(UnitResult result) {
    return unlogged.contains(result);
  }

  /** Completes both files, and returns a message for each that could not be. */
  List<String> finish(List<UnitResult> results) {
    List<String> problems = new ArrayList<>();
    try {
      writeJUnit(results);
    } catch (InputException e) {
      problems.add("the JUnit report lacks the verdicts: " + e.getMessage());
    }
    try {
      if (!unlogged.isEmpty()) {
        writeLog();
      }
    } catch (InputException e) {
      List<Integer> numbers = unlogged.stream().map(row -> row.unit().number()).sorted().toList();
      problems.add("the log lacks units " + numbers + ": " + e.getMessage());
    }
    return problems;
  }

  static InputException unwritable(Path file, IOException e) {
    return new InputException(
        "cannot write " + file + " (" + reason(e) + "); it needs a writable folder with room", e);
  }

  static String reason(IOException e) {
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Objects.requireNonNullElse(
        reason, e instanceof AccessDeniedException ? "Permission denied" : "No such folder");
  }

  private static void requireRegular(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file + " is not an ordinary file; name one for the record");
    }
  }

  private void writeLog() {
    if (log != null) {
      log.append(job, unlogged);
    }
    unlogged.clear();
  }

  private void writeJUnit(List<UnitResult> results) {
    if (junit == null) {
      return;
    }
    try {
      Path target = Files.exists(junit) ? junit.toRealPath() : junit;
      Path partial = target.resolveSibling(".lcdbus-" + UUID.randomUUID());
      try {
        Files.writeString(partial, JUnitReport.of(job, results), UTF_8, CREATE_NEW, SYNC);
        Replacement.move(partial, target);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw unwritable(junit, e);
    }
  }
}
