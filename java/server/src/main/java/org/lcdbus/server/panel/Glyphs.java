package org.lcdbus.server.panel;

import java.util.Optional;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Store;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Characters;
import org.lcdbus.font.DotOrder;
import org.lcdbus.font.FontOptions;
import org.lcdbus.font.Fonts;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.server.web.Options;

/** Lays a font file out for a module, by the options of {@code lcdbus font flash}. */
final class Glyphs {
  private Glyphs() {}

  static CgramImage decode(byte[] file, Options options, ModuleSpec module) {
    Optional<Store> store = options.choice("store", Store.values());
    BitmapFont font = select(Fonts.read(file, "the font", reading(options)), options);
    return store.isPresent()
        ? CgramImage.of(module, font, store.get())
        : CgramImage.of(module, font);
  }

  private static FontOptions reading(Options given) {
    FontOptions options = FontOptions.defaults();
    options = given.text("size").map(options::withSize).orElse(options);
    options = given.text("charset").map(options::withCharset).orElse(options);
    options =
        given
            .text("array")
            .map(names -> names.split(",", -1))
            .map(options::withArrays)
            .orElse(options);
    options = given.choice("order", DotOrder.values()).map(options::withOrder).orElse(options);
    options = given.text("first").map(options::withFirst).orElse(options);
    options = given.flag("invert").map(options::withInvert).orElse(options);
    options = given.integer("header", 0, 1_000_000).map(options::withHeader).orElse(options);
    return given.flag("widths").map(options::withWidths).orElse(options);
  }

  private static BitmapFont select(BitmapFont font, Options options) {
    Optional<String> chars = options.text("chars").map(Characters::ofText);
    Optional<String> range = options.text("range").map(Characters::ofRanges);
    if (chars.isEmpty() && range.isEmpty()) {
      return font;
    }
    String chosen = chars.orElse("") + range.orElse("");
    return options.isSet("skip-missing") ? font.selectPresent(chosen) : font.select(chosen);
  }
}
