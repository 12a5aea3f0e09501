package org.lcdbus.cli.show;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Store;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.font.Characters;

/**
 * Chooses between characters and a picture. Opening blanks the glass, so whatever is to be refused
 * is refused here.
 */
final class TextPlanner {
  /** By these a font is judged before any text is known. */
  private static final String TYPICAL = "M0";

  private final Target target;
  private final @Nullable BitmapFont font;
  private final DrawingOptions drawing;
  private final @Nullable Integer row;
  private final Printer printer;
  private boolean draws;

  TextPlanner(
      Target target,
      @Nullable BitmapFont font,
      DrawingOptions drawing,
      @Nullable Integer row,
      Printer printer) {
    this.target = target;
    this.font = font;
    this.drawing = drawing;
    this.row = row;
    this.printer = printer;
  }

  /** Tells whether what was planned is a picture. */
  boolean draws() {
    return draws;
  }

  /** Lays rows out as they are, or refuses them. */
  TextScreen exactly(List<String> typed) {
    if (font != null && drawing.isAsked()) {
      return drawn(font).exactly(typed);
    }
    if (font == null && target.simulated()) {
      return new TextScreen(null, CharacterLayout.update(typed, row));
    }
    List<String> rows = font == null ? typed : typed.stream().map(Characters::compose).toList();
    try (TextDisplay rehearsal = target.rehearsal()) {
      CgramImage glyphs = null;
      if (font != null) {
        String text = String.join("", rows);
        try {
          glyphs = CgramImage.forText(target.module(), font, text, rehearsal::canShow).orElse(null);
        } catch (InputException e) {
          BitmapFont given = font;
          if (!text.codePoints()
              .allMatch(c -> rehearsal.canShow(c) || given.glyph(c).isPresent())) {
            throw e;
          }
          return drawnInstead(font, e).exactly(typed);
        }
      }
      if (glyphs != null) {
        rehearsal.flash(glyphs);
      } else if (font != null) {
        printer.ignored(
            "the ROM has every character of the text"
                + (target.module().controller().isGraphic() ? "; add --draw to use the font" : ""),
            "--font");
      }
      TextScreen screen = new TextScreen(glyphs, CharacterLayout.update(rows, row));
      screen.update().accept(rehearsal);
      if (glyphs != null) {
        glyphs.notices().forEach(printer::notice);
      }
      return screen;
    }
  }

  /** Returns a layout for lines yet to come, which uses the rehearsal for as long as they do. */
  TextLayout forPipe(TextDisplay rehearsal) {
    if (font != null && drawing.isAsked()) {
      return drawn(font).forPipe();
    }
    if (font != null) {
      CgramImage sample;
      try {
        sample = CgramImage.of(target.module(), sample(font), Store.CGRAM);
      } catch (InputException e) {
        return drawnInstead(font, e).forPipe();
      }
      if (row != null) {
        // Tall glyphs leave fewer rows.
        try (TextDisplay flashed = target.rehearsal()) {
          flashed.flash(sample);
          flashed.showRow(row, "");
        }
      }
    } else if (row != null) {
      rehearsal.showRow(row, "");
    }
    return new CharacterLayout(
        rehearsal, font == null ? null : new PipeGlyphs(rehearsal, font, printer::notice), row);
  }

  private static BitmapFont sample(BitmapFont font) {
    BitmapFont typical = font.selectPresent(TYPICAL);
    return typical.codePoints().findAny().isPresent()
        ? typical
        : font.select(
            font.codePoints()
                .filter(c -> font.glyph(c).orElseThrow().width() > 0)
                .mapToObj(Character::toString)
                .findFirst()
                .orElse(""));
  }

  private DrawnLayout drawnInstead(BitmapFont from, InputException refusal) {
    if (!target.module().controller().isGraphic()) {
      throw refusal;
    }
    printer.notice(
        "the glyphs of "
            + from
            + " do not fit the character RAM, so the text is drawn as a picture, as with --draw");
    return drawn(from);
  }

  private DrawnLayout drawn(BitmapFont from) {
    draws = true;
    return new DrawnLayout(target.connection(), from, drawing, row);
  }
}
