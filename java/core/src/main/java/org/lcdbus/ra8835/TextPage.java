package org.lcdbus.ra8835;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lcdbus.display.internal.engine.Blanks;
import org.lcdbus.display.internal.engine.ReadBack;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.engine.TextGrid;
import org.lcdbus.error.InputException;

/** A page of text. Cells that the edge cuts, and the second byte of a wide cell, are blank. */
final class TextPage implements Page {
  private final Memory memory;
  private final Glyphs glyphs;
  private final View view;
  private final Geometry geometry;
  private final int number;
  private final int address;
  private final TextGrid grid;

  /** The code in this page's blank cells. */
  private int blank = Rom.SPACE;

  private final class Cells implements TextGrid.Screen {
    @Override
    public void expect(int[][] cells) {
      prepareFor(cells);
    }

    @Override
    public void write(int column, int row, int[] codes) {
      byte[] bytes = bytes(spaced(codes, geometry.bytesPerCell()));
      memory.write(address + geometry.offset(column, row), bytes, 0, bytes.length);
    }

    @Override
    public int cheapGap() {
      return Memory.BYTES_TO_SKIP / geometry.bytesPerCell();
    }

    @Override
    public void commit() {
      memory.commit();
    }
  }

  TextPage(Session session, Memory memory, Glyphs glyphs, View view, int number) {
    this.memory = memory;
    this.glyphs = glyphs;
    this.view = view;
    this.geometry = view.geometry;
    this.number = number;
    this.address = view.map.address(1, number);
    this.grid = new TextGrid(new Cells(), glyphs.characters, geometry.columns(), geometry.rows());
    if (session.connection().keep()) {
      grid.keepAll();
    } else {
      grid.blanked();
    }
  }

  TextGrid grid() {
    return grid;
  }

  /** Writes from the cursor on, with the chip doing the stepping (section 6-3-4). */
  void type(String text) {
    int[] codes = grid.encode(text);
    if (codes.length == 0) {
      return;
    }
    Cursor.Direction direction = view.cursorDirection;
    Cursor.Position start = view.cursorPosition;
    Cursor.Position last = direction.step(start, codes.length - 1);
    if (!holds(start) || !holds(last)) {
      throw new InputException(
          String.format(
              "'%s' from column %d, row %d runs off the %dx%d cells; shorten it",
              text, start.column(), start.row(), grid.columns(), grid.rows()));
    }
    int[][] cells = cells();
    for (int i = 0; i < codes.length; i++) {
      Cursor.Position cell = direction.step(start, i);
      cells[cell.row()][cell.column()] = codes[i];
    }
    prepareFor(cells);
    byte[] bytes = bytes(spaced(codes, direction.down() == 0 ? geometry.bytesPerCell() : 1));
    memory.write(view.cursorAddress(), bytes, direction);
    Cursor.Position next = direction.step(last, 1);
    view.cursorPosition = holds(next) ? next : last;
    assume(cells);
  }

  /** Sets the chip up for this page's glyphs, as it comes onto the glass. */
  void present() {
    prepareFor(cells());
  }

  /** Blanks the flashed characters, for the next {@link #rewrite}. */
  void dropGlyphs() {
    int[][] cells = cells();
    for (int[] row : cells) {
      Arrays.setAll(row, i -> glyphs.characters.isFlashed(row[i]) ? Rom.SPACE : row[i]);
    }
    assume(cells);
    blank = Rom.SPACE;
  }

  /** Takes over the rows that fit from a page as wide, for the next {@link #rewrite}. */
  void inherit(TextPage old) {
    int[][] cells = old.cells();
    for (int[] row : cells) {
      Arrays.setAll(row, i -> row[i] == TextGrid.FOREIGN ? Rom.SPACE : row[i]);
    }
    assume(cells);
  }

  @Override
  public void clear() {
    grid.show(List.of());
  }

  @Override
  public void rewrite() {
    int[] codes = laidOut(cells());
    if (isShown()) {
      blank = glyphs.serve(codes);
    }
    write(codes);
    memory.commit();
  }

  @Override
  public Optional<String> difference() {
    int[] codes = laidOut(cells());
    byte[] found = new byte[codes.length];
    memory.read(address, found);
    byte[] expected = found.clone();
    byte[] own = bytes(codes);
    TextGrid.forOwnRuns(
        codes,
        0,
        codes.length,
        (from, to) -> System.arraycopy(own, from, expected, from, to - from));
    return ReadBack.difference(address, expected, found);
  }

  @Override
  public void own() {
    grid.blanked();
  }

  private void write(int[] codes) {
    byte[] bytes = bytes(codes);
    TextGrid.forOwnRuns(
        codes, 0, codes.length, (from, to) -> memory.write(address + from, bytes, from, to - from));
  }

  private boolean holds(Cursor.Position cell) {
    return cell.column() >= 0
        && cell.column() < grid.columns()
        && cell.row() >= 0
        && cell.row() < grid.rows();
  }

  private boolean isShown() {
    return view.shownPage[0] == number;
  }

  /** Refuses cells that the chip could not draw, or else gets it ready for them. */
  private void prepareFor(int[][] cells) {
    if (glyphs.image().isEmpty()) {
      return;
    }
    int[] codes = laidOut(cells);
    glyphs.check(codes);
    if (isShown()) {
      int before = blank;
      blank = glyphs.serve(codes);
      if (blank != before) {
        write(codes);
      }
      memory.relight();
    }
  }

  private int[][] cells() {
    int[][] cells = new int[grid.rows()][];
    Arrays.setAll(cells, grid::row);
    return cells;
  }

  private void assume(int[][] cells) {
    for (int row = 0; row < Math.min(cells.length, grid.rows()); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        grid.wrote(column, row, cells[row][column]);
      }
    }
  }

  /** Returns the code for each byte of the page. */
  private int[] laidOut(int[][] cells) {
    int[] page = blanks(geometry.pitch() * geometry.rowsInRam(1));
    for (int row = 0; row < cells.length; row++) {
      int[] codes = spaced(cells[row], geometry.bytesPerCell());
      System.arraycopy(codes, 0, page, geometry.offset(0, row), codes.length);
    }
    return page;
  }

  private byte[] bytes(int[] codes) {
    byte[] bytes = new byte[codes.length];
    for (int i = 0; i < codes.length; i++) {
      bytes[i] = (byte) (codes[i] == Blanks.CELL ? blank : codes[i]);
    }
    return bytes;
  }

  /** Lays codes {@code step} apart, with blanks between them and none after the last. */
  private static int[] spaced(int[] codes, int step) {
    int[] spaced = blanks(Math.max((codes.length - 1) * step + 1, 0));
    for (int i = 0; i < codes.length; i++) {
      spaced[i * step] = codes[i];
    }
    return spaced;
  }

  private static int[] blanks(int count) {
    int[] codes = new int[count];
    Arrays.fill(codes, Blanks.CELL);
    return codes;
  }
}
