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
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.sim.Simulator;
import org.lcdbus.tune.Calibration;
import org.lcdbus.tune.Sweep;
import org.lcdbus.tune.SweepReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "tune",
    description =
        "Calibrate the link, and find the scan setting for the fastest writes with no snow.")
public final class TuneCommand implements Subcommand {
  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final OpeningOptions opening = new OpeningOptions();

  @Option(
      names = "--min-rate",
      paramLabel = "HZ",
      description = "The lowest frame rate to sweep. Default: 60. Raise it if the glass flickers.")
  @Nullable String minRate;

  @Option(
      names = "--max-rate",
      paramLabel = "HZ",
      description = "The highest. Default: 75, or more to suit --min-rate and the module.")
  @Nullable String maxRate;

  @Mixin final TuneFiles files = new TuneFiles();

  @Override
  public void run(Printer printer) {
    opening.refuseKeep("tuning resets the module and writes over its memory");
    Target target = opening.applyTo(device.target(), printer);
    boolean sweeps = Sweep.appliesTo(target.module());
    if (sweeps || minRate != null || maxRate != null || files.needSweep()) {
      sweep(target.connection()); // refuses what it would refuse later
    }
    files.check(device.files());
    Simulator simulator = target.simulated() ? Simulator.of(target.device()) : null;
    Connection connection = target.connect(simulator, printer);

    // Ctrl-C waits for the calibration, which sets the module up again at its end.
    printer.terminal().interruption().heed();
    printer.progress("calibrating");
    Calibration calibration = Calibration.measure(connection);
    files.save(calibration);
    printer.partial(target.module() + " on " + target.device() + ", wiring " + connection.wiring());
    printer.partial(calibration + "\n");

    SweepText text =
        sweeps ? new SweepText(runSweep(printer, connection, calibration, simulator)) : null;
    if (simulator != null) {
      simulator.warnings().forEach(printer::warning);
      Opened.checkRules(simulator);
    }
    List<String> paragraphs = new ArrayList<>();
    if (text == null) {
      paragraphs.add("The " + target.module().controller() + " shows no snow: nothing to sweep.");
    } else {
      files.save(text.report());
      paragraphs.add(text.toText(printer.terminal().utf8()));
    }
    paragraphs.addAll(files.toText());
    printer.result(
        text != null && text.report().recommended().isEmpty() ? 1 : 0,
        "tune",
        target
            .toJson()
            .put("timing", target.timing())
            .put("calibration", TuneJson.of(calibration))
            .put("sweep", text == null ? null : TuneJson.of(text.report()))
            .put("saved", files.toJson()),
        () -> String.join("\n", paragraphs));
  }

  /** A cable that fails at the data sheet's times can be swept only with the margin it needs. */
  private SweepReport runSweep(
      Printer printer,
      Connection connection,
      Calibration calibration,
      @Nullable Simulator simulator) {
    int margin = Math.max(connection.margin(), calibration.marginPercent());
    if (margin > connection.margin()) {
      printer.notice("the sweep uses the margin of " + margin + "% that this cable needs");
    }
    Sweep sweep = sweep(connection.withMargin(margin));
    if (simulator != null) {
      sweep.countCollisions(simulator::collisions);
    }
    printer.terminal().interruption().onRequest(sweep::stop);
    return sweep.onTrial(trial -> printer.progress("tried " + trial)).run();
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
