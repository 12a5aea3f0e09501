package org.lcdbus.backends;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts Windows JVMs under Wine, in the environment that toolchain/lib/wine.sh exports. */
final class Wine {
  private static final Path ROOT = Path.of(System.getProperty("lcdbus.root"));

  private Wine() {}

  /** Builds the stand-ins of native/standins/windows, and returns the folder that they are in. */
  static Path build(Path log) throws Exception {
    return StandIns.make(
        ROOT.resolve("native/standins/windows"), ROOT.resolve("native/build/windows"), log);
  }

  static Path jre() {
    return variable("WINDOWS_JRE");
  }

  static Path systemFolder() {
    return variable("WINEPREFIX").resolve("drive_c/windows/system32");
  }

  static String path(Path file) {
    return "Z:" + file.toAbsolutePath().toString().replace('/', '\\');
  }

  /** Prepares a JVM that works in the folder, and finds its devices there. */
  static ProcessBuilder java(Path jre, Path folder, String mainClass, List<String> arguments)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "wine",
                jre.resolve("bin/java.exe").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1"));
    String shim = System.getProperty("lcdbus.windows.shim");
    if (shim != null) {
      command.add("-Dlcdbus.shim=" + path(Path.of(shim)));
    }
    command.addAll(List.of("-cp", classPath(), PipedMain.class.getName(), mainClass));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // A JVM announces these on standard error.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    builder.environment().put("LCDBUS_STANDINS", path(folder));
    return builder;
  }

  /** The jars of an unpacked zip come first, so that only the tests' classes are the test's own. */
  private static String classPath() throws IOException {
    List<Path> entries = new ArrayList<>();
    String unpacked = System.getenv("LCDBUS_WINDOWS");
    if (unpacked != null) {
      try (Stream<Path> files = Files.list(Path.of(unpacked, "lib"))) {
        files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(entries::add);
      }
      assertThat(entries).as("the jars in %s/lib", unpacked).isNotEmpty();
    }
    Stream.of(System.getProperty("java.class.path").split(":", -1))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .forEach(entries::add);
    return entries.stream().map(Wine::path).collect(joining(";"));
  }

  private static Path variable(String name) {
    String value = System.getenv(name);
    assertThat(value).as("%s, which toolchain/test --windows sets", name).isNotNull();
    return Path.of(value);
  }
}
