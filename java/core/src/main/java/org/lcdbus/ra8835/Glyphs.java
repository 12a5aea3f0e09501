package org.lcdbus.ra8835;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Slot;
import org.lcdbus.cgram.Store;
import org.lcdbus.display.internal.engine.Blanks;
import org.lcdbus.display.internal.engine.ReadBack;
import org.lcdbus.display.internal.engine.WithGlyphs;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.CodePoints;

/**
 * The characters that text can use, and what the chip needs in order to draw a page of them. The
 * code of a glyph beside the ROM carries its bank, plus one, above the byte that is sent.
 */
final class Glyphs {
  private static final int BANK_SHIFT = 9; // clear of Blanks.CELL
  private static final int MOST_BANKS_NAMED = 4;

  private record Flashed(CgramImage image, Blanks blanks) {}

  final WithGlyphs characters;

  private final Memory memory;
  private final Registers registers;
  private @Nullable Flashed flashed;

  /** What the RAM holds: the image, but for a glyph that is lent to blank cells. */
  private byte[] held = new byte[0];

  Glyphs(Rom rom, Memory memory, Registers registers) {
    this.characters = new WithGlyphs(rom);
    this.memory = memory;
    this.registers = registers;
  }

  Optional<CgramImage> image() {
    return Optional.ofNullable(flashed).map(Flashed::image);
  }

  /** Takes an image that is in the RAM. */
  void adopt(CgramImage image) {
    held = image.toBytes();
    Blanks.Writer writer =
        (offset, rows) -> {
          System.arraycopy(rows, 0, held, offset, rows.length);
          registers.replaceRom(false); // or F000h may not be writable (6-2-1-2)
          memory.write(area().address(offset), rows, 0, rows.length);
        };
    flashed = new Flashed(image, new Blanks(image, writer));
    characters.adopt(image, image.store() == Store.WHOLE ? s -> s.codes().get(0) : Glyphs::code);
  }

  void forget() {
    flashed = null;
    characters.forget();
  }

  /** Refuses a page that the chip could not draw. */
  void check(int[] page) {
    if (flashed == null) {
      return;
    }
    CgramImage image = flashed.image();
    if (characters.replacesRom()) {
      new Blanks(image, (offset, rows) -> {}).codeFor(page);
    }
    int[] banks = banks(page);
    if (banks.length > 1) {
      throw new InputException(
          String.format(
              "a page of text shows one bank of %d glyphs at a time, and this one would need %s%s;"
                  + " flash characters that appear together next to each other",
              GlyphArea.BANK,
              Arrays.stream(banks)
                  .limit(MOST_BANKS_NAMED)
                  .mapToObj(bank -> describe(image, page, bank))
                  .collect(joining(" and ")),
              banks.length > MOST_BANKS_NAMED ? " and more" : ""));
    }
  }

  /**
   * Sets the chip up for the page on the glass, which may turn the display off, and returns the
   * code for blank cells. The ROM serves until there is text, so that the RAM stays the image.
   */
  int serve(int[] page) {
    if (flashed == null) {
      return Rom.SPACE;
    }
    if (!characters.replacesRom()) {
      Arrays.stream(banks(page)).forEach(registers::selectBank);
      return Rom.SPACE;
    }
    if (!registers.romReplaced && Arrays.stream(page).allMatch(code -> code == Blanks.CELL)) {
      return Rom.SPACE;
    }
    int blank = flashed.blanks().codeFor(page);
    registers.replaceRom(true);
    return blank;
  }

  /** Queues the glyphs again. The ROM must be in use. */
  void rewrite() {
    if (flashed != null) {
      area().write(memory, held);
    }
  }

  /** Describes how the RAM differs from the glyphs, if it does. */
  Optional<String> difference() {
    if (flashed == null) {
      return Optional.empty();
    }
    byte[] found = new byte[held.length];
    area().read(memory, found);
    int first = Math.max(Arrays.mismatch(held, found), 0);
    // Banks may lie apart, so the start is chosen to give the first wrong byte its true address.
    return ReadBack.difference(area().address(first) - first, held, found);
  }

  private GlyphArea area() {
    return registers.view.map.glyphs();
  }

  private static int code(Slot slot) {
    return (slot.bank() + 1) << BANK_SHIFT | slot.codes().get(0);
  }

  private static int[] banks(int[] page) {
    return Arrays.stream(page)
        .map(code -> (code >> BANK_SHIFT) - 1)
        .filter(bank -> bank >= 0)
        .distinct()
        .toArray();
  }

  private static String describe(CgramImage image, int[] page, int bank) {
    int[] used =
        image.slots().stream()
            .filter(slot -> slot.bank() == bank)
            .filter(slot -> Arrays.stream(page).anyMatch(code -> code == code(slot)))
            .mapToInt(Slot::codePoint)
            .toArray();
    return CodePoints.describe(used) + " from bank " + bank;
  }
}
