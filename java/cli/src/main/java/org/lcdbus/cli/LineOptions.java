package org.lcdbus.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.production.internal.Unit;
import picocli.CommandLine.Option;

/** The options of the commands that give each of several units a verdict. */
final class LineOptions {
  static final String STATUSES =
      "%nExit status: 0 no unit failed, 1 a unit failed, 2 bad usage or input, 3 device error.";

  private static final double SHORTEST_SECONDS = 0.001;
  private static final double LONGEST_SECONDS = 86_400;

  @Option(
      names = "--serial",
      paramLabel = "TEXT",
      description = "The unit's serial number, for the records. Give one for each -d, in order.")
  List<String> serials = new ArrayList<>();

  @Option(
      names = "--verify",
      description = "Exit with 1 unless every unit was read back, so that 0 means all passed.")
  boolean verify;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      description = "Append a line for each unit to a CSV log, which stations may share.")
  @Nullable Path log;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Write a JUnit report with a test case for each unit.")
  @Nullable Path junit;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up on a unit after this long. Default: 60.")
  Double timeout = 60.0;

  @Option(
      names = "--png",
      paramLabel = "FILE",
      description =
          "Save the simulated glass. Several units give NAME-1.png, NAME-2.png and so on.")
  @Nullable Path png;

  @Option(names = "--vcd", paramLabel = "FILE", description = CaptureOptions.VCD_HELP)
  @Nullable Path vcd;

  List<Unit> units(List<Target> targets) {
    if (serials.stream().anyMatch(Arguments::isGarbled)) {
      throw new InputException(
          "a --serial is not text in UTF-8 or in this locale; set LC_ALL to match it");
    }
    return Unit.of(targets.stream().map(Target::connection).toList(), serials);
  }

  Duration timeout() {
    if (!(timeout >= SHORTEST_SECONDS && timeout <= LONGEST_SECONDS)) {
      throw new InputException("--timeout is a number of seconds from 0.001 to 86400");
    }
    return Duration.ofMillis(Math.round(timeout * 1000));
  }

  /** Returns where a unit's glass goes, if it has a simulated one and that is wanted. */
  Optional<Path> png(Unit unit, int units) {
    if (png == null || !unit.connection().isSimulated()) {
      return Optional.empty();
    }
    if (units == 1 || Files.isDirectory(png)) {
      return Optional.of(png);
    }
    String name = String.valueOf(png.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    String number = Integer.toString(unit.number());
    String zeros = "0".repeat(Integer.toString(units).length() - number.length());
    return Optional.of(
        png.resolveSibling(name.substring(0, dot) + "-" + zeros + number + name.substring(dot)));
  }

  /** Refuses a file that cannot be written, is an input, or is named for two purposes. */
  void checkOutputs(List<Unit> units, List<Path> inputs) {
    if (png != null && units.stream().noneMatch(unit -> unit.connection().isSimulated())) {
      throw new InputException(
          "--png saves a simulated glass, and no device is a simulator; leave it out");
    }
    if (vcd != null && units.size() > 1) {
      throw new InputException("--vcd records one device; give one -d, or leave it out");
    }
    if (vcd != null && !units.get(0).connection().isSimulated()) {
      throw new InputException(
          "--vcd saves a simulated module's pins, and "
              + units.get(0).adapter()
              + " is not a simulator; leave it out");
    }
    OutputFiles outputs = new OutputFiles(inputs);
    // The trial file of a check could delete a log that another station has just begun.
    if (log != null && !Files.exists(log)) {
      outputs.reserve("--log", log);
    } else {
      outputs.check("--log", log);
    }
    outputs.check("--junit", junit);
    outputs.check("--vcd", vcd);
    units.forEach(unit -> outputs.check("--png", png(unit, units.size()).orElse(null)));
  }
}
