package org.lcdbus.display.internal.engine;

import java.util.List;

/** Rows of text. Each method refuses what does not fit before it sends anything. */
public interface TextScreen {
  /** Replaces the whole screen. */
  void show(List<String> rows);

  /** Replaces part of one row, and with {@code toEnd} blanks the rest of that row. */
  void print(int column, int row, String text, boolean toEnd);
}
