package org.lcdbus.ra8806a;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Slot;
import org.lcdbus.display.internal.engine.CharacterSet;
import org.lcdbus.display.internal.engine.WithGlyphs;

/**
 * The ROM's characters and the flashed ones. A flashed glyph may take several of the chip's codes,
 * so it has one of its own above theirs: its width in cells, and then its first cell in the store.
 */
final class Characters implements CharacterSet {
  // Table 6-28. The ROM's full-size codes follow these.
  private static final int USER_HALF_SIZE = 0x8000;
  private static final int USER_FULL_SIZE = 0x9000;

  /** In a code of the CGRAM, this stands in place of a row of the hidden layer. */
  static final int CGRAM_ROW = 0xF;

  private static final int WIDTH_SHIFT = 16;

  private final WithGlyphs all;
  private final Map<Integer, Slot> slots = new HashMap<>();

  Characters(Rom rom) {
    this.all = new WithGlyphs(rom);
  }

  static boolean isFlashed(int code) {
    return code >> WIDTH_SHIFT > 0;
  }

  static boolean isTwoBytes(int chipCode) {
    return chipCode >= USER_HALF_SIZE;
  }

  static boolean isInCgram(int chipCode) {
    int high = chipCode & ~(CGRAM_ROW << 8 | 0xFF);
    return (high == USER_HALF_SIZE || high == USER_FULL_SIZE) && (chipCode >> 8 & 0xF) == CGRAM_ROW;
  }

  /** Returns the cells that a character, or one of the chip's codes, covers. */
  static int width(int code) {
    return isFlashed(code) ? code >> WIDTH_SHIFT : code >= USER_FULL_SIZE ? 2 : 1;
  }

  /** Returns the chip's code for a half-size glyph (tables 6-29 and 6-32). */
  static int halfSize(int row, int column) {
    return USER_HALF_SIZE | row << 8 | column;
  }

  void adopt(CgramImage image) {
    slots.clear();
    image.slots().forEach(slot -> slots.put(codeOf(slot), slot));
    all.adopt(image, Characters::codeOf);
  }

  void forget() {
    slots.clear();
    all.forget();
  }

  /** Returns the chip's codes for a flashed glyph, from the left. */
  List<Integer> parts(int code) {
    return slot(code).codes();
  }

  /** As {@link #parts}, with half-size codes alone. */
  List<Integer> halves(int code) {
    return parts(code).stream().flatMap(Characters::split).toList();
  }

  /** Returns a flashed glyph's pixels, line after line. */
  byte[] pixels(int code) {
    return slot(code).dots().toBytes();
  }

  @Override
  public int code(int codePoint) {
    return all.code(codePoint);
  }

  @Override
  public int cells(int code) {
    return width(code);
  }

  @Override
  public String name() {
    return all.name();
  }

  private Slot slot(int code) {
    return Objects.requireNonNull(slots.get(code));
  }

  private static int codeOf(Slot slot) {
    return slot.codes().stream().mapToInt(Characters::width).sum() << WIDTH_SHIFT | slot.index();
  }

  private static Stream<Integer> split(int chipCode) {
    int left = halfSize(chipCode >> 8 & 0xF, 2 * (chipCode & 0xFF));
    return width(chipCode) == 1 ? Stream.of(chipCode) : Stream.of(left, left + 1);
  }
}
