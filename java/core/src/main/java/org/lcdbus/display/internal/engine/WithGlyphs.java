package org.lcdbus.display.internal.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Slot;
import org.lcdbus.cgram.Store;
import org.lcdbus.internal.settings.CodePoints;

/** A ROM's characters, and the flashed glyphs that come before them or replace them. */
public final class WithGlyphs implements CharacterSet {
  private final CharacterSet rom;
  private final Map<Integer, Integer> codes = new HashMap<>();
  private @Nullable CgramImage image;

  /** Starts with the ROM alone. */
  public WithGlyphs(CharacterSet rom) {
    this.rom = rom;
  }

  /** Takes an image's characters, each by the code that the engine has for its slot. */
  public void adopt(CgramImage flashed, ToIntFunction<Slot> code) {
    forget();
    image = flashed;
    if (replacesRom()) {
      codes.put((int) ' ', Blanks.CELL);
    }
    for (Slot slot : flashed.slots()) {
      // Blank cells stay the ROM's, so that no screen depends on a flashed space.
      if (slot.codePoint() != ' ') {
        codes.put(slot.codePoint(), code.applyAsInt(slot));
      }
    }
  }

  /** Goes back to the ROM alone. */
  public void forget() {
    codes.clear();
    image = null;
  }

  /** Tells whether a code is one of a flashed glyph. */
  public boolean isFlashed(int code) {
    return codes.containsValue(code);
  }

  /** Tells whether flashed glyphs have taken every code from the ROM. */
  public boolean replacesRom() {
    return image != null && image.store() == Store.WHOLE;
  }

  @Override
  public int code(int codePoint) {
    Integer code = codes.get(codePoint);
    if (code != null) {
      return code;
    }
    if (replacesRom()) {
      return MISSING;
    }
    OptionalInt raw = CodePoints.rawCode(codePoint);
    if (raw.isPresent()) {
      return rom.raw(raw.getAsInt());
    }
    return rom.code(
        image == null ? codePoint : image.lookAlikes().getOrDefault(codePoint, codePoint));
  }

  @Override
  public int cells(int code) {
    return rom.cells(code);
  }

  @Override
  public String name() {
    if (image == null) {
      return rom.name();
    }
    String flashed = "what was flashed of " + image.font();
    return replacesRom()
        ? flashed + ", which replaces the ROM,"
        : rom.name() + ", with " + flashed + ",";
  }
}
