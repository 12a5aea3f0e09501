package org.lcdbus.ra8806a;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcdbus.bus.Connection;
import org.lcdbus.display.internal.engine.TextGrid;
import org.lcdbus.display.internal.engine.TextScreen;
import org.lcdbus.error.InputException;

/** The characters that the chip draws into a layer: a grid of cells, and styled text beside it. */
final class TextRenderer implements TextGrid.Screen, TextScreen {
  private static final int CELL_WIDTH = 8;
  private static final int CELL_HEIGHT = 16;

  /** A line of styled text, kept so that it can be drawn again. */
  private record Styled(Window window, Paragraph.Line line, TextStyle style) {}

  final TextGrid grid;
  private final List<Styled> styled = new ArrayList<>();
  private final Chip chip;
  private final RamMap map;
  private final Characters characters;
  private final int rowsInRam;
  private Plane plane;

  /** Whether something other than the grid has drawn on the layer since it was last blank. */
  private boolean drawnOver;

  /** Whether the user has yet to be told that Big5 is a guess. A simulator has the guessed ROM. */
  private boolean romNoticeDue;

  TextRenderer(Chip chip, Characters characters, Plane plane) {
    this.chip = chip;
    this.map = chip.map;
    this.plane = plane;
    this.rowsInRam = map.ramLines() / CELL_HEIGHT;
    this.characters = characters;
    Connection connection = chip.session.connection();
    this.romNoticeDue = !connection.isSimulated() && !connection.module().has("rom");
    this.grid =
        new TextGrid(
            this, characters, map.width() / CELL_WIDTH, rowsInRam * (map.isTall() ? 2 : 1));
  }

  @Override
  public void show(List<String> rows) {
    rows.forEach(text -> requireWholeAtTheJoin(0, text));
    grid.show(rows);
    styled.clear();
    if (drawnOver) {
      blankMargins();
      drawnOver = false;
    }
  }

  @Override
  public void print(int column, int row, String text, boolean toEnd) {
    requireWholeAtTheJoin(column, text);
    grid.print(column, row, text, toEnd);
  }

  void write(Window window, String text, TextStyle style) {
    map.requireInOneRam(window);
    Paragraph paragraph = new Paragraph(window, style);
    text.lines().map(grid::encode).forEach(paragraph::add);
    for (Paragraph.Line line : paragraph.lines()) {
      forget(line.area());
      Styled one = new Styled(window, line, style);
      styled.add(one);
      draw(one);
    }
    commit();
  }

  /** Queues every character again, the older beneath the newer. */
  void redraw() {
    plane.keepingMarks(
        () -> {
          styled.forEach(this::draw);
          for (int row = 0; row < grid.rows(); row++) {
            write(0, row, drawnCodes(row));
          }
        });
  }

  /** Returns where {@link #redraw} draws on a layer. */
  List<Window> areasOn(Plane layer) {
    List<Window> areas = new ArrayList<>();
    if (layer.equals(plane)) {
      styled.forEach(one -> areas.add(one.line().area()));
      for (int row = 0; row < grid.rows(); row++) {
        int[] codes = drawnCodes(row);
        for (int column = 0; column < codes.length; column++) {
          if (codes[column] != TextGrid.FOREIGN) {
            areas.add(cells(column, row, 1));
          }
        }
      }
    }
    return areas;
  }

  /** Gives up styled text whose glyphs are about to be replaced. */
  void forgetStyledGlyphs() {
    styled.removeIf(one -> one.line().codes().stream().anyMatch(Characters::isFlashed));
  }

  /** Returns a row of the grid, less the spaces that are only blank pixels. */
  private int[] drawnCodes(int row) {
    int[] codes = grid.row(row);
    for (int column = 0; column < codes.length; column++) {
      if (codes[column] == ' ' && !plane.isLettered(cells(column, row, 1))) {
        codes[column] = TextGrid.FOREIGN;
      }
    }
    return codes;
  }

  private void draw(Styled text) {
    plane.letter(text.line().area());
    select(text.window(), text.line().area(), text.style());
    chip.ddram.beginWrite();
    text.line().codes().forEach(code -> draw(code, text.style()));
  }

  /** Returns what puts the chip's cursor on a cell, in text mode, without allocating. */
  Runnable moveTo(int column, int row) {
    Window cell = cells(column, row, 1);
    Window all = map.partOf(plane.memory.ram(cell.x(), cell.y()));
    return () -> select(all, cell, TextStyle.PLAIN);
  }

  /** Notes that something else is about to be drawn over a window. */
  void forget(Window window) {
    drawnOver = true;
    for (int i = styled.size() - 1; i >= 0; i--) {
      if (window.contains(styled.get(i).line().area())) {
        styled.remove(i);
      }
    }
    int end = Math.min(window.firstByte() + window.bytesAcross(), grid.columns());
    for (int row = 0; row < grid.rows(); row++) {
      if (top(row) < window.bottom() && window.y() < top(row) + CELL_HEIGHT) {
        grid.forget(window.firstByte(), end, row);
      }
    }
  }

  /** Notes that the layer holds what an earlier program left. */
  void keepAll() {
    grid.keepAll();
    drawnOver = true;
  }

  /** Notes that the whole layer is blank. */
  void blanked() {
    grid.blanked();
    drawnOver = false;
  }

  /**
   * Goes over to another layer, and draws the grid's characters there.
   *
   * @param blank whether that layer is blank; if not, it is left as it is between the characters
   */
  void changeLayer(Plane next, boolean blank) {
    plane = next;
    styled.clear();
    drawnOver = !blank;
    for (int row = 0; row < grid.rows(); row++) {
      int[] codes = grid.row(row);
      for (int column = 0; column < codes.length; column++) {
        if (codes[column] == ' ' || codes[column] == TextGrid.FOREIGN) {
          grid.wrote(column, row, blank ? ' ' : TextGrid.FOREIGN);
        }
      }
    }
    grid.invalidate();
    grid.erase(code -> false);
  }

  /** Finds out when text wraps, from a space in the corner of a window. Blank the layer next. */
  void tryWrap() {
    chip.ddram.cursor.mayWrapLate = false;
    chip.ddram.cursor.mayWrapLate =
        !chip.session
            .checks()
            .passes(
                () -> {
                  select(cells(0, 0, 2), cells(1, 0, 1), TextStyle.PLAIN);
                  chip.ddram.beginWrite();
                  send(' ', TextStyle.PLAIN);
                  chip.ddram.cursor.afterCells(1);
                  commit();
                });
  }

  /** Has the chip draw a half-size code in the first cell, reads that, and puts the cell back. */
  byte[] sample(int chipCode) {
    int ram = plane.memory.ram(0, 0);
    byte[] under = readFirstCell(ram);
    checkFirstCell(ram, under); // a lost byte may have led the first read astray
    moveTo(0, 0).run();
    chip.ddram.beginWrite();
    send(chipCode, TextStyle.PLAIN);
    commit();
    byte[] drawn = readFirstCell(ram);
    chip.ddram.useCorner(ram, 1, CELL_HEIGHT);
    chip.ddram.beginWrite();
    chip.commands.data(under, 0, under.length);
    checkFirstCell(ram, under); // the cursor cannot tell, as it wraps round to where it began
    int code = grid.row(0)[0];
    if (code > ' ') {
      write(0, 0, new int[] {code}); // so that it does not depend on what was read
    }
    plane.memory.commit();
    return drawn;
  }

  private byte[] readFirstCell(int ram) {
    chip.ddram.useCorner(ram, 1, CELL_HEIGHT);
    return chip.ddram.readOn(CELL_HEIGHT);
  }

  private void checkFirstCell(int ram, byte[] expected) {
    if (chip.session.checks().isActive() && !Arrays.equals(readFirstCell(ram), expected)) {
      chip.session.checks().fail();
    }
  }

  /**
   * Checks the layer's bytes as far as can be without the ROM: a flashed glyph must have its own
   * dots, and equal characters must look alike.
   */
  Optional<String> difference(byte[] layer) {
    Map<Integer, byte[]> glyphs = new HashMap<>(Map.of((int) ' ', new byte[CELL_HEIGHT]));
    for (int row = 0; row < grid.rows(); row++) {
      int[] codes = grid.row(row);
      for (int column = 0; column < codes.length; column++) {
        if (codes[column] >= 0) {
          byte[] found =
              plane.memory.cut(layer, cells(column, row, Characters.width(codes[column])));
          boolean flashed = Characters.isFlashed(codes[column]);
          byte[] known =
              flashed ? characters.pixels(codes[column]) : glyphs.putIfAbsent(codes[column], found);
          if (known != null && !Arrays.equals(known, found)) {
            return Optional.of(
                String.format(
                    "the character at column %d, row %d differs from %s",
                    column, row, flashed ? "its flashed glyph" : likeness(codes[column])));
          }
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public void write(int column, int row, int[] codes) {
    int run = 0;
    for (int i = 0; i < codes.length; i++) {
      if (run > 0 && (codes[i] == TextGrid.FOREIGN || column + i == map.ramStride())) {
        chip.ddram.cursor.afterCells(run);
        run = 0;
      }
      if (codes[i] != TextGrid.FOREIGN && codes[i] != TextGrid.COVERED) {
        int end = column + i + Characters.width(codes[i]);
        if (run > 0 && end % map.ramStride() == 0 && chip.ddram.cursor.mayWrapLate) {
          // The cursor will tell nothing after this character, so the run is checked before it.
          chip.ddram.cursor.afterCells(run);
          chip.ddram.cursor.finishCheck();
          run = 0;
        }
        if (run == 0) {
          moveTo(column + i, row).run();
          chip.ddram.cursor.checkLine();
          chip.ddram.beginWrite();
        }
        run += Characters.width(codes[i]);
        plane.letter(cells(column + i, row, Characters.width(codes[i])));
        draw(codes[i], TextStyle.PLAIN);
      }
    }
    if (run > 0) {
      chip.ddram.cursor.afterCells(run);
    }
  }

  @Override
  public int cheapGap() {
    return 0; // drawing a character takes longer than moving the cursor
  }

  @Override
  public void commit() {
    chip.ddram.commit();
  }

  private void select(Window window, Window start, TextStyle style) {
    chip.ddram.useText(plane.memory.ram(start.x(), start.y()), window, style);
    chip.ddram.moveTo(start.firstByte(), start.y());
  }

  private static String likeness(int code) {
    return code == ' ' ? "a space" : "an equal one before it";
  }

  private void draw(int code, TextStyle style) {
    if (!Characters.isFlashed(code)) {
      if (romNoticeDue && Characters.isTwoBytes(code)) {
        romNoticeDue = false;
        chip.session.notice(
            chip.session.connection()
                + " is taken to have the Big5 ROM (RA8806A-T), but many have GB (RA8806A-S). If"
                + " Chinese is wrong, put 'rom = gb' in a module file; 'rom = big5' ends this notice");
      }
      send(code, style);
      return;
    }
    // Alignment would part a glyph at a full-size code that follows a half-size one.
    for (int part : style.isAligned() ? characters.halves(code) : characters.parts(code)) {
      send(part, style);
    }
  }

  /** Waits out the drawing by the clock, which costs no read and works on any cable. */
  private void send(int code, TextStyle style) {
    int before = chip.registers.get(Register.FNCR);
    int fncr = before;
    if (Characters.isTwoBytes(code)) {
      fncr = Field.ASC.into(fncr, 0);
    } else if (code > '~') { // ASCII is the same in every block, and with or without ASC
      fncr = Field.ASC.into(Field.ASC_SEL.into(fncr, code >> 8), 1);
    }
    int linear = chip.ddram.linearCgram && Characters.isInCgram(code) ? 1 : 0;
    if (fncr != before || linear != chip.registers.get(Field.LINEAR)) {
      chip.registers.set(Field.LINEAR, linear);
      chip.registers.set(Register.FNCR, fncr);
      chip.ddram.beginWrite();
    }
    long drawing = chip.timing.character(Characters.width(code), style.enlargement());
    chip.ddram.beginCharacter(Characters.isTwoBytes(code) ? 2 : 1, drawing);
    if (Characters.isTwoBytes(code)) {
      chip.commands.data(code >> 8);
    }
    chip.commands.data(code & 0xFF);
    chip.commands.delay(drawing);
  }

  /** Blanks what lies beyond the last whole cell, to the right and at the foot of each DDRAM. */
  private void blankMargins() {
    int right = grid.columns() * CELL_WIDTH;
    if (right < map.width()) {
      plane.fill(new Window(right, 0, map.width() - right, map.height()), 0);
    }
    int spare = map.ramLines() % CELL_HEIGHT;
    for (int end = map.ramLines(); spare > 0 && end <= map.height(); end += map.ramLines()) {
      plane.fill(new Window(0, end - spare, map.width(), spare), 0);
    }
  }

  private void requireWholeAtTheJoin(int column, String text) {
    if (!map.isWide()) {
      return;
    }
    int at = column;
    for (int code : grid.encode(text)) {
      if (at < map.ramStride() && at + Characters.width(code) > map.ramStride()) {
        throw new InputException(
            String.format(
                "'%s' has a full-size character across columns %d and %d, where the RA8806A's two"
                    + " RAMs meet; move it%s",
                text,
                map.ramStride() - 1,
                map.ramStride(),
                Characters.width(code) == 2 ? " by one" : ""));
      }
      at += Characters.width(code);
    }
  }

  private Window cells(int column, int row, int count) {
    return new Window(column * CELL_WIDTH, top(row), count * CELL_WIDTH, CELL_HEIGHT);
  }

  private int top(int row) {
    return row / rowsInRam * map.ramLines() + row % rowsInRam * CELL_HEIGHT;
  }
}
