package org.lcdbus.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lcdbus.bus.Connection;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Characters;
import org.lcdbus.font.DotOrder;
import org.lcdbus.font.FontOptions;
import org.lcdbus.font.Fonts;
import org.lcdbus.image.Conversion;
import org.lcdbus.image.FrameSource;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.production.Gang;
import org.lcdbus.production.Job;
import org.lcdbus.sim.Simulator;
import org.lcdbus.tune.Calibration;
import org.lcdbus.wiring.Wiring;

/** Every way in for what a user brings. None of them opens a device. */
enum Parser {
  IMAGE,
  FONT,
  FONT_WITH_OPTIONS,
  SIZED_FONT,
  FONT_SHEET,
  CHARACTERS,
  RANGES,
  MODULE,
  WIRING,
  ROM_TABLE,
  CALIBRATION,
  DEVICE,
  SIMULATOR,
  LOG;

  private static final FontOptions ARRAY =
      FontOptions.defaults().withSize(8, 24).withOrder(DotOrder.ROWS).withFirst(0x10000);

  /** Reads a file, or the argument that it holds, and sums up the result. */
  String read(Path file) throws IOException {
    return switch (this) {
      case IMAGE -> frames(file) + " frames";
      case FONT -> glyphs(Fonts.read(file));
      case FONT_WITH_OPTIONS -> glyphs(Fonts.read(file, ARRAY));
      case SIZED_FONT -> glyphs(Fonts.read(file, FontOptions.defaults().withSize(8)));
      case FONT_SHEET ->
          glyphs(Fonts.read(file, FontOptions.defaults().withSize(1, 1).withFirst(65)));
      case CHARACTERS -> Characters.ofFile(file).length() + " characters";
      case RANGES -> Characters.ofRanges(text(file)).length() + " characters";
      case MODULE -> ModuleSpec.read(file).toFileText();
      case ROM_TABLE ->
          ModuleSpec.of("rc0802a1").with("rom-table", file.toString()).romTable().size() + " codes";
      case WIRING -> Wiring.read(file).maps().size() + " cables";
      case CALIBRATION -> Calibration.read(file).toFileText();
      case DEVICE -> on(text(file)).device();
      case SIMULATOR -> Simulator.of(text(file)).address();
      case LOG -> log(file);
    };
  }

  private static int frames(Path file) {
    int frames = 0;
    try (FrameSource source = FrameSource.open(file, Conversion.to(16, 8))) {
      while (source.next()) {
        frames++;
      }
    }
    return frames;
  }

  private static String glyphs(BitmapFont font) {
    return font.codePoints().filter(c -> font.glyph(c).isPresent()).count() + " glyphs";
  }

  private static String log(Path file) {
    new Gang(List.of(on("sim:ft232h"))).log(file).prepare(Job.selfTest(), List.of());
    return "ready to append";
  }

  private static Connection on(String device) {
    return Connection.of(ModuleSpec.of("rc0802a1"), device);
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
