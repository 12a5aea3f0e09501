package org.lcdbus.cli.tune;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.cli.device.DeviceOptions;
import org.lcdbus.cli.device.Opened;
import org.lcdbus.cli.device.OpeningOptions;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.io.Converters;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.cli.io.Table;
import org.lcdbus.sim.Simulator;
import org.lcdbus.tune.Calibration;
import org.lcdbus.tune.Guide;
import org.lcdbus.tune.Source;
import org.lcdbus.tune.Sweep;
import org.lcdbus.tune.SweepReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "tune",
    description = {
      "Measure the link's timing, and find the scan setting that gives the fastest"
          + " updates with no snow.",
      "This command always resets the module and overwrites its memory. Only an"
          + " RA8835, SED1335 or RA8806A has scan settings to try."
    },
    footer = {
      "%nExamples:",
      "  lcdbus tune -m bg320240f -d ftdi://ftdi:232h/1 --save tuned.module",
      "  lcdbus tune -m bg320240f -d ftdi://ftdi:232h/1 --guided",
      Subcommand.STATUSES
    })
public final class TuneCommand implements Subcommand {
  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final OpeningOptions opening = new OpeningOptions();

  @Option(
      names = "--min-rate",
      paramLabel = "HZ",
      description = "The lowest frame rate to try. Default: 60. Raise it if the panel flickers.")
  @Nullable String minRate;

  @Option(
      names = "--max-rate",
      paramLabel = "HZ",
      description =
          "The highest frame rate to try. Default: 75, or more if --min-rate or the"
              + " module needs more.")
  @Nullable String maxRate;

  @Mixin final TuneFiles files = new TuneFiles();

  @Mixin final GuidedOptions guided = new GuidedOptions();

  /** A link that has been calibrated, and its simulator if it has one. */
  private record Bench(
      Connection connection, @Nullable Simulator simulator, Calibration calibration) {}

  @Override
  public void run(Printer printer) {
    opening.refuseKeep("tuning resets the module and writes over its memory");
    Target target = opening.applyTo(device.target(), printer);
    boolean byEye = guided.isWanted();
    if (Sweep.appliesTo(target.module())
        || byEye
        || minRate != null
        || maxRate != null
        || files.needSweep()) {
      sweep(target.connection()); // refuses what it would refuse later
    }
    if (byEye) {
      runGuided(printer, target);
    } else {
      runSweep(printer, target);
    }
  }

  private void runSweep(Printer printer, Target target) {
    files.check(device.files());
    Bench bench = calibrate(printer, target);
    Json json = new Json().put("sweep", null);
    if (!Sweep.appliesTo(target.module())) {
      printer.ignored("the cable is tried at margins that tune chooses", "--margin");
      checkRules(printer, bench);
      report(
          printer,
          target,
          bench,
          true,
          json,
          "The " + target.module().controller() + " shows no snow: nothing to sweep.");
      return;
    }
    Sweep sweep = sweep(printer, bench);
    printer.terminal().interruption().onRequest(sweep::stop);
    SweepReport report = sweep.onTrial(trial -> printer.progress("tried " + trial)).run();
    checkRules(printer, bench);
    files.save(report);
    report(
        printer,
        target,
        bench,
        report.recommended().isPresent(),
        json.put("sweep", TuneJson.of(report)),
        new SweepText(report).toText(printer.terminal().utf8()));
  }

  private void runGuided(Printer printer, Target target) {
    files.checkGuided(device.files(), target.module());
    Guide.requireGate(target.connection());
    List<Guide.Answer> earlier = guided.earlierAnswers();
    try (Dialogue dialogue = guided.openDialogue(printer, target)) {
      Bench bench = calibrate(printer, target);
      Json json = new Json().put("sweep", null);
      String text;
      boolean found;
      try (Guide guide = sweep(printer, bench).guide()) {
        guide.resume(earlier);
        text = new GuidedRun(guide, bench.simulator(), dialogue, printer).run();
        checkRules(printer, bench);
        files.save(guide.result());
        found = guide.result().isPresent();
        json.put(
            "guided", TuneJson.of(guide, target.simulated() ? Source.MODELLED : Source.MEASURED));
      }
      dialogue.end(found, text + "\n" + String.join("\n", files.toText()));
      report(printer, target, bench, found, json, Table.wrap(text, 79));
    }
  }

  private Bench calibrate(Printer printer, Target target) {
    Simulator simulator = target.simulated() ? Simulator.of(target.device()) : null;
    Connection connection = target.connect(simulator, printer);

    // Ctrl-C waits for the calibration, which sets the module up again at its end.
    printer.terminal().interruption().heed();
    printer.progress("calibrating");
    Calibration calibration = Calibration.measure(connection);
    files.save(calibration);
    printer.partial(target.module() + " on " + target.device() + ", wiring " + connection.wiring());
    String cure =
        calibration.marginPercent() == 0
            ? ""
            : "Give other commands --margin " + calibration.marginPercent() + ".\n";
    printer.partial(calibration + "\n" + cure);
    return new Bench(connection, simulator, calibration);
  }

  private static void checkRules(Printer printer, Bench bench) {
    Simulator simulator = bench.simulator();
    if (simulator != null) {
      simulator.warnings().forEach(printer::warning);
      Opened.checkRules(simulator);
    }
  }

  private void report(
      Printer printer, Target target, Bench bench, boolean ok, Json found, String text) {
    List<String> paragraphs = new ArrayList<>(List.of(text));
    paragraphs.addAll(files.toText());
    printer.result(
        ok ? 0 : 1,
        "tune",
        target
            .toJson()
            .put("timing", target.timing())
            .put("calibration", TuneJson.of(bench.calibration()))
            .putAll(found)
            .put("saved", files.toJson()),
        () -> String.join("\n", paragraphs));
  }

  /** A cable that fails at the data sheet's times can be swept only with the margin it needs. */
  private Sweep sweep(Printer printer, Bench bench) {
    Connection connection = bench.connection();
    int margin = Math.max(connection.margin(), bench.calibration().marginPercent());
    if (margin > connection.margin()) {
      printer.notice("the sweep uses the margin of " + margin + "% that this cable needs");
    }
    Sweep sweep = sweep(connection.withMargin(margin));
    Simulator simulator = bench.simulator();
    return simulator == null ? sweep : sweep.countCollisions(simulator::collisions);
  }

  private Sweep sweep(Connection connection) {
    Sweep sweep = new Sweep(connection);
    if (minRate != null) {
      sweep.minRate(Converters.hertz("--min-rate", minRate));
    }
    if (maxRate != null) {
      sweep.maxRate(Converters.hertz("--max-rate", maxRate));
    }
    return sweep;
  }
}
