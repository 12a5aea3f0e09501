package org.lcdbus.image;

import java.util.Locale;

/** How the numbers of a C array hold a picture's dots. */
public enum ArrayOrder {
  /** Row after row, the leftmost dot in the high bit: Adafruit GFX, and "horizontal" in tools. */
  ROWS,
  /** Row after row, the leftmost dot in the low bit, as in XBM. */
  ROWS_LSB,
  /** Bands of eight rows, each in columns with the top dot in the low bit: "vertical". */
  PAGES,
  /** Bands of eight rows, each in columns with the top dot in the high bit. */
  PAGES_MSB,
  /** Column after column, the top dot in the low bit. */
  COLUMNS,
  /** Column after column, the top dot in the high bit. */
  COLUMNS_MSB;

  /** Returns how many numbers of so many bits a picture takes. */
  long length(int width, int height, int bits) {
    return this == ROWS || this == ROWS_LSB
        ? (width + bits - 1L) / bits * height
        : (height + bits - 1L) / bits * width;
  }

  /** Returns where a dot is: its number's index times {@code bits}, plus its bit. */
  int locate(int x, int y, int width, int height, int bits) {
    int fromLowBit =
        switch (this) {
          case ROWS, ROWS_LSB -> y * ((width + bits - 1) / bits * bits) + x;
          case PAGES, PAGES_MSB -> (y / bits * width + x) * bits + y % bits;
          case COLUMNS, COLUMNS_MSB -> x * ((height + bits - 1) / bits * bits) + y;
        };
    return this == ROWS_LSB || this == PAGES || this == COLUMNS
        ? fromLowBit
        : fromLowBit ^ (bits - 1);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
