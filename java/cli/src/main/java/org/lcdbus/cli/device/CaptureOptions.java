package org.lcdbus.cli.device;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.OutputFiles;
import org.lcdbus.error.InputException;
import org.lcdbus.sim.GifRecording;
import org.lcdbus.sim.Simulator;
import org.lcdbus.sim.VcdRecording;
import picocli.CommandLine.Option;

/** The options that save what a simulator saw, and the files that they make in one run. */
public final class CaptureOptions {
  public static final String VCD_HELP =
      "Record the simulated pins and scan as a VCD file, for PulseView or GTKWave.";

  @Option(
      names = "--png",
      paramLabel = "FILE",
      description = "Save the simulated panel as a PNG picture when the command ends.")
  @Nullable Path png;

  @Option(
      names = "--gif",
      paramLabel = "FILE",
      description = "Record the simulated panel as an animated GIF, with a picture for each frame.")
  public @Nullable Path gif;

  @Option(
      names = "--snow",
      description =
          "Mark in the --png or --gif picture where a real panel would show snow: the"
              + " flecks that appear when a write collides with the scan.")
  boolean snow;

  @Option(names = "--vcd", paramLabel = "FILE", description = VCD_HELP)
  @Nullable Path vcd;

  private @Nullable VcdRecording trace;
  private @Nullable GifRecording film;

  /** The glass as the last update left it, before read-back could add snow of its own. */
  private @Nullable BufferedImage snowy;

  /** Refuses, before anything is sent, a file that could not or should not be written. */
  public void check(Target target, List<Path> inputs) {
    if (snow && !target.simulated()) {
      throw new InputException(
          "--snow marks a simulator's picture, and "
              + target.device()
              + " is not a simulator; leave out --snow, --png and --gif, and look at the glass");
    }
    OutputFiles outputs = new OutputFiles(inputs);
    check("--png", "glass", png, target, outputs);
    check("--gif", "glass", gif, target, outputs);
    check("--vcd", "module's pins", vcd, target, outputs);
    if (snow && png == null && gif == null) {
      throw new InputException(
          "--snow marks a simulator's collisions in a saved picture, so it needs a file; add --png FILE or --gif FILE");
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

  void start(Simulator simulator) {
    trace = vcd == null ? null : simulator.recordVcd(vcd);
    film = gif == null ? null : simulator.recordGif(gif);
  }

  void afterUpdate(Simulator simulator, Duration stay) {
    if (film != null) {
      film.capture(stay);
    }
    if (snow && png != null) {
      snowy = simulator.image();
    }
    if (trace != null) {
      trace.flush();
    }
  }

  /** Completes every file, even if one fails. There is no glass to save if opening failed. */
  void finish(@Nullable Simulator opened) {
    VcdRecording pins = trace;
    GifRecording frames = film;
    try (pins;
        frames) {
      if (png != null && snowy != null) {
        OutputFiles.writePng(png, snowy);
      } else if (png != null && opened != null) {
        opened.writePng(png);
      }
    }
  }
}
