package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every example of README.md and docs/ against the simulator. If a new one fails, mend it,
 * give it a file in {@link ExampleInputs}, or list it below. The server's test_manual.py runs the
 * Python blocks.
 */
class ManualTest {
  /** How each example that cannot run here begins, and why it cannot. */
  private static final Map<String, String> NOT_RUN =
      Map.ofEntries(
          Map.entry("toolchain/test", "it runs this test"),
          Map.entry("toolchain/bench", "toolchain/test runs it, on a quiet machine"),
          Map.entry("toolchain/package", "toolchain/test --package runs it"),
          Map.entry("mvn", "it would rebuild the classes under test"),
          Map.entry("tar -xf target/dist/", "toolchain/test --package unpacks the tarball"),
          Map.entry("curl ", "the server's test_manual.py runs it"),
          Map.entry("sudo", "it changes the machine"));

  private static final Path ROOT = Path.of(System.getProperty("lcdbus.root"));
  private static final String PASSED = "passed";

  @TempDir Path folder;

  private static List<Example> runnable() throws IOException {
    return Example.all(ROOT).stream()
        .filter(example -> !example.language().equals("python"))
        .filter(example -> NOT_RUN.keySet().stream().noneMatch(example.text()::startsWith))
        .toList();
  }

  /** The examples name files in the working folder, and only a new JVM can have another. */
  @TestFactory
  @Timeout(value = 6, unit = TimeUnit.MINUTES)
  Stream<DynamicTest> everyExampleRuns() throws IOException, InterruptedException {
    ExampleInputs.writeTo(folder);
    Files.copy(ROOT.resolve("docs/pictures/sample.png"), folder.resolve("sample.png"));
    Path log = folder.resolve(".jvm");
    Process jvm =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Dlcdbus.root=" + ROOT,
                "-cp",
                System.getProperty("java.class.path"),
                Runner.class.getName())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(jvm.waitFor(5, TimeUnit.MINUTES)).as("ended; %s", Files.readString(log)).isTrue();
    } finally {
      jvm.descendants().forEach(ProcessHandle::destroyForcibly);
      jvm.destroyForcibly();
    }
    assertThat(jvm.exitValue()).as(Files.readString(log)).isZero();
    return runnable().stream().map(example -> dynamicTest(example.name(), () -> judge(example)));
  }

  private void judge(Example example) throws IOException {
    String result = Files.readString(folder.resolve(example.fileName()));
    assertThat(result)
        .withFailMessage("%s: %s%n%s", example.name(), result, example.text())
        .isEqualTo(PASSED);
  }

  @Test
  void everyExceptionIsStillNeeded() throws IOException {
    List<String> texts = Example.all(ROOT).stream().map(Example::text).toList();
    assertThat(NOT_RUN.keySet())
        .allMatch(start -> texts.stream().anyMatch(t -> t.startsWith(start)));
  }

  @Test
  void findsCommandsInAnyKindOfBlock() {
    String page =
        """
        ```
        lcdbus demo \\
        --json
        ```
        ```
        $ lcdbus doctor
          its output
        ```
        ```
        only output
        ```
        - In a list:
          ```sh
          for i in 1 2; do
            lcdbus demo
          done
          ```
        ```python
        print()
        ```
        """;
    assertThat(Example.of("page", page.lines().toList()))
        .containsExactly(
            new Example("page", 2, "sh", "lcdbus demo \\\n--json"),
            new Example("page", 6, "sh", "lcdbus doctor"),
            new Example("page", 14, "sh", "for i in 1 2; do\n  lcdbus demo\ndone"),
            new Example("page", 19, "python", "print()"));
  }

  /** Leaves each example's result in a file of its name. */
  static final class Runner {
    private Runner() {}

    public static void main(String[] args) throws IOException {
      JavaExample java = new JavaExample();
      for (Example example : runnable()) {
        System.out.println(example.name());
        String result = PASSED;
        try {
          switch (example.language()) {
            case "sh" -> new ShellExample().run(example);
            case "file" ->
                Files.writeString(Path.of(example.text().split("\\s", 3)[1]), example.text());
            case "java" -> java.run(example);
            default -> result = "no way to run a block of " + example.language();
          }
        } catch (InvocationTargetException e) {
          result = String.valueOf(e.getCause());
        } catch (Exception | AssertionError e) {
          result = e.toString();
        }
        Files.writeString(Path.of(example.fileName()), result);
      }
      System.exit(0);
    }
  }
}
