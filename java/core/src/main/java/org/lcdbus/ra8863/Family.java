package org.lcdbus.ra8863;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lcdbus.bus.Connection;
import org.lcdbus.cgram.internal.Shape;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.EngineFamily;
import org.lcdbus.display.internal.engine.Pinout;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.PinMap;

/** Describes the RA8863 and the T6963C to the rest of lcdbus. */
final class Family implements EngineFamily {
  @Override
  public Set<String> keys() {
    return Set.of("ram", "dual-scan", "font-width");
  }

  @Override
  public List<String> roms() {
    return List.of("01", "02");
  }

  @Override
  public String usualSize() {
    return "240x128";
  }

  /** Section 6-3: pins fix the size, so the crystal sets the frame rate. This one gives 60 Hz. */
  @Override
  public String oscillator(ModuleSpec module) {
    long hertz = 60 * scanClocks(module);
    // A 240x128 panel is commonly strapped for 40 columns, and 5.5 MHz is the chip's limit.
    return Long.toString(
        module.width() >= 240 && module.height() >= 128
            ? 4_915_000
            : Math.min(Math.max(hertz, 400_000), 4_915_000));
  }

  @Override
  public Optional<String> defaultOf(String key, ModuleSpec module) {
    return switch (key) {
      case "dual-scan" -> Optional.of(module.height() > 128 ? "yes" : "no");
      case "ram" -> Optional.of(ram(module));
      default -> Optional.empty();
    };
  }

  @Override
  public List<Shape> shapes(ModuleSpec module, int lineRows, int inkRows) {
    return GlyphShape.of(module);
  }

  @Override
  public Pinout pinout(ModuleSpec module, PinMap cable) {
    int code = 8 - module.fontWidth();
    String strap =
        String.format(
            "Select the %sx8 font: FS1 %s, FS0 %s. If the picture repeats, these are wrong.",
            module.fontWidth(), code >= 2 ? "high" : "low", code % 2 == 1 ? "high" : "low");
    return new Pinout(
        "C/D", "leave unconnected", module.supplyMillivolts() - 2200, 0, List.of(strap));
  }

  @Override
  public TextDisplay open(Connection connection) {
    return Ra8863.open(connection);
  }

  @Override
  public RawRam openRam(Connection connection) {
    return Ra8863.openRam(connection);
  }

  /** Modules have 8 or 32 KiB. Taking the smaller, where it will do, is safe for both. */
  private static String ram(ModuleSpec module) {
    int picture = bytesPerRow(module) * module.height();
    return module.isDualScan() ? "64 KiB" : picture * 9 / 8 + 2048 <= 8192 ? "8 KiB" : "32 KiB";
  }

  /** The pins may be strapped for more columns than the panel needs, with a crystal to suit. */
  @Override
  public double slowestScanHertz(ModuleSpec module) {
    return Math.min(60, (double) module.oscillatorHertz() / scanClocks(module));
  }

  private static long scanClocks(ModuleSpec module) {
    int needed = bytesPerRow(module);
    int columns = needed <= 32 ? 32 : needed <= 40 ? 40 : needed <= 64 ? 64 : 80;
    return 128L * columns * ((module.height() + 7) / 8);
  }

  private static int bytesPerRow(ModuleSpec module) {
    return (module.width() + module.fontWidth() - 1) / module.fontWidth();
  }
}
