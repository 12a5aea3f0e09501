package org.lcdbus.bench.guard;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.lcdbus.bench.Film;
import org.lcdbus.bench.serve.Client;
import org.lcdbus.bench.serve.Encoding;
import org.lcdbus.bench.serve.HttpPanel;
import org.lcdbus.bench.serve.ScpiPanel;
import org.lcdbus.sim.internal.workload.Workload;
import org.openjdk.jmh.util.ListStatistics;

/**
 * Judges the budgets of the installed command on one JDK: its start, and a step through its server.
 * It exits as the {@link Guard} does.
 */
public final class PackageGuard implements Meter {
  private static final String MODULE = "-m=bg320240f";
  private static final String NULL_LINK = "-d=null:ft232h";
  private static final double START_LIMIT = 0.6;
  private static final double STEP_LIMIT = 0.01;
  private static final int WARM_UP_TURNS = 30;

  private interface Stopwatch {
    double nanos() throws IOException, InterruptedException;
  }

  private final Installation installed;
  private final Map<Figure, Stopwatch> stopwatches = new HashMap<>();

  private PackageGuard(Installation installed) {
    this.installed = installed;
  }

  /** Takes an unpacked package, a JDK, an empty folder, and perhaps {@code --short}. */
  public static void main(String[] args) throws InterruptedException {
    Installation installed = new Installation(Path.of(args[0]), Path.of(args[1]), Path.of(args[2]));
    Form form = List.of(args).contains("--short") ? Form.SHORT : Form.FULL;
    System.out.println(installed.jdk());
    try {
      installed.awaitCache();
      PackageGuard meter = new PackageGuard(installed);
      List<Budget> budgets = new ArrayList<>(meter.starts());
      budgets.addAll(meter.steps(meter.serve()));
      System.exit(Guard.check(budgets, form, () -> meter, System.out));
    } catch (IOException e) {
      System.err.println("lcdbus: cannot check the budgets: " + e.getMessage());
      System.exit(Guard.CANNOT_TELL);
    }
  }

  @Override
  public double read(Figure figure) throws IOException {
    try {
      return Objects.requireNonNull(stopwatches.get(figure)).nanos();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  /** The server stays warm for a second measurement, and ends with this JVM. */
  @Override
  public void close() {}

  private List<Budget> starts() throws IOException {
    String picture = save(Encoding.PNG, film(Encoding.PNG).get(0));
    return List.of(
        start("show, simulator", "show", picture, MODULE),
        start("show, null link", "show", picture, MODULE, NULL_LINK),
        start("text, simulator", "text", "Hi", "-m=rc0802a1"),
        start("text, null link", "text", "Hi", "-m=rc0802a1", NULL_LINK));
  }

  private Budget start(String name, String... args) {
    return new Budget.Ratio(
        name + " / bare jars",
        timed(installed.launched(args)),
        timed(installed.bare(args)),
        START_LIMIT);
  }

  private List<Budget> steps(JsonObject addresses) throws IOException, InterruptedException {
    List<Budget> budgets = new ArrayList<>();
    for (Encoding encoding : Encoding.values()) {
      List<byte[]> files = film(encoding);
      String[] show = {"show", save(encoding, files.get(0)), MODULE, NULL_LINK};
      for (String protocol : List.of("http", "scpi")) {
        String address = addresses.get(protocol).getAsString();
        Client client =
            protocol.equals("http") ? new HttpPanel(address, false) : new ScpiPanel(address, false);
        for (int turn = 0; turn < WARM_UP_TURNS; turn++) {
          step(client, files);
        }
        String name = encoding + " by " + protocol;
        Figure.Timed step = timed(name, () -> step(client, files));
        budgets.add(
            new Budget.Ratio(name + " / show", step, timed(installed.launched(show)), STEP_LIMIT));
        budgets.add(
            new Budget.Ratio(
                name + " / show from bare jars", step, timed(installed.bare(show)), STEP_LIMIT));
      }
    }
    return budgets;
  }

  /** Shows each file on one connection, and returns the median time from request to answer. */
  private static double step(Client client, List<byte[]> files) throws IOException {
    ListStatistics times = new ListStatistics();
    try (client) {
      for (byte[] file : files) {
        long start = System.nanoTime();
        Client.Outcome outcome = client.show(file).outcome();
        times.addValue((double) (System.nanoTime() - start));
        if (outcome != Client.Outcome.DONE) {
          throw new IOException("the server answered a picture with " + outcome);
        }
      }
    }
    return times.getPercentile(50);
  }

  private JsonObject serve() throws IOException {
    Process server =
        installed
            .launched("serve", MODULE, NULL_LINK, "--port=0", "--scpi-port=0", "--json")
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
    CompletableFuture.delayedExecutor(1, TimeUnit.HOURS).execute(server::destroyForcibly);
    String line = server.inputReader().readLine();
    if (line == null || !line.contains("\"scpi\"")) {
      throw new IOException("the server did not start: " + line);
    }
    return JsonParser.parseString(line).getAsJsonObject();
  }

  private static List<byte[]> film(Encoding encoding) throws IOException {
    Film film = new Film(Workload.PAGES, 320, 240);
    List<byte[]> files = new ArrayList<>();
    for (int i = 0; i < Film.LENGTH; i++) {
      files.add(encoding.of(film.next()));
    }
    return files;
  }

  private String save(Encoding encoding, byte[] file) throws IOException {
    return Files.write(installed.scratch().resolve("picture." + encoding), file).toString();
  }

  private Figure.Timed timed(ProcessBuilder command) {
    return timed(String.join(" ", command.command()), () -> Installation.nanos(command));
  }

  private Figure.Timed timed(String name, Stopwatch stopwatch) {
    Figure.Timed figure = new Figure.Timed("auto", name, List.of(), 1);
    stopwatches.put(figure, stopwatch);
    return figure;
  }
}
