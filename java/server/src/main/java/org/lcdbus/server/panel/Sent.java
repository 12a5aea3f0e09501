package org.lcdbus.server.panel;

import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.Simulator;

/**
 * The changes that still show on a panel, oldest first. A real panel cannot be seen, so its picture
 * is made by playing them to a simulator. An instance never changes.
 */
record Sent(Map<String, Consumer<TextDisplay>> changes) {
  static final Sent NOTHING = new Sent(Map.of());

  /** What a change replaces. */
  enum Part {
    FONT("font"),
    DISPLAY("display"),
    PICTURE("picture"),
    TEXT("text|row \\d+"),
    EVERYTHING("picture|text|row \\d+");

    private final String replaced;

    Part(String replaced) {
      this.replaced = replaced;
    }

    private String key() {
      return this == EVERYTHING ? "picture" : replaced.replaceFirst("\\|.*", "");
    }
  }

  Sent with(Part part, Consumer<TextDisplay> change) {
    return with(part.key(), part.replaced, change);
  }

  Sent withRow(int row, Consumer<TextDisplay> change) {
    return with("row " + row, "row " + row, change);
  }

  BufferedImage image(ModuleSpec module) {
    Simulator twin = Simulator.of("sim:parport");
    try (TextDisplay lcd =
        Lcd.text(
            Connection.of(module, twin.address()).withProbe(false).withNotices(unused -> {}))) {
      for (Consumer<TextDisplay> change : changes.values()) {
        try {
          change.accept(lcd);
        } catch (InputException replaced) {
          // The text needed glyphs that a later font has replaced.
        }
      }
      return twin.image();
    }
  }

  private Sent with(String key, String replaced, Consumer<TextDisplay> change) {
    Map<String, Consumer<TextDisplay>> next = new LinkedHashMap<>(changes);
    next.keySet().removeIf(old -> old.matches(replaced));
    next.put(key, change);
    return new Sent(next);
  }
}
