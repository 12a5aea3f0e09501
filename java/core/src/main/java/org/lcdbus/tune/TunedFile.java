package org.lcdbus.tune;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.lcdbus.display.internal.gate.WindowShift;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Setting;
import org.lcdbus.internal.settings.SettingsEditor;
import org.lcdbus.internal.settings.SettingsFile;
import org.lcdbus.module.ModuleSpec;

/**
 * The module file that takes a tuned setting. A new file gets the whole module. In a file that
 * exists only the tuned lines change, and it is replaced whole or not at all.
 */
public final class TunedFile {
  private static final Set<String> TUNED_KEYS =
      Set.of(
          "oscillator",
          "frame-rate",
          "tcr",
          "xck-divider",
          "itcr",
          WindowShift.START_KEY,
          WindowShift.END_KEY);

  private final Path file;
  private final ModuleSpec module;

  /**
   * Checks the file, so make this before tuning begins.
   *
   * @throws InputException if it cannot be written, or holds anything but a module of this
   *     controller and size
   */
  public TunedFile(Path file, ModuleSpec module) {
    this.file = file;
    this.module = module;
    if (Files.exists(file)) {
      requireSameModule();
    }
    try {
      SettingsEditor.requireReplaceable(file);
    } catch (IOException e) {
      throw new InputException(
          file + " cannot be written; name a writable file in a folder that exists and is writable",
          e);
    }
  }

  /** Returns the lines of a module file that fix a setting and its window. */
  public static List<String> lines(Trial setting) {
    return tunedIn(setting.module()).stream().map(SettingsFile::line).toList();
  }

  /**
   * Writes the setting.
   *
   * @throws InputException if that fails, which leaves the file as it was
   */
  public void save(Trial setting) {
    ModuleSpec tuned = setting.module();
    try {
      if (Files.exists(file)) {
        requireSameModule();
        ModuleSpec there = ModuleSpec.read(file);
        for (String key : List.of(WindowShift.START_KEY, WindowShift.END_KEY)) {
          if (there.has(key) && !tuned.has(key)) {
            tuned = tuned.with(key, "0 us"); // or the file's older value would stand
          }
        }
        SettingsEditor.set(file, tunedIn(tuned));
      } else {
        SettingsEditor.replace(file, tuned.toFileText().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot write " + file + ", which is unchanged; check that its disk has room", e);
    }
  }

  private static List<Setting> tunedIn(ModuleSpec tuned) {
    return SettingsFile.parse(tuned.name(), tuned.toFileText()).stream()
        .filter(setting -> TUNED_KEYS.contains(setting.key()))
        .toList();
  }

  private void requireSameModule() {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file + " is not a plain file; choose another name");
    }
    ModuleSpec there;
    try {
      there = ModuleSpec.read(file);
    } catch (InputException e) {
      throw new InputException(
          file
              + " exists and is no module file to update; choose another name ("
              + e.getMessage()
              + ")",
          e);
    }
    if (there.controller() != module.controller()
        || there.width() != module.width()
        || there.height() != module.height()
        || there.isDualScan() != module.isDualScan()
        || there.fontWidth() != module.fontWidth()
        || there.driverWidth() != module.driverWidth()) {
      throw new InputException(
          file + " describes another panel than " + module + "; choose another name");
    }
  }
}
