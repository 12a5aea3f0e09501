package org.lcdbus.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.error.InputException;

/** Other stations are other processes, since locks are a process's. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharedLogTest {
  private static final String WHOLE_ROW =
      "2026-[^,]*,(\\w+),sim:ft232h,.*,\"SIMULATED: absent, \\1\",1,1,,,";

  private final List<Process> stations = new ArrayList<>();
  private Path file;

  /**
   * Says when it is ready, waits for its input to end, and logs. With no rows it holds the lock.
   */
  static final class Station {
    private Station() {}

    public static void main(String[] args) throws IOException {
      Path file = Path.of(args[0]);
      int rows = Integer.parseInt(args[2]);
      if (rows == 0) {
        FileChannel.open(file, APPEND).lock();
      }
      Job job = Samples.JOB;
      System.out.println("ready");
      System.in.readAllBytes();
      for (int i = 0; i < rows; i++) {
        new CsvLog(file, Duration.ofMinutes(1)).append(job, Samples.one(args[1] + i));
        System.out.println("logged");
      }
    }
  }

  @BeforeEach
  void name(@TempDir Path folder) {
    file = folder.resolve("log.csv");
  }

  @AfterEach
  void endStations() {
    stations.forEach(Process::destroyForcibly);
  }

  private Process station(String name, int rows) throws Exception {
    Process station =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                location(Station.class) + ":" + location(CsvLog.class),
                Station.class.getName(),
                file.toString(),
                name,
                Integer.toString(rows))
            .start();
    stations.add(station);
    assertThat(station.inputReader(UTF_8).readLine()).isEqualTo("ready");
    return station;
  }

  private static Path location(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private List<String> serials() throws IOException {
    List<String> lines = Files.readAllLines(file);
    assertThat(lines.get(0)).startsWith("time,serial,");
    List<String> rows = lines.subList(1, lines.size());
    assertThat(rows).allMatch(row -> row.matches(WHOLE_ROW));
    return rows.stream().map(row -> row.replaceAll(WHOLE_ROW, "$1")).toList();
  }

  @Test
  void twoStationsBeginOneLogAndLoseNoRow() throws Exception {
    station("A", 100);
    station("B", 100);
    for (Process station : stations) {
      station.getOutputStream().close();
    }
    for (Process station : stations) {
      assertThat(station.waitFor()).isZero();
    }
    assertThat(serials())
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 200).mapToObj(i -> (i < 100 ? "A" : "B") + i % 100).toList());
  }

  @Test
  void aKilledStationLeavesWholeRowsAndNoLock() throws Exception {
    Process station = station("A", Integer.MAX_VALUE);
    station.getOutputStream().close();
    assertThat(station.inputReader(UTF_8).lines().limit(20)).hasSize(20);
    assertThat(station.destroyForcibly().waitFor(60, SECONDS)).isTrue();
    new CsvLog(file, Duration.ZERO).append(Samples.JOB, Samples.one("B"));
    assertThat(serials()).hasSizeGreaterThan(20).startsWith("A0").endsWith("B");
  }

  /** Windows lets no other handle touch a locked range, not even one of the same process. */
  @Test
  void theLockCoversNoByteThatAnyoneReads() throws IOException {
    new CsvLog(file, Duration.ZERO).append(Samples.JOB, Samples.one("A"));
    try (FileChannel channel = FileChannel.open(file, APPEND)) {
      FileLock lock = new CsvLog(file, Duration.ZERO).lock(channel);
      assertThat(lock.isShared()).isFalse();
      assertThat(lock.overlaps(0, 2_000_000_000L)).isFalse();
    }
  }

  @Test
  void givesUpOnALockThatIsKept() throws Exception {
    CsvLog log = new CsvLog(file, Duration.ofMillis(50));
    log.append(Samples.JOB, List.of());
    station("A", 0);
    assertThatThrownBy(() -> log.append(Samples.JOB, Samples.one("B")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("locked by another program");
    assertThat(serials()).isEmpty();
  }
}
