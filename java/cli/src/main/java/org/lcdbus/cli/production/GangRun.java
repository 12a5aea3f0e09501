package org.lcdbus.cli.production;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.cli.device.DeviceOptions;
import org.lcdbus.cli.device.Opened;
import org.lcdbus.cli.device.OpeningOptions;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.OutputFiles;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.production.Batch;
import org.lcdbus.production.Job;
import org.lcdbus.production.UnitResult;
import org.lcdbus.production.UnitVerdict;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.VcdRecording;
import org.lcdbus.wiring.Link;

/**
 * One run of {@code font flash} or {@code selftest}: its units, their simulators, and the output.
 */
public final class GangRun {
  private final DeviceOptions device;
  private final GangOptions options;
  private final Printer printer;
  private final List<Target> units;
  private final Queue<String> notices = new ConcurrentLinkedQueue<>();
  private final Queue<String> unwritten = new ConcurrentLinkedQueue<>();

  /** The simulators by unit number. */
  private final Map<Integer, Simulator> simulators = new HashMap<>();

  /** The simulators whose units have a verdict, and which no other thread uses any more. */
  private final Map<Integer, Simulator> idle = new ConcurrentSkipListMap<>();

  /**
   * The only unit's trace, which its thread closes. If the unit hangs, the file is valid but short.
   */
  private @Nullable VcdRecording trace;

  public GangRun(
      DeviceOptions device, OpeningOptions opening, GangOptions options, Printer printer) {
    this.device = device;
    this.options = options;
    this.printer = printer;
    this.units =
        device.targets(Link.FT232H).stream().map(unit -> opening.applyTo(unit, printer)).toList();
  }

  public ModuleSpec module() {
    return units.get(0).module();
  }

  /** Checks the outputs, runs the job on every unit, and records and prints the verdicts. */
  public void run(Job job, Json fields, List<Path> read) {
    List<Connection> sockets =
        IntStream.rangeClosed(1, units.size()).mapToObj(this::connect).toList();
    options.checkOutputs(units, Stream.concat(read.stream(), device.files().stream()).toList());
    if (options.log == null && options.junit == null && !printer.isJson()) {
      printer.ignored("there is no --log, --junit or --json to record in", "--operator", "--lot");
    }
    Batch batch = options.prepare(job, sockets, units).inspect(this::checkSimulator);
    for (int unit = 1; unit <= units.size(); unit++) {
      options.png(unit, units.size()).ifPresent(OutputFiles::discard);
    }
    printer.terminal().interruption().onRequest(batch::stop);
    if (options.vcd != null) {
      trace = Objects.requireNonNull(simulators.get(1)).recordVcd(options.vcd);
    }
    List<UnitResult> results = batch.run(this::print);

    List<String> problems = new ArrayList<>(batch.unrecorded());
    problems.addAll(unwritten);
    Map<Integer, Path> pictures = savePictures(problems);
    problems.forEach(problem -> printer.terminal().err().println("lcdbus: " + problem));
    boolean simulated = !simulators.isEmpty();
    UnitVerdict worst = Verdicts.worst(results);
    Function<UnitResult, Json> toJson =
        each ->
            GangJson.of(each, units.get(each.number() - 1).device(), pictures.get(each.number()));
    printer.result(
        Verdicts.status(worst, options.verify, problems),
        job.name(),
        new Json()
            .put("verdict", worst)
            .put("module", module().name())
            .put("wiring", sockets.get(0).wiring().name())
            .put("binding", Lcd.binding())
            .put("station", batch.station())
            .putAll(fields)
            .put("units", results.stream().map(toJson).toList())
            .put("unwritten", problems)
            .put("vcd", options.vcd)
            .put("simulated", simulated),
        () ->
            (simulated ? "SIMULATED: a simulator's verdict says nothing of a real unit\n" : "")
                + batch.summary());
  }

  private Connection connect(int number) {
    Target unit = units.get(number - 1);
    if (unit.simulated()) {
      simulators.put(number, Simulator.of(unit.device()));
    }
    Simulator simulator = simulators.get(number);
    String address = simulator == null ? unit.device() : simulator.address();
    return unit.connection()
        .withDevice(address)
        .withNotices(text -> notices.add(prefix(number) + text.replace(address, unit.device())));
  }

  private String prefix(int number) {
    return units.size() > 1 ? "unit " + number + ": " : "";
  }

  private void print(UnitResult result) {
    notices.forEach(printer::notice);
    printer.partial(result.toString());
    result.cause().ifPresent(printer::trace);
  }

  /** Runs on the unit's own thread. */
  private void checkSimulator(UnitResult result) {
    try {
      if (trace != null) {
        trace.close();
      }
    } catch (InputException e) {
      unwritten.add(String.valueOf(e.getMessage()));
    }
    Simulator simulator = simulators.get(result.number());
    if (simulator != null && result.verdict() != UnitVerdict.ERROR) {
      simulator.warnings().forEach(warning -> printer.warning(prefix(result.number()) + warning));
      try {
        Opened.checkRules(simulator);
      } finally {
        idle.put(result.number(), simulator);
      }
    }
  }

  private Map<Integer, Path> savePictures(List<String> problems) {
    Map<Integer, Path> saved = new HashMap<>();
    for (Map.Entry<Integer, Simulator> unit : idle.entrySet()) {
      Optional<Path> file = options.png(unit.getKey(), units.size());
      try {
        file.ifPresent(unit.getValue()::writePng);
        file.ifPresent(written -> saved.put(unit.getKey(), written));
      } catch (InputException e) {
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    return saved;
  }
}
