package org.lcdbus.ra8863;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Store;
import org.lcdbus.display.internal.engine.Blanks;
import org.lcdbus.display.internal.engine.CharacterSet;
import org.lcdbus.display.internal.engine.Picture;
import org.lcdbus.display.internal.engine.TextGrid;
import org.lcdbus.display.internal.engine.WithGlyphs;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/** What the glass is drawn from: the text, its attributes and the picture. */
final class Content {
  final PicturePlane picturePlane;
  final Picture picture;
  final TextGrid text;
  final Cells attributes;
  private final Chip chip;
  private final Cells codes;
  private final WithGlyphs characters;
  private @Nullable GlyphRam glyphs;

  private record SelectedRom(Chip chip) implements CharacterSet {
    @Override
    public int code(int codePoint) {
      return chip.registers().rom().code(codePoint);
    }

    /** The other codes are the CG RAM's. */
    @Override
    public int raw(int chipCode) {
      return chipCode < 0x80 ? chipCode : MISSING;
    }

    @Override
    public String name() {
      return "the " + chip.module().controller() + "'s ROM " + chip.registers().rom().number;
    }
  }

  Content(Chip chip) {
    this.chip = chip;
    this.characters = new WithGlyphs(new SelectedRom(chip));
    ModuleSpec module = chip.module();
    RamMap map = chip.registers().map();
    picturePlane = new PicturePlane(chip, map);
    picture =
        new Picture(
            chip.session(), picturePlane, module.width(), module.height(), module.fontWidth());
    codes = new Cells(chip, map.text());
    attributes = new Cells(chip, map.attributes());
    text =
        new TextGrid(
            codes,
            characters,
            module.width() / module.fontWidth(),
            module.height() / RamMap.CELL_HEIGHT);
  }

  /** The mirror has only as much of a failed update as was queued. */
  void undoFailure() {
    picture.undoFailure();
    codes.finishFailed();
    attributes.finishFailed();
  }

  void clear() {
    text.show(List.of());
    attributes.clear();
    picture.clear();
  }

  Optional<String> textDifference() {
    return codes.difference().or(attributes::difference);
  }

  Optional<String> glyphDifference() {
    return glyphs == null ? Optional.empty() : glyphs.difference();
  }

  /** Takes flashed glyphs off the screen and out of use. */
  void dropGlyphs() {
    glyphs = null;
    if (characters.replacesRom()) {
      characters.forget();
      codes.blankWith(0, screen -> 0);
      text.blanked();
      chip.registers().setRamGlyphs(false);
      codes.commit();
    } else {
      text.erase(characters::isFlashed);
      characters.forget();
    }
  }

  /**
   * External CG mode begins with the next text, so that until then the RAM is the image exactly.
   */
  void adoptGlyphs(CgramImage image, GlyphRam ram, Blanks blanks) {
    glyphs = ram;
    if (image.store() == Store.WHOLE) {
      text.show(List.of());
    }
    characters.adopt(image, slot -> slot.codes().get(0));
    if (characters.replacesRom()) {
      text.blanked();
      codes.blankWith(
          Blanks.CELL,
          screen -> {
            int code = blanks.codeFor(screen);
            chip.registers().setRamGlyphs(true);
            return code;
          });
    }
  }

  boolean isFlashed(int code) {
    return characters.isFlashed(code);
  }

  /** Gives the RAM from an address on to other use, and moves a scrolled picture out of its way. */
  void reserve(int address) {
    if (picturePlane.keepBelow(address)) {
      picture.invalidate();
      if (picturePlane.isScrolled()) {
        picture.show(picture.shown());
      }
    }
  }

  /** Makes the next update of each layer whole. */
  void invalidate() {
    picture.invalidate();
    codes.shadow().invalidate();
    attributes.shadow().invalidate();
  }

  /** Refuses cells that are not all within one row of the text screen. */
  void requireCells(int column, int row, int count) {
    if (column < 0
        || count < 0
        || count > text.columns() - column
        || row < 0
        || row >= text.rows()) {
      throw new InputException(
          String.format(
              "column %d, row %d%s is outside the %dx%d cells, which count from 0",
              column,
              row,
              count == 1 ? "" : " with a length of " + count,
              text.columns(),
              text.rows()));
    }
  }
}
