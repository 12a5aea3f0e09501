package org.lcdbus.server.panel;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lcdbus.display.TextDisplay;

/** The changes that still show on a panel, oldest first. An instance never changes. */
record Sent(Map<String, Consumer<TextDisplay>> changes) {
  static final Sent NOTHING = new Sent(Map.of());

  private static final String ROW = "row ";

  /** What a change sets, and whether it also replaces all the text. */
  enum Part {
    FONT("font", false),
    DISPLAY("display", false),
    PICTURE("picture", false),
    TEXT("text", true),
    EVERYTHING("picture", true);

    private final String key;
    private final boolean replacesText;

    Part(String key, boolean replacesText) {
      this.key = key;
      this.replacesText = replacesText;
    }
  }

  Sent with(Part part, Consumer<TextDisplay> change) {
    return with(
        part.key,
        old -> part.replacesText && (old.equals(Part.TEXT.key) || old.startsWith(ROW)),
        change);
  }

  Sent withRow(int row, Consumer<TextDisplay> change) {
    return with(ROW + row, old -> false, change);
  }

  private Sent with(String key, Predicate<String> alsoReplaced, Consumer<TextDisplay> change) {
    Map<String, Consumer<TextDisplay>> next = new LinkedHashMap<>(changes);
    next.keySet().removeIf(alsoReplaced.or(key::equals));
    next.put(key, change);
    return new Sent(next);
  }
}
