package org.lcdbus.backends;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Puts the stand-in ftd2xx.dll into Wine's system folder for a {@link BackEndCase}, and fails any
 * test in which it was misused.
 */
final class FtdiDriver implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
  private FileChannel turn;

  static Path installed() {
    return Wine.systemFolder().resolve("ftd2xx.dll");
  }

  /** Returns the lines that the stand-in has noted in a file since the last call. */
  static List<String> takeNotes(Path file) throws IOException {
    List<String> notes = Files.exists(file) ? Files.readAllLines(file) : List.of();
    Files.deleteIfExists(file);
    return notes;
  }

  @Override
  public void beforeAll(ExtensionContext context) throws Exception {
    // Test JVMs that run side by side share the system folder.
    turn = FileChannel.open(Wine.systemFolder().resolve("ftd2xx.lock"), CREATE, WRITE);
    Await.until("no other test has the driver", () -> turn.tryLock() != null);
    Path log = Files.createTempFile("make", ".log");
    try {
      Files.copy(Wine.build(log).resolve("ftd2xx.dll"), installed(), REPLACE_EXISTING);
    } finally {
      Files.delete(log);
    }
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    Path folder = ((BackEndCase) context.getRequiredTestInstance()).folder;
    assertThat(takeNotes(folder.resolve("d2xx-misuse"))).as("misuse of D2XX").isEmpty();
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    if (turn != null) {
      Files.deleteIfExists(installed());
      turn.close();
    }
  }
}
