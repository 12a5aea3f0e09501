package org.lcdbus.backends;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds the libraries of native/standins, and starts JVMs that have them preloaded. */
final class StandIns {
  static final int DEADLINE_SECONDS = 60;

  private static final Path ROOT = Path.of(System.getProperty("lcdbus.root"));
  private static final Path OUT = ROOT.resolve("java/simulator/target/standins");

  private StandIns() {}

  /** Returns the folder that they are in. */
  static Path build(Path log) throws Exception {
    return make(ROOT.resolve("native/standins"), OUT, log);
  }

  static Path make(Path sources, Path out, Path log) throws Exception {
    Process make =
        // Another test JVM may be building them too.
        new ProcessBuilder(
                "flock",
                "--timeout",
                "60",
                "Makefile",
                "make",
                "--silent",
                "OUT=" + sources.relativize(out))
            .directory(sources.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(make.waitFor(DEADLINE_SECONDS, SECONDS)).as("make ended").isTrue();
    assertThat(make.exitValue())
        .as(
            "building the stand-ins, which needs libusb-1.0-0-dev or mingw-w64: %s",
            Files.readString(log))
        .isZero();
    return out.toRealPath();
  }

  /**
   * Prepares a JVM like the test's own, once they are built. It finds its devices in the folder,
   * and looks for libraries in its {@code lib}.
   */
  static ProcessBuilder java(Path folder, String mainClass, List<String> arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                // A shell's background job ignores SIGINT, and so would its children.
                "env",
                "--default-signal=INT",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Dlcdbus.binding=" + System.getProperty("lcdbus.binding", "auto"),
                "-cp",
                System.getProperty("java.class.path"),
                mainClass));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // A JVM announces these on standard error.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    // Bare names, because LD_PRELOAD cannot hold a path with a space in it.
    builder.environment().put("LD_PRELOAD", "libppdev.so libusb-1.0.so.0 libledger.so");
    builder.environment().put("LD_LIBRARY_PATH", OUT + ":" + folder.resolve("lib"));
    builder.environment().put("LCDBUS_STANDINS", folder.toString());
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    return builder;
  }
}
