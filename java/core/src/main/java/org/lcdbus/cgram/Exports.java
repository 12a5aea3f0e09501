package org.lcdbus.cgram;

import java.util.Locale;
import java.util.Objects;
import org.lcdbus.cgram.internal.Shape;
import org.lcdbus.error.InputException;

/** A {@link CgramImage} as text for other programs. Both formats are ASCII, whatever the names. */
public final class Exports {
  private static final int BYTES_A_LINE = 16;

  private Exports() {}

  /** Returns the code map as CSV: a row for each code, with the Unicode name of its character. */
  public static String codeMap(CgramImage image) {
    StringBuilder csv = new StringBuilder("unicode,code,bank,cell,offset,name\n");
    for (Slot slot : image.slots()) {
      for (int code : slot.codes()) {
        csv.append(
            String.format(
                Locale.ROOT,
                "U+%04X,0x%02X,%d,%d,%d,%s\n",
                slot.codePoint(),
                code,
                slot.bank(),
                slot.index(),
                image.shape().offset(slot.index(), 0),
                name(slot)));
      }
    }
    return csv.toString();
  }

  /**
   * Returns a C header with the bytes and the code map. It can be read as a font again.
   *
   * @param symbol a C identifier, with which every name in the header begins
   */
  public static String cHeader(CgramImage image, String symbol) {
    if (!symbol.matches("[A-Za-z][A-Za-z0-9_]{0,47}")) {
      throw new InputException(
          "'"
              + symbol
              + "' is no name for a C array; give a letter and up to 47 letters, digits or _");
    }
    byte[] bytes = image.toBytes();
    Shape shape = image.shape();
    return String.format(
        Locale.ROOT,
        """
        /* lcdbus CGRAM image, format 1
         * Font: %3$s
         * SHA-256: %4$s
         * Module: %5$s (%6$s), store %7$s
         *
         * Row r of cell c is byte (c / ACROSS * CELL_BYTES + r) * ACROSS + c %% ACROSS,
         * and its leftmost dot is bit LEFT_BIT. A set bit is dark.
         */
        #ifndef %2$s_H
        #define %2$s_H

        #include <stdint.h>

        #define %2$s_CELL_WIDTH %8$d
        #define %2$s_CELL_HEIGHT %9$d
        #define %2$s_CELL_BYTES %10$d
        #define %2$s_ACROSS %11$d
        #define %2$s_LEFT_BIT %12$d

        static const uint8_t %1$s_cgram[%13$d] = {
        %14$s};

        /* A wide glyph has a row for each of its codes, from the left. */
        static const struct {
          uint32_t unicode;
          uint16_t code, bank, first_cell, cells;
        } %1$s_map[] = {
        %15$s};

        #endif
        """,
        symbol,
        symbol.toUpperCase(Locale.ROOT),
        plain(image.font().name()),
        image.font().sha256().orElse("none"),
        plain(image.module().name()),
        image.module().controller(),
        image.store(),
        shape.cellWidth(),
        shape.cellHeight(),
        shape.cellBytes(),
        shape.across(),
        shape.leftmostBit(),
        bytes.length,
        rows(bytes),
        map(image));
  }

  private static String rows(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < bytes.length; i++) {
      boolean last = (i + 1) % BYTES_A_LINE == 0 || i + 1 == bytes.length;
      text.append(i % BYTES_A_LINE == 0 ? "  " : " ")
          .append(String.format("0x%02X,", bytes[i]))
          .append(last ? "\n" : "");
    }
    return text.toString();
  }

  private static String map(CgramImage image) {
    StringBuilder text = new StringBuilder();
    for (Slot slot : image.slots()) {
      for (int code : slot.codes()) {
        text.append(
            String.format(
                Locale.ROOT,
                "  {0x%04X, 0x%02X, %d, %d, %d}, /* %s */\n",
                slot.codePoint(),
                code,
                slot.bank(),
                slot.index(),
                slot.dots().width() / image.cellWidth(),
                name(slot)));
      }
    }
    return text.toString();
  }

  private static String name(Slot slot) {
    return plain(Objects.requireNonNullElse(Character.getName(slot.codePoint()), "UNASSIGNED"));
  }

  /** Leaves nothing that could end a comment, join lines, form a trigraph or split a CSV field. */
  private static String plain(String text) {
    return text.replaceAll("[^A-Za-z0-9 ._+()-]", "_");
  }
}
