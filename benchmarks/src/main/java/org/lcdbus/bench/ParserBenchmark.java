package org.lcdbus.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.lcdbus.bus.Connection;
import org.lcdbus.font.Characters;
import org.lcdbus.font.FontOptions;
import org.lcdbus.font.Fonts;
import org.lcdbus.image.Conversion;
import org.lcdbus.image.Playlist;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.production.Gang;
import org.lcdbus.production.Job;
import org.lcdbus.sim.Simulator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Each parser on an input, and on one eight times as large. A linear cost is 8 times, or less. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsPrepend = "-Xmx128m")
public class ParserBenchmark extends Defaults {
  @Param public Sample sample = Sample.PBM;

  @Param({"4096", "32768"})
  public int units;

  private String text = "";
  private Path file = Path.of("");

  @Setup
  public void write() throws IOException {
    text = sample.text(units);
    file = Files.writeString(Files.createTempFile("lcdbus", ".sample"), text, ISO_8859_1);
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public Object read() {
    return switch (sample) {
      case PBM, PGM, XBM, GIF, EXIF -> Playlist.of(List.of(file), Conversion.to(64, 32));
      case BDF, PCF, PSF, HEX, HEADER -> Fonts.read(file);
      case ARRAY -> Fonts.read(file, FontOptions.defaults().withFirst(0));
      case RANGES -> Characters.ofRanges(text);
      case CHARACTERS -> Characters.ofFile(file);
      case SETTINGS -> ModuleSpec.read(file);
      case SIMULATOR -> Simulator.of(text);
      case LOG ->
          new Gang(List.of(Connection.of(ModuleSpec.of("rc0802a1"), "sim:ft232h")))
              .log(file)
              .prepare(Job.selfTest(), List.of());
    };
  }
}
