package org.lcdbus.cli.show;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Store;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;

/** Sets lines in the controller's own characters, and in a font's for those that the ROM lacks. */
final class CharacterLayout implements TextLayout {
  /** A simulated twin of the module, which knows what fits. */
  private final TextDisplay rehearsal;

  private final @Nullable BitmapFont font;
  private final @Nullable Integer row;
  private @Nullable CgramImage glyphs;

  CharacterLayout(TextDisplay rehearsal, @Nullable BitmapFont font, @Nullable Integer row) {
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
      chooseGlyphs(font, log);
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

  /** The newest lines get the room first. The store is the one that leaves the ROM its codes. */
  private void chooseGlyphs(BitmapFont from, List<String> log) {
    Set<Integer> wanted = new LinkedHashSet<>();
    for (int i = log.size() - 1; i >= 0; i--) {
      log.get(i)
          .codePoints()
          .limit(rehearsal.columns())
          .filter(c -> (isFlashed(c) || !rehearsal.canShow(c)) && from.glyph(c).isPresent())
          .forEach(wanted::add);
    }
    if (wanted.stream().allMatch(this::isFlashed)) {
      return;
    }
    BitmapFont needed = from.select(wanted.stream().map(Character::toString).collect(joining()));
    CgramImage image = layOut(needed);
    if (image == null) {
      String chosen = "";
      for (int c : wanted) {
        CgramImage larger = layOut(needed.select(chosen + Character.toString(c)));
        if (larger != null) {
          chosen += Character.toString(c);
          image = larger;
        }
      }
    }
    if (image != null && !image.font().codePoints().allMatch(this::isFlashed)) {
      rehearsal.flash(image);
      glyphs = image;
    }
  }

  private @Nullable CgramImage layOut(BitmapFont chosen) {
    try {
      return CgramImage.of(rehearsal.module(), chosen, Store.CGRAM);
    } catch (InputException noRoom) {
      return null;
    }
  }
}
