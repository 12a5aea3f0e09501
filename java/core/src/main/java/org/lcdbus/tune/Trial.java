package org.lcdbus.tune;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.display.internal.gate.Bursts;
import org.lcdbus.display.internal.gate.Raster;
import org.lcdbus.display.internal.gate.ScanSetting;
import org.lcdbus.display.internal.gate.WindowShift;
import org.lcdbus.internal.settings.Quantity;
import org.lcdbus.module.ModuleSpec;

/** One setting of the scan under the gated policy. All but its {@link #outcome} is calculated. */
public final class Trial {
  final ScanSetting scan;
  final Bursts bursts;

  private final ModuleSpec given;
  private final Raster raster;
  private final @Nullable Outcome outcome;

  Trial(
      ModuleSpec given, Raster raster, ScanSetting scan, Bursts bursts, @Nullable Outcome outcome) {
    this.given = given;
    this.raster = raster;
    this.scan = scan;
    this.bursts = bursts;
    this.outcome = outcome;
  }

  /** Returns the module with this setting fixed, beside the clock and frame rate it goes with. */
  public ModuleSpec module() {
    return scan.fixIn(given)
        .with("oscillator", Quantity.hertz(given.oscillatorHertz()))
        .with("frame-rate", Math.round(frameRateHertz()) + " Hz");
  }

  /** Tells whether the module that was swept has this setting already. */
  public boolean isCurrent() {
    return scan.label().equals(raster.setting().label());
  }

  /** Returns how often the glass is scanned. */
  public double frameRateHertz() {
    return scan.frameRateHertz();
  }

  /** Returns how long memory may be reached in each scan line. */
  public long windowNanos() {
    return scan.window().length();
  }

  /** Returns the bytes that fit the window at the link's speed, which may be none. */
  public int bytesPerLine() {
    return bursts.writes(scan.window());
  }

  /** Returns the whole frames a second that a burst in every line would give. */
  public double calculatedUpdatesPerSecond() {
    int bytes = bytesPerLine();
    return bytes == 0
        ? 0
        : 1e9 / (Math.ceil((double) raster.pictureBytes() / bytes) * scan.window().line());
  }

  /** Returns what the module did: nothing if there is no gate, or if no byte fits. */
  public Optional<Outcome> outcome() {
    return Optional.ofNullable(outcome);
  }

  double updatesPerSecond() {
    return outcome != null ? outcome.updatesPerSecond() : calculatedUpdatesPerSecond();
  }

  /** Returns the same registers with another window, not yet tried. */
  Trial with(WindowShift shift) {
    return new Trial(shift.fixIn(given), raster, scan.with(shift), bursts, null);
  }

  Trial tried(Bursts used, Outcome result) {
    return new Trial(given, raster, scan, used, result);
  }

  String withRate() {
    return String.format(Locale.ROOT, "%s (%.1f Hz)", this, frameRateHertz());
  }

  /** Returns the registers' values, such as {@code TC/R 75} or {@code CLK/2 ITCR 197}. */
  @Override
  public String toString() {
    return scan.label();
  }
}
