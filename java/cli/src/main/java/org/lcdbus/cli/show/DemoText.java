package org.lcdbus.cli.show;

import java.util.ArrayList;
import java.util.List;

/** The demo for a module that shows only characters: a marquee above a filling bar. */
final class DemoText {
  static final int SCREENS = 48;

  private static final String MARQUEE = "lcdbus sends only the cells that change * ";

  private DemoText() {}

  /** Returns one screen, counting from 1. The last has the marquee back at its start. */
  static List<String> screen(int number, int columns, int rows) {
    int start = Math.floorMod(number - SCREENS, MARQUEE.length());
    List<String> screen = new ArrayList<>();
    screen.add(MARQUEE.repeat(2 + columns / MARQUEE.length()).substring(start, start + columns));
    screen.add("#".repeat(columns * number / SCREENS));
    screen.add(number + " of " + SCREENS);
    screen.add(columns + "x" + rows);
    return screen.stream()
        .limit(rows)
        .map(row -> row.substring(0, Math.min(row.length(), columns)))
        .toList();
  }
}
