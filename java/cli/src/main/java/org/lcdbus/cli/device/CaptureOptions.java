package org.lcdbus.cli.device;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.OutputFiles;
import org.lcdbus.error.InputException;
import picocli.CommandLine.Option;

/** The options that save what a simulator saw. */
public final class CaptureOptions {
  public static final String VCD_HELP =
      "Record the simulated pins and scan, for PulseView or GTKWave.";

  @Option(
      names = "--png",
      paramLabel = "FILE",
      description = "Save the simulated glass as it is at the end.")
  @Nullable Path png;

  @Option(
      names = "--gif",
      paramLabel = "FILE",
      description = "Record the simulated glass after each frame.")
  public @Nullable Path gif;

  @Option(
      names = "--snow",
      description = "Mark in --png and --gif where each update collided with the scan.")
  boolean snow;

  @Option(names = "--vcd", paramLabel = "FILE", description = VCD_HELP)
  @Nullable Path vcd;

  /** Refuses, before anything is sent, a file that could not or should not be written. */
  public void check(Target target, List<Path> inputs) {
    OutputFiles outputs = new OutputFiles(inputs);
    check("--png", "glass", png, target, outputs);
    check("--gif", "glass", gif, target, outputs);
    check("--vcd", "module's pins", vcd, target, outputs);
    if (snow && png == null && gif == null) {
      throw new InputException(
          "--snow marks a simulator's collisions in a picture; add --png FILE or --gif FILE");
    }
  }

  private static void check(
      String option, String subject, @Nullable Path file, Target target, OutputFiles outputs) {
    if (file == null) {
      return;
    }
    if (!target.simulated()) {
      throw new InputException(
          String.format(
              "%s saves a simulated %s, and %s is not a simulator; leave out %1$s or use -d sim:ft232h",
              option, subject, target.device()));
    }
    outputs.check(option, file);
  }

  public Json toJson() {
    return new Json().put("png", png).put("gif", gif).put("vcd", vcd);
  }
}
