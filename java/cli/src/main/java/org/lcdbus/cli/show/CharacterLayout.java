package org.lcdbus.cli.show;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;

/** Sets lines in the controller's own characters, and in a font's for those that the ROM lacks. */
final class CharacterLayout implements TextLayout {
  /** A simulated twin of the module, which knows what fits. */
  private final TextDisplay rehearsal;

  private final @Nullable PipeGlyphs font;
  private final @Nullable Integer row;
  private @Nullable CgramImage glyphs;

  CharacterLayout(TextDisplay rehearsal, @Nullable PipeGlyphs font, @Nullable Integer row) {
    this.rehearsal = rehearsal;
    this.font = font;
    this.row = row;
  }

  /** Returns the call that shows all rows from the top, or only the first in the given row. */
  static Consumer<TextDisplay> update(List<String> rows, @Nullable Integer row) {
    return row == null
        ? display -> display.show(rows)
        : display -> display.showRow(row, rows.isEmpty() ? "" : rows.get(0));
  }

  @Override
  public int rows() {
    return row == null ? rehearsal.rows() : 1;
  }

  @Override
  public TextScreen fit(List<String> log, Consumer<String> changes) {
    if (font != null) {
      glyphs = font.flashFor(log);
    }
    List<String> rows = new ArrayList<>();
    // Tall glyphs may just have left fewer rows.
    for (int i = Math.max(log.size() - rows(), 0); i < log.size(); i++) {
      Consumer<String> told = i == log.size() - 1 ? changes : unused -> {};
      String line = TextLayout.cut(log.get(i), this::hasColumns, told);
      String shown = TextLayout.replace(line, this::canShow, told);
      rows.add(TextLayout.cut(shown, this::hasCells, told));
    }
    return new TextScreen(glyphs, update(rows, row));
  }

  /** A character module would take a control character as the code of a glyph. */
  private boolean canShow(int c) {
    return !Character.isISOControl(c) && rehearsal.canShow(c);
  }

  private boolean hasColumns(String line) {
    return line.codePointCount(0, line.length()) <= rehearsal.columns();
  }

  /** Only the engine knows which characters take more than one cell. */
  private boolean hasCells(String line) {
    if (line.codePoints().allMatch(c -> c < 0x80 && !isFlashed(c))) {
      return true;
    }
    try {
      rehearsal.showRow(0, line);
      return true;
    } catch (InputException tooWide) {
      return false;
    }
  }

  private boolean isFlashed(int c) {
    return glyphs != null && glyphs.font().glyph(c).isPresent();
  }
}
