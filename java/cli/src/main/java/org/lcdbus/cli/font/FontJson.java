package org.lcdbus.cli.font;

import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cli.io.Json;
import org.lcdbus.font.BitmapFont;

/** The fields that describe a font, and its place in a module. */
public final class FontJson {
  private FontJson() {}

  public static Json of(BitmapFont font) {
    return new Json()
        .put("font", font.name())
        .put("sha256", font.sha256().orElse(null))
        .put("glyphs", font.codePoints().count());
  }

  public static Json of(CgramImage image) {
    return of(image.font())
        .put("module", image.module().name())
        .put("store", image.store())
        .put("cellWidth", image.cellWidth())
        .put("cellHeight", image.cellHeight())
        .put("bytes", image.toBytes().length)
        .put(
            "map",
            image.slots().stream()
                .map(
                    slot ->
                        new Json()
                            .put("unicode", slot.codePoint())
                            .put("codes", slot.codes())
                            .put("bank", slot.bank()))
                .toList());
  }
}
