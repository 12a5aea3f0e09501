package org.lcdbus.bench.guard;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * An unpacked package on one JDK.
 *
 * @param scratch the working folder, which also holds the class-data cache
 */
record Installation(Path folder, Path jdk, Path scratch) {
  private static final int DEADLINE_SECONDS = 300;

  /** Returns the command as a user runs it. */
  ProcessBuilder launched(String... args) {
    return command(List.of(folder.resolve("bin/lcdbus").toString()), args);
  }

  /** Returns the same jars with no cache and no option. */
  ProcessBuilder bare(String... args) {
    String jar = folder.resolve("share/lcdbus/lcdbus.jar").toString();
    return command(List.of(jdk.resolve("bin/java").toString(), "-jar", jar), args);
  }

  /** Makes the first run, and waits for the cache that follows it. */
  void awaitCache() throws IOException, InterruptedException {
    nanos(launched("--version"));
    for (int waited = 0; waited < DEADLINE_SECONDS; waited++) {
      try (Stream<Path> files = Files.list(scratch.resolve("lcdbus/classes"))) {
        if (files.anyMatch(file -> file.toString().endsWith(".cache"))) {
          return;
        }
      }
      Thread.sleep(1000);
    }
    throw new IOException("the launcher made no cache in " + scratch);
  }

  /** Runs a command, and returns the time from its start to its end. */
  static double nanos(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = command.redirectOutput(Redirect.DISCARD).start();
    try {
      if (!process.waitFor(DEADLINE_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
        throw new IOException(String.join(" ", command.command()) + " failed");
      }
      return (double) (System.nanoTime() - start);
    } finally {
      process.destroyForcibly();
    }
  }

  private ProcessBuilder command(List<String> start, String... args) {
    List<String> words = new ArrayList<>(start);
    words.addAll(List.of(args));
    ProcessBuilder command =
        new ProcessBuilder(words).directory(scratch.toFile()).redirectError(Redirect.INHERIT);
    command.environment().keySet().removeIf(name -> name.matches("LCDBUS_.*|.*JAVA.*_OPTIONS"));
    command.environment().put("LCDBUS_JAVA_HOME", jdk.toString());
    command.environment().put("XDG_CACHE_HOME", scratch.toString());
    return command;
  }
}
