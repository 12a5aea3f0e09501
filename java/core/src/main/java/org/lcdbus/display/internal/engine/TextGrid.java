package org.lcdbus.display.internal.engine;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.CodePoints;

/**
 * The cells of a text screen: checks text, turns it into codes, and sends the cells that changed.
 */
public final class TextGrid implements TextScreen {
  /** In a cell that the character to its left covers too. */
  public static final int COVERED = -2;

  /** In a cell that something other than the grid has drawn, such as an earlier program. */
  public static final int FOREIGN = -3;

  /** The text screen in the controller. */
  public interface Screen {
    /** Sees all the cells that an update will leave, before any is written, and may refuse them. */
    default void expect(int[][] cells) {}

    /** Queues cells of one row. They begin and end with a whole character. */
    void write(int column, int row, int[] codes);

    /** Returns how many unchanged cells cost no more to rewrite than to skip. */
    int cheapGap();

    /** Returns once all that was queued is known to be in the controller. */
    void commit();
  }

  private final Screen screen;
  private final CharacterSet characters;
  private final int columns;
  private int[][] cells;
  private boolean known;

  /** Starts with what the screen holds unknown. */
  public TextGrid(Screen screen, CharacterSet characters, int columns, int rows) {
    this.screen = screen;
    this.characters = characters;
    this.columns = columns;
    this.cells = blank(rows);
  }

  /** Returns the width in cells. */
  public int columns() {
    return columns;
  }

  /** Returns the height in cells. */
  public int rows() {
    return cells.length;
  }

  /** Returns the codes that a row was last known to hold. */
  public int[] row(int row) {
    return cells[row].clone();
  }

  /** Tells whether there is a glyph for a character. */
  public boolean canShow(int codePoint) {
    return characters.code(codePoint) != CharacterSet.MISSING;
  }

  @Override
  public void show(List<String> lines) {
    if (lines.size() > rows()) {
      throw new InputException(lines.size() + " rows of text do not fit the module's " + rows());
    }
    requireGlyphs(String.join("", lines));
    int[][] next = blank(rows());
    for (int row = 0; row < lines.size(); row++) {
      place(next[row], 0, lines.get(row));
    }
    update(next);
  }

  @Override
  public void print(int column, int row, String text, boolean toEnd) {
    requireCell(column, row);
    requireGlyphs(text);
    int[][] next = cells.clone();
    next[row] = row(row);
    if (toEnd) {
      place(next[row], column, " ".repeat(columns - column));
    }
    place(next[row], column, text);
    update(next);
  }

  /** Refuses a place that is off the screen. */
  public void requireCell(int column, int row) {
    if (column < 0 || column >= columns || row < 0 || row >= rows()) {
      throw new InputException(
          String.format(
              "column %d, row %d is outside the %dx%d cells, which count from 0",
              column, row, columns, rows()));
    }
  }

  /** Returns the codes for text that the engine is to write by other means, or refuses it. */
  public int[] encode(String text) {
    requireGlyphs(text);
    return Arrays.stream(codePoints(text)).map(characters::code).toArray();
  }

  /** Notes that the engine has written a character of one cell by other means. */
  public void wrote(int column, int row, int code) {
    cells[row][column] = code;
  }

  /** Notes that cells from one column up to another have been drawn over, so any text differs. */
  public void forget(int from, int to, int row) {
    int start = from;
    int end = to;
    while (start < end && cells[row][start] == COVERED) {
      start--;
    }
    while (end < columns && cells[row][end] == COVERED) {
      end++;
    }
    Arrays.fill(cells[row], start, end, FOREIGN);
  }

  /** Blanks the characters with some codes, and sends the change. */
  public void erase(IntPredicate codes) {
    int[][] next = new int[rows()][];
    for (int row = 0; row < next.length; row++) {
      next[row] = row(row);
      boolean erasing = false;
      for (int column = 0; column < columns; column++) {
        int code = cells[row][column];
        erasing = code == COVERED ? erasing : code >= 0 && codes.test(code);
        next[row][column] = erasing ? characters.code(' ') : code;
      }
    }
    update(next);
  }

  /** Notes that the engine has blanked the screen by other means. */
  public void blanked() {
    cells = blank(rows());
    known = true;
  }

  /** Notes that every cell holds what an earlier program left, which stays until it is replaced. */
  public void keepAll() {
    blanked();
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, FOREIGN));
  }

  /** Gives the start and the end of each run of cells that are not {@link #FOREIGN}. */
  public static void forOwnRuns(int[] codes, int from, int to, BiConsumer<Integer, Integer> run) {
    for (int start = from, end = from; start < to; start = ++end) {
      while (end < to && codes[end] != FOREIGN) {
        end++;
      }
      if (end > start) {
        run.accept(start, end);
      }
    }
  }

  /** Makes the next update whole, because something else has changed the screen. */
  public void invalidate() {
    known = false;
  }

  private int[][] blank(int rows) {
    int[][] blank = new int[rows][columns];
    for (int[] row : blank) {
      Arrays.fill(row, characters.code(' '));
    }
    return blank;
  }

  /** A letter and its accent may come as two code points where the ROM has one. */
  private int[] codePoints(String text) {
    boolean asTyped = text.codePoints().allMatch(this::canShow);
    return (asTyped ? text : Normalizer.normalize(text, Normalizer.Form.NFC))
        .codePoints()
        .toArray();
  }

  private void requireGlyphs(String text) {
    int[] missing = Arrays.stream(codePoints(text)).filter(c -> !canShow(c)).distinct().toArray();
    if (missing.length > 0) {
      throw new InputException(
          characters.name()
              + " has no "
              + CodePoints.describe(missing)
              + "; use other characters, or flash a font");
    }
  }

  private void place(int[] row, int column, String text) {
    int[] codes = Arrays.stream(codePoints(text)).map(characters::code).toArray();
    int end = column + Arrays.stream(codes).map(characters::cells).sum();
    if (end > columns) {
      throw new InputException(
          String.format(
              "'%s' needs %d columns and the module has %d; shorten it", text, end, columns));
    }
    if (end == column) {
      return;
    }
    // What is left of a wide character that is partly overwritten becomes blank.
    int from = column;
    while (row[from] == COVERED) {
      from--;
    }
    while (end < columns && row[end] == COVERED) {
      end++;
    }
    Arrays.fill(row, from, end, characters.code(' '));
    int at = column;
    for (int code : codes) {
      Arrays.fill(row, at, at + characters.cells(code), COVERED);
      row[at] = code;
      at += characters.cells(code);
    }
  }

  private void update(int[][] next) {
    screen.expect(next);
    boolean diff = known;
    known = false;
    for (int row = 0; row < next.length; row++) {
      if (diff) {
        writeChanges(row, cells[row], next[row]);
      } else {
        write(row, next[row], 0, columns);
      }
    }
    screen.commit();
    cells = next;
    known = true;
  }

  private void write(int row, int[] codes, int from, int to) {
    forOwnRuns(
        codes,
        from,
        to,
        (start, end) -> screen.write(start, row, Arrays.copyOfRange(codes, start, end)));
  }

  private void writeChanges(int row, int[] old, int[] next) {
    int column = 0;
    while (column < columns) {
      if (old[column] == next[column]) {
        column++;
        continue;
      }
      int start = column;
      int end = column + 1;
      for (column = end; column < columns && column - end <= screen.cheapGap(); column++) {
        end =
            old[column] != next[column] || (column == end && next[column] == COVERED)
                ? column + 1
                : end;
      }
      write(row, next, start, end);
      column = end;
    }
  }
}
