package org.lcdbus.module;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lcdbus.internal.settings.Setting;
import org.lcdbus.module.internal.ModuleRules;

/** Which lines a controller's module file may hold, and the default of each. */
final class KeyRules {
  private static final Set<Key> FOR_EVERY_FAMILY =
      EnumSet.of(
          Key.DESCRIPTION,
          Key.CONTROLLER,
          Key.SIZE,
          Key.BUS,
          Key.OSCILLATOR,
          Key.SUPPLY,
          Key.ROM,
          Key.PINS,
          Key.NOTES);

  private final Controller chip;
  private final ModuleRules<ModuleSpec> family;

  KeyRules(Controller chip) {
    this.chip = chip;
    this.family = chip.rules();
  }

  /** Returns the keys of the controller that these settings name, or all keys if they name none. */
  static List<Key> keysFor(List<Setting> settings) {
    return settings.stream()
        .filter(setting -> setting.key().equals(Key.CONTROLLER.toString()))
        .findFirst()
        .map(setting -> new KeyRules((Controller) setting.as(Key.CONTROLLER::parse)).keys())
        .orElseGet(() -> List.of(Key.values()));
  }

  List<Key> keys() {
    return Stream.of(Key.values()).filter(this::isKnown).toList();
  }

  private boolean isKnown(Key key) {
    return FOR_EVERY_FAMILY.contains(key) || family.keys().contains(key.toString());
  }

  /** Refuses a line that the controller would ignore or cannot obey. */
  void check(Key key, Setting setting, int height) {
    boolean known = isKnown(key);
    if (!known || (key == Key.SPLIT_ROW && height != 1)) {
      String module = known ? height + " rows" : "the " + chip;
      throw setting.error("'" + key + "' means nothing to " + module + "; leave it out");
    }
    List<String> choices = choices(key);
    if (!choices.isEmpty() && !choices.contains(key.parse(setting.value()).toString())) {
      boolean table = key == Key.ROM && family.keys().contains(Key.ROM_TABLE.toString());
      throw setting.error(
          String.format(
              "the %s has no %s '%s'; use %s%s",
              chip,
              key,
              setting.value(),
              String.join(" or ", choices),
              table ? ", or name a file of its characters with 'rom-table'" : ""));
    }
  }

  /** Returns what a module has where its file is silent, as the file would spell it. */
  String defaultOf(Key key, ModuleSpec module) {
    String common =
        switch (key) {
          case DESCRIPTION, PINS, NOTES -> "";
          case BUS, ROM -> choices(key).get(0);
          case SUPPLY -> "5 V";
          case OSCILLATOR -> family.oscillator(module);
          case FRAME_RATE -> "70 Hz";
          case WINDOW_START, WINDOW_END -> "0 us";
          case RAM -> "32 KiB";
          case FONT_WIDTH -> "8";
          case SPLIT_ROW -> module.width() == 16 && module.height() == 1 ? "yes" : "no";
          case ROW_ADDRESSES ->
              RowAddresses.usual(
                  module.width(),
                  module.height(),
                  module.compatible().filter(Compatible::hasFourLines).isPresent());
          case DUAL_SCAN, GREY -> "no";
          case GREY_ORDER -> "left-first";
          case NIBBLE_ORDER -> "high-first";
          case DRIVER_WIDTH -> "4";
          case DRIVER_BITS -> "normal";
          case CONTROLLER, SIZE, ROM_TABLE, TCR, XCK_DIVIDER, ITCR ->
              throw new IllegalArgumentException(key + " has no default");
        };
    return family.defaultOf(key.toString(), module).orElse(common);
  }

  /** Returns the values that this chip allows, the usual one first, or none if all chips agree. */
  private List<String> choices(Key key) {
    return switch (key) {
      case BUS -> family.isGraphic() ? List.of("8080", "6800") : List.of("character");
      case ROM -> family.roms();
      default -> List.of();
    };
  }
}
