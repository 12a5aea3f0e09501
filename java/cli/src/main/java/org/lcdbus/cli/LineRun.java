package org.lcdbus.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.production.internal.Finding;
import org.lcdbus.production.internal.Line;
import org.lcdbus.production.internal.Outcome;
import org.lcdbus.production.internal.Records;
import org.lcdbus.production.internal.Result;
import org.lcdbus.production.internal.Task;
import org.lcdbus.production.internal.Unit;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.VcdRecording;
import org.lcdbus.wiring.Link;

/**
 * One run of {@code font flash} or {@code selftest}: its units, their simulators, and the output.
 */
final class LineRun {
  private final DeviceOptions device;
  private final LineOptions options;
  private final Printer printer;
  private final List<Unit> units;
  private final Duration timeout;
  private final Map<Unit, Simulator> simulators = new HashMap<>();
  private final Queue<String> notices = new ConcurrentLinkedQueue<>();

  /** The simulators whose units have a verdict, and which no other thread uses any more. */
  private final Map<Unit, Simulator> idle = new ConcurrentHashMap<>();

  /** Of the only unit, whose thread closes it. An abandoned unit leaves it valid, but short. */
  private @Nullable VcdRecording trace;

  private final Queue<String> unwritten = new ConcurrentLinkedQueue<>();

  /** Checks the devices and the serial numbers, and opens nothing. */
  LineRun(DeviceOptions device, LineOptions options, Printer printer) {
    this.device = device;
    this.options = options;
    this.printer = printer;
    this.units = options.units(device.targets(Link.FT232H));
    this.timeout = options.timeout();
    for (Unit unit : units) {
      if (unit.connection().isSimulated()) {
        simulators.put(unit, Simulator.of(unit.adapter()));
      }
    }
  }

  ModuleSpec module() {
    return units.get(0).connection().module();
  }

  /** Checks the outputs, runs the job on every unit, and records and prints the verdicts. */
  void run(Task task, Json fields, List<Path> read, Function<Connection, Finding> job) {
    List<Path> inputs = new ArrayList<>(read);
    inputs.addAll(device.files());
    options.checkOutputs(units, inputs);
    Records records = new Records(task, units, options.log, options.junit);
    Line line = new Line(units, timeout);
    printer.terminal().interruption().onRequest(line::stop);

    if (options.vcd != null) {
      trace = Objects.requireNonNull(simulators.get(units.get(0))).recordVcd(options.vcd);
    }
    LineReport report = new LineReport(task, units);
    List<Result> results =
        line.run(
            unit -> examine(unit, job),
            result -> {
              records.add(result);
              notices.forEach(printer::notice);
              printer.partial(report.toText(result));
              result.finding().cause().ifPresent(printer::trace);
            });
    List<String> problems = new ArrayList<>(records.finish(results));
    problems.addAll(unwritten);
    Map<Unit, Path> pictures = savePictures(problems);
    problems.forEach(problem -> printer.terminal().err().println("lcdbus: " + problem));
    printer.result(
        LineReport.status(results, problems, options.verify),
        task.command(),
        report.toJson(fields, results, pictures, problems).put("vcd", options.vcd),
        () -> report.summary(results));
  }

  /** Runs on the unit's own thread. */
  private Finding examine(Unit unit, Function<Connection, Finding> job) {
    Simulator simulator = simulators.get(unit);
    String address = simulator == null ? unit.adapter() : simulator.address();
    String prefix = units.size() > 1 ? "unit " + unit.number() + ": " : "";
    Connection connection =
        unit.connection()
            .withDevice(address)
            .withNotices(text -> notices.add(prefix + text.replace(address, unit.adapter())));
    Finding finding = Finding.from(() -> job.apply(connection));
    closeTrace();
    if (simulator != null && finding.outcome() != Outcome.ERROR) {
      simulator.warnings().forEach(warning -> printer.warning(prefix + warning));
      try {
        Opened.checkRules(simulator);
      } catch (CheckException e) {
        finding = finding.then(Finding.of(e));
      }
      idle.put(unit, simulator);
    }
    return finding.withDetail(
        finding.detail().replace(address, unit.adapter()).replace("\n", ". "));
  }

  private void closeTrace() {
    try {
      if (trace != null) {
        trace.close();
      }
    } catch (InputException e) {
      unwritten.add(String.valueOf(e.getMessage()));
    }
  }

  private Map<Unit, Path> savePictures(List<String> problems) {
    Map<Unit, Path> saved = new HashMap<>();
    for (Unit unit : units) {
      Simulator simulator = idle.get(unit);
      Optional<Path> file = options.png(unit, units.size());
      if (simulator != null && file.isPresent()) {
        try {
          simulator.writePng(file.get());
          saved.put(unit, file.get());
        } catch (InputException e) {
          problems.add(String.valueOf(e.getMessage()));
        }
      }
    }
    return saved;
  }
}
