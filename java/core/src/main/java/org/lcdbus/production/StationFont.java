package org.lcdbus.production;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Store;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Characters;
import org.lcdbus.font.DotOrder;
import org.lcdbus.font.FontOptions;
import org.lcdbus.font.Fonts;
import org.lcdbus.module.ModuleSpec;

/** Reads the font that a station file names. The keys are the options of {@code font flash}. */
final class StationFont {
  static final List<String> KEYS =
      List.of(
          "font",
          "chars",
          "range",
          "chars-file",
          "store",
          "size",
          "charset",
          "array",
          "order",
          "first",
          "header");

  private StationFont() {}

  static CgramImage read(StationKeys keys, ModuleSpec module) {
    FontOptions options = options(keys);
    String chosen =
        Stream.of(
                keys.get("chars", Characters::ofText),
                keys.get("range", Characters::ofRanges),
                keys.get("chars-file", name -> Characters.ofFile(keys.input(name))))
            .flatMap(Optional::stream)
            .collect(Collectors.joining());
    Optional<Store> store = keys.get("store", StationKeys.oneOf(Store.class));
    return keys.require("font", "menu.bdf")
        .as(
            name -> {
              BitmapFont whole = Fonts.read(keys.input(name), options);
              BitmapFont font = chosen.isEmpty() ? whole : whole.select(chosen);
              return store
                  .map(where -> CgramImage.of(module, font, where))
                  .orElseGet(() -> CgramImage.of(module, font));
            });
  }

  private static int count(String text) {
    if (!text.matches("\\d{1,7}")) {
      throw new InputException("'" + text + "' is no count; give one such as 4");
    }
    return Integer.parseInt(text);
  }

  private static FontOptions options(StationKeys keys) {
    FontOptions options =
        FontOptions.defaults()
            .withArrays(keys.get("array", names -> names.split("[, ]+")).orElse(new String[0]));
    options = keys.get("size", options::withSize).orElse(options);
    options = keys.get("charset", options::withCharset).orElse(options);
    options = keys.get("first", options::withFirst).orElse(options);
    options = keys.get("header", StationFont::count).map(options::withHeader).orElse(options);
    return keys.get("order", StationKeys.oneOf(DotOrder.class))
        .map(options::withOrder)
        .orElse(options);
  }
}
