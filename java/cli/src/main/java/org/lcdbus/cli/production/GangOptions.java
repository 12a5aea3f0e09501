package org.lcdbus.cli.production;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.cli.device.CaptureOptions;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.io.Arguments;
import org.lcdbus.cli.io.Converters;
import org.lcdbus.cli.io.OutputFiles;
import org.lcdbus.error.InputException;
import org.lcdbus.production.Batch;
import org.lcdbus.production.Gang;
import org.lcdbus.production.Job;
import picocli.CommandLine.Option;

/** The options of the commands that give each of several units a verdict. */
public final class GangOptions {
  public static final String STATUSES =
      "%nExit status: 0 no unit failed, 1 a unit failed, 2 bad usage or input, 3 device error.";

  @Option(
      names = "--serial",
      paramLabel = "TEXT",
      description =
          "Record this serial number for the unit. Give one for each -d, in the same" + " order.")
  List<String> serials = new ArrayList<>();

  @Option(
      names = "--operator",
      paramLabel = "NAME",
      description = "Record this operator's name with each verdict.")
  String operator = "";

  @Option(names = "--lot", paramLabel = "NAME", description = "Record this lot with each verdict.")
  String lot = "";

  @Option(
      names = "--verify",
      description =
          "Exit with status 1 if a unit could not be read back, so that status 0 means"
              + " that every unit passed.")
  boolean verify;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      description =
          "Append a line for each unit to this CSV log. Several stations may share one" + " log.")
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
          "Save the simulated panel as a PNG picture. Several units give NAME-1.png,"
              + " NAME-2.png and so on.")
  @Nullable Path png;

  @Option(names = "--vcd", paramLabel = "FILE", description = CaptureOptions.VCD_HELP)
  @Nullable Path vcd;

  /** Takes the connections to open, and the same devices as the user named them. */
  Batch prepare(Job job, List<Connection> sockets, List<Target> named) {
    Gang gang =
        new Gang(sockets)
            .deviceNames(named.stream().map(Target::device).toList())
            .operator(operator)
            .lot(lot)
            .timeout(Converters.seconds("--timeout", timeout, 86_400, ""));
    Optional.ofNullable(log).ifPresent(gang::log);
    Optional.ofNullable(junit).ifPresent(gang::junit);
    serials.forEach(serial -> Arguments.requireText(serial, "a --serial"));
    Arguments.requireText(operator, "--operator");
    Arguments.requireText(lot, "--lot");
    return gang.prepare(job, serials);
  }

  /** Returns where the glass of a simulated unit goes, if that is wanted. Units count from 1. */
  Optional<Path> png(int unit, int units) {
    if (png == null) {
      return Optional.empty();
    }
    if (units == 1 || Files.isDirectory(png)) {
      return Optional.of(png);
    }
    String name = String.valueOf(png.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    String number = Integer.toString(unit);
    String zeros = "0".repeat(Integer.toString(units).length() - number.length());
    return Optional.of(
        png.resolveSibling(name.substring(0, dot) + "-" + zeros + number + name.substring(dot)));
  }

  /** Refuses a file that cannot be written, is an input, or is named for two purposes. */
  void checkOutputs(List<Target> units, List<Path> inputs) {
    if (png != null && units.stream().noneMatch(Target::simulated)) {
      throw new InputException(
          "--png saves a simulated glass, and no device is a simulator; leave it out");
    }
    if (vcd != null && units.size() > 1) {
      throw new InputException("--vcd records one device; give one -d, or leave it out");
    }
    if (vcd != null && !units.get(0).simulated()) {
      throw new InputException(
          "--vcd saves a simulated module's pins, and "
              + units.get(0).device()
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
    for (int unit = 1; unit <= units.size(); unit++) {
      outputs.check("--png", png(unit, units.size()).orElse(null));
    }
  }
}
