package org.lcdbus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the unpacked zip's launcher under Wine, in a folder of the test's. */
final class WindowsZip {
  static final Path INSTALLED = named("LCDBUS_WINDOWS");
  static final Path JRE = named("WINDOWS_JRE");

  final Map<String, String> environment = new HashMap<>(Map.of("JAVA_HOME", dos(JRE)));
  Path launcher = INSTALLED.resolve("bin/lcdbus.exe");
  private final Path folder;

  WindowsZip(Path folder) {
    this.folder = folder;
  }

  static String dos(Path path) {
    return "Z:" + path.toAbsolutePath().toString().replace('/', '\\');
  }

  private static Path named(String variable) {
    return Path.of(Objects.requireNonNull(System.getenv(variable), "run toolchain/test --windows"));
  }

  /** Wine's own services would keep a pipe open, so standard error goes to a file. */
  ProcessBuilder command(Object... args) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of("wine", launcher), Stream.of(args))
                .map(Object::toString)
                .toList());
    builder.environment().keySet().removeIf(name -> name.matches("JAVA_HOME|LCDBUS_JAVA_.*"));
    builder.environment().putAll(environment);
    return builder.directory(folder.toFile()).redirectError(folder.resolve(".err").toFile());
  }

  /** Returns the output with the line ends of Linux. */
  Run run(String input, Object... args) throws IOException, InterruptedException {
    Path out = folder.resolve(".out");
    Process process = command(args).redirectOutput(out.toFile()).start();
    try {
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(UTF_8));
      }
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("it has ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), text(out), text(folder.resolve(".err")));
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n");
  }
}
