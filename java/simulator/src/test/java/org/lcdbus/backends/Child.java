package org.lcdbus.backends;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lcdbus.backends.StandIns.DEADLINE_SECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** A JVM that runs {@link ChildMain} over the stand-ins, on Linux or under Wine. */
final class Child {

  private final Path folder;
  private final Path errors;
  private final Process process;

  /** The child finds its devices in the folder, and looks for libraries in its {@code lib}. */
  Child(Host host, Path folder) throws Exception {
    this(host, folder, host.java(folder, ChildMain.class.getName(), List.of()));
  }

  /** Takes a JVM that the caller has prepared. Its main class must answer as ChildMain does. */
  Child(Host host, Path folder, ProcessBuilder java) throws Exception {
    this.folder = folder;
    this.errors = Files.createTempFile(folder, "stderr", "");
    Path built = host == Host.LINUX ? StandIns.build(errors) : Wine.build(errors);
    process = java.redirectError(errors.toFile()).start();
    try {
      String binding = answer(DEADLINE_SECONDS);
      if (host == Host.LINUX) {
        assertThat(binding).startsWith(System.getProperty("expected.binding"));
        // The loader only warns of a failed preload, and the child could then reach real devices.
        assertThat(libraries("libppdev")).containsExactly(built + "/libppdev.so");
        assertThat(libraries("libusb")).containsExactly(built + "/libusb-1.0.so.0");
      }
    } catch (Exception | AssertionError e) {
      process.destroyForcibly();
      throw e;
    }
  }

  String ask(String... words) throws Exception {
    return askWithin(DEADLINE_SECONDS, words);
  }

  String askWithin(int seconds, String... words) throws Exception {
    process.getOutputStream().write((String.join("\t", words) + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
    return answer(seconds);
  }

  /** Gives a command that must succeed with no notice. */
  void run(String... words) throws Exception {
    assertThat(ask(words)).as(String.join(" ", words)).isEqualTo("ok");
  }

  /** Returns the files mapped into the child whose names start so. */
  List<String> libraries(String name) throws IOException {
    return Files.readAllLines(proc("maps")).stream()
        .filter(line -> line.contains("/"))
        .map(line -> line.substring(line.indexOf('/')))
        .filter(file -> file.startsWith(name, file.lastIndexOf('/') + 1))
        .distinct()
        .toList();
  }

  /** Returns what the child has open in the folder, and its sockets. */
  List<String> descriptors() throws IOException {
    List<String> open = new ArrayList<>();
    try (Stream<Path> links = Files.list(proc("fd"))) {
      for (Path link : links.toList()) {
        try {
          Path target = Files.readSymbolicLink(link);
          if (target.startsWith(folder) || target.toString().startsWith("socket:")) {
            open.add(target.toString());
          }
        } catch (NoSuchFileException closedMeanwhile) {
          // The JVM reads files of its own at any time.
        }
      }
    }
    return open;
  }

  void kill() throws InterruptedException {
    assertThat(process.destroyForcibly().waitFor(DEADLINE_SECONDS, SECONDS)).isTrue();
  }

  void end() throws Exception {
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(DEADLINE_SECONDS, SECONDS)).as("the child ended").isTrue();
      assertThat(process.exitValue()).as(Files.readString(errors)).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  private String answer(int seconds) throws Exception {
    FutureTask<String> line = new FutureTask<>(process.inputReader(UTF_8)::readLine);
    new Thread(line, "child's answer").start();
    try {
      String text = line.get(seconds, SECONDS);
      assertThat(text).as("the child died: %s", Files.readString(errors)).isNotNull();
      return text;
    } catch (Exception e) {
      process.destroyForcibly();
      throw e;
    }
  }

  private Path proc(String entry) {
    return Path.of("/proc", Long.toString(process.pid()), entry);
  }
}
