package org.lcdbus.cli.tune;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.OutputFiles;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.tune.Calibration;
import org.lcdbus.tune.SweepReport;
import org.lcdbus.tune.Trial;
import org.lcdbus.tune.TunedFile;
import picocli.CommandLine.Option;

/** The options that save what tune found. */
final class TuneFiles {
  @Option(
      names = "--save",
      paramLabel = "FILE",
      description =
          "Save the recommended setting as a module file, for use with -m. With --guided,"
              + " an existing file is updated and keeps its other lines.")
  @Nullable Path module;

  @Option(
      names = "--save-calibration",
      paramLabel = "FILE",
      description = "Save the measured bus timing, for use with --calibration.")
  @Nullable Path calibration;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Save a chart of the settings that were tried, as an SVG file.")
  @Nullable Path svg;

  private @Nullable TunedFile tunedFile;
  private final Json saved =
      new Json().put("module", null).put("calibration", null).put("svg", null);
  private final List<String> lines = new ArrayList<>();

  boolean needSweep() {
    return module != null || svg != null;
  }

  /** Refuses, before anything is sent, a file that could not or should not be written. */
  void check(List<Path> inputs) {
    OutputFiles outputs = new OutputFiles(inputs);
    outputs.check("--save", module);
    outputs.check("--save-calibration", calibration);
    outputs.check("--svg", svg);
  }

  /** Checks the same for a guided run, which may update the very module file that it read. */
  void checkGuided(List<Path> inputs, ModuleSpec tuned) {
    if (svg != null) {
      throw new InputException("--svg draws a sweep, and --guided makes none; leave one out");
    }
    OutputFiles outputs = new OutputFiles(inputs);
    if (module != null) {
      tunedFile = new TunedFile(module, tuned);
      outputs.reserve("--save", module);
    }
    outputs.check("--save-calibration", calibration);
  }

  /** Saves what a guided run found. The answers were work, so an error tells what to write. */
  void save(Optional<Trial> found) {
    if (found.isEmpty()) {
      lines.add(module == null ? "Nothing was saved." : module + " was not written.");
      return;
    }
    List<String> keys = TunedFile.lines(found.get());
    if (tunedFile == null) {
      lines.add(
          "No --save was given. Put these lines in the module file:\n  "
              + String.join("\n  ", keys));
      return;
    }
    try {
      tunedFile.save(found.get());
    } catch (InputException e) {
      throw new InputException(e.getMessage() + "\nThe result was: " + String.join(", ", keys), e);
    }
    saved.put("module", module);
    lines.add("Saved " + module + "; use it with -m.");
  }

  void save(Calibration measured) {
    if (calibration != null) {
      write("calibration", calibration, measured.toFileText(), "; use it with --calibration");
    }
  }

  void save(SweepReport report) {
    if (module != null && report.recommended().isPresent()) {
      write("module", module, report.recommended().get().module().toFileText(), "; use it with -m");
    } else if (module != null) {
      lines.add("No setting is recommended, so " + module + " was not written.");
    }
    if (svg != null) {
      write("svg", svg, report.toSvg(), "");
    }
  }

  List<String> toText() {
    return lines;
  }

  Json toJson() {
    return saved;
  }

  private void write(String field, Path file, String text, String use) {
    OutputFiles.write(file, text.getBytes(UTF_8));
    saved.put(field, file);
    lines.add("Saved " + file + use + ".");
  }
}
