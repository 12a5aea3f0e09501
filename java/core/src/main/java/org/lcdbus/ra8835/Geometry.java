package org.lcdbus.ra8835;

import java.util.Objects;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/** A layout fitted to a panel: how pixels and cells fall on the bytes of a page (section 7-10). */
final class Geometry {
  private static final int LONGEST_LINE = 240; // 6-2-1-10

  private final Layout layout;
  private final Layout.Size panel;
  private final Layout.Size page;
  private final boolean dual;

  /** Refuses a layout that the panel cannot show. */
  Geometry(Layout layout, ModuleSpec module) {
    this.layout = layout;
    this.panel = new Layout.Size(module.width(), module.height());
    this.page = Objects.requireNonNullElse(layout.virtual(), panel);
    this.dual = module.isDualScan();
    if (page.width() < panel.width() || page.height() < panel.height()) {
      throw new InputException(
          "a virtual screen of " + page + " does not cover the panel's " + panel + "; enlarge it");
    }
    if (bytesPerLine() > LONGEST_LINE) {
      throw new InputException(
          String.format(
              "cells of %s make a line %d bytes long and the chip scans up to %d; use wider cells",
              layout.cell(), bytesPerLine(), LONGEST_LINE));
    }
    Layout.Split split = layout.split();
    if (dual && (split != null || layout.layers() == 3)) {
      throw new InputException(
          module + " has two panels and the lower needs block 3; use no split and no third layer");
    }
    if (split != null) {
      Require.within("the line of the split", split.line(), 1, panel.height() - 1);
      Require.wholeRows("the line of the split", split.line(), linesPerRow(split.layer()));
    }
  }

  Layout layout() {
    return layout;
  }

  Layout.Size panel() {
    return panel;
  }

  /** Returns the size of a layer in pixels: the virtual screen's, or else the panel's. */
  Layout.Size page() {
    return page;
  }

  boolean isDual() {
    return dual;
  }

  int columns() {
    return page.width() / layout.cell().width();
  }

  /** Counts the rows of text that can be brought whole onto the glass. */
  int rows() {
    int height = layout.cell().height();
    int visible = dual ? 2 * (panel.height() / 2 / height) : panel.height() / height;
    return visible + (page.height() - panel.height()) / height;
  }

  /** A cell wider than 8 pixels takes a second byte (section 6-2-1-7). */
  int bytesPerCell() {
    return roundUp(layout.cell().width(), 8);
  }

  /** Returns [C/R], with the extra byte that HDOT SCR needs if there is room to pan (6-3-7-1). */
  int bytesPerLine() {
    return bytesFor(panel.width()) + (page.width() > panel.width() ? 1 : 0);
  }

  /** Returns AP, the bytes from one row of a page to the next. */
  int pitch() {
    return Math.max(bytesFor(page.width()), bytesPerLine());
  }

  /** Returns how many lines of the glass one row of a layer's bytes fills. */
  int linesPerRow(int layer) {
    return layout.isText(layer) ? layout.cell().height() : 1;
  }

  /** Counts a page's rows of bytes, with one that the edge of the glass cuts. */
  int rowsInRam(int layer) {
    return roundUp(page.height(), linesPerRow(layer));
  }

  /** Returns where a cell begins in a page. */
  int offset(int column, int row) {
    return row * pitch() + column * bytesPerCell();
  }

  /** Returns which bit of a row, from its first byte's high bit on, holds a pixel. */
  int bit(int x) {
    int width = layout.cell().width();
    return x / width * bytesPerCell() * 8 + x % width;
  }

  private int bytesFor(int pixels) {
    return roundUp(pixels, layout.cell().width()) * bytesPerCell();
  }

  private static int roundUp(int count, int unit) {
    return (count + unit - 1) / unit;
  }
}
