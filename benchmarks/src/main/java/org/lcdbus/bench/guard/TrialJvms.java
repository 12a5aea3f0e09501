package org.lcdbus.bench.guard;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Keeps a {@link Trial} running for each binding, since a JVM can load only one. A time through FFM
 * and its baseline through JNA can then follow each other within milliseconds.
 */
final class TrialJvms implements Meter {
  private static final int DEADLINE_MINUTES = 10;

  private final List<String> options;
  private final Map<String, Process> trials = new HashMap<>();

  /** Takes options for the JVMs. */
  TrialJvms(List<String> options) {
    this.options = options;
  }

  @Override
  public double read(Figure figure) throws IOException {
    Process trial = trials.get(figure.binding());
    if (trial == null) {
      trial = start(figure.binding());
      trials.put(figure.binding(), trial);
    }
    trial.outputWriter().append(figure.toString()).append('\n').flush();
    for (String line; (line = trial.inputReader().readLine()) != null; ) {
      if (line.startsWith(Trial.READING)) {
        return Double.parseDouble(line.substring(Trial.READING.length()));
      }
      System.out.println(line); // the JVM's own output
    }
    throw new IOException(
        String.format(
            "measuring %s failed or took over %d minutes; its output is above",
            figure.binding(), DEADLINE_MINUTES));
  }

  @Override
  public void close() {
    trials.values().forEach(Process::destroy);
  }

  /** The collector is one that leaves no dead object behind, so that the heap can be weighed. */
  private Process start(String binding) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0", "-Xms256m"));
    command.addAll(List.of("-Djmh.ignoreLock=true", "-cp", System.getProperty("java.class.path")));
    command.addAll(options);
    command.addAll(List.of(Trial.class.getName(), binding));
    Process trial =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Runtime.getRuntime().addShutdownHook(new Thread(trial::destroyForcibly));
    CompletableFuture.delayedExecutor(DEADLINE_MINUTES, TimeUnit.MINUTES)
        .execute(trial::destroyForcibly);
    return trial;
  }
}
