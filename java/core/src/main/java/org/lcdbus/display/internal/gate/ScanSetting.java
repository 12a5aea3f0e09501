package org.lcdbus.display.internal.gate;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/** One way to scan a panel, by its engine's arithmetic. */
public interface ScanSetting {
  /** How far a fixed setting may be from the module's frame rate without a notice. */
  double NEAR_ENOUGH = 0.03;

  /** Returns how often the glass is scanned. */
  double frameRateHertz();

  /** Returns the times of one line by the data sheet. In a short pause the edges may cross. */
  ScanWindow sheetWindow();

  /** Returns how far the module moves the window's edges. */
  WindowShift shift();

  /** Returns the same registers with the window's edges moved by other times. */
  ScanSetting with(WindowShift other);

  /** Returns the times of one line, with the window that the module describes. */
  default ScanWindow window() {
    return shift().applyTo(sheetWindow());
  }

  /**
   * Refuses a module whose keys move an edge out of the pause, or leave a gate no window. Another
   * policy can do without one, so that a sweep can look for a longer pause.
   */
  default void checkWindow(Connection connection) {
    ModuleSpec module = connection.module();
    shift().requireWithinPause(module, sheetWindow());
    if (connection.writePolicy() == WritePolicy.GATED
        && window().length() == 0
        && sheetWindow().length() > 0) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s has %s, which leave nothing of the %.1f µs window at %s; move the window's edges less, lower the frame rate, or use the blanked policy",
              module,
              shift(),
              sheetWindow().length() / 1e3,
              label()));
    }
  }

  /** Returns the registers' values, in the data sheet's words. */
  String label();

  /** Returns the name shared by the settings that differ only in the length of the pause. */
  String series();

  /** Tells whether the data sheet's examples use such a setting. */
  default boolean isUsual() {
    return true;
  }

  /** Returns every setting that the chip allows for this panel, series by series. */
  List<ScanSetting> alternatives();

  /** Returns the module with the keys that give exactly this setting. */
  ModuleSpec fixIn(ModuleSpec module);

  /** Returns a notice if this setting, which a module fixes, is not at that module's rate. */
  default Optional<String> surprise(ModuleSpec module) {
    return Math.abs(frameRateHertz() / module.frameRateHertz() - 1) <= NEAR_ENOUGH
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%s fixes %s, which scans it at %.0f Hz and not at its frame-rate of %d; tune it again, or correct frame-rate",
                module,
                label(),
                frameRateHertz(),
                module.frameRateHertz()));
  }
}
