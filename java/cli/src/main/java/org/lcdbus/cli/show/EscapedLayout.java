package org.lcdbus.cli.show;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lcdbus.display.RawCodes;
import org.lcdbus.error.InputException;

/** Turns the escapes in a pipe's lines into raw codes, for another layout. */
record EscapedLayout(TextLayout layout) implements TextLayout {
  @Override
  public int rows() {
    return layout.rows();
  }

  @Override
  public TextScreen fit(List<String> log, Consumer<String> changes) {
    List<String> lines = new ArrayList<>();
    for (String line : log) {
      try {
        lines.add(RawCodes.unescape(line));
      } catch (InputException e) {
        lines.add(line);
        if (lines.size() == log.size()) {
          changes.accept("has a backslash that begins no escape, so it is shown unchanged");
        }
      }
    }
    return layout.fit(lines, changes);
  }
}
