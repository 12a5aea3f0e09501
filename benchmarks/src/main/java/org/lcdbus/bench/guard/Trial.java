package org.lcdbus.bench.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.lcdbus.bench.Bindings;
import org.lcdbus.bench.StreamBenchmark;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/**
 * The JVM that takes the figures of one binding. It reads the name of a figure from each line of
 * its input, and answers with a reading. JMH runs within it, unforked, so the code stays warm
 * between one reading and the next.
 */
public final class Trial {
  /** Begins a line of output that holds a reading. */
  static final String READING = "reading ";

  private static final TimeValue SLICE = TimeValue.milliseconds(5);
  private static final int SLICES = 5;
  private static final int WARM_UP_SLICES = 40;

  private Trial() {}

  /** Takes the binding. */
  public static void main(String[] args) throws IOException, RunnerException {
    Bindings.use(args[0]);
    Map<String, Figure> figures = new HashMap<>();
    Budgets.all(Bindings.available()).stream()
        .flatMap(Budget::needs)
        .forEach(figure -> figures.put(figure.toString(), figure));
    Set<Figure> warm = new HashSet<>();
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String name; (name = in.readLine()) != null; ) {
      Figure figure = Objects.requireNonNull(figures.get(name), name);
      if (figure instanceof Figure.Counted counted) {
        System.out.println(READING + counted.what().count(counted.module()));
      } else if (figure instanceof Figure.Timed timed) {
        if (warm.add(timed)) {
          median(timed, WARM_UP_SLICES);
        }
        System.out.println(READING + median(timed, SLICES));
      }
    }
  }

  private static double median(Figure.Timed figure, int slices) throws RunnerException {
    // A stream outlasts many slices.
    boolean stream = figure.benchmark().startsWith(StreamBenchmark.class.getSimpleName());
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote("." + figure.benchmark()) + "$")
            .forks(0)
            .warmupIterations(0)
            .measurementIterations(stream ? 1 : slices)
            .measurementTime(SLICE)
            .timeUnit(TimeUnit.NANOSECONDS)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    for (String param : figure.params()) {
      String[] nameAndValue = param.split("=", 2);
      options.param(nameAndValue[0], nameAndValue[1]);
    }
    Statistics scores = new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
    return scores.getPercentile(50) / figure.per();
  }
}
