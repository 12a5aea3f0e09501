package org.lcdbus.hd44780;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lcdbus.display.internal.engine.ReadBack;
import org.lcdbus.display.internal.engine.TextGrid;

/** The text in DDRAM, whether it is reached by the rows of the glass or by the chips' cells. */
final class Text implements TextGrid.Screen {
  private final Layout layout;
  private final State state;
  private final Updater updater;
  private final Characters characters;
  private final TextGrid grid;

  Text(Layout layout, State state, Updater updater, Characters characters) {
    this.layout = layout;
    this.state = state;
    this.updater = updater;
    this.characters = characters;
    this.grid = new TextGrid(this, characters, layout.columns(), layout.rows());
    grid.blanked();
  }

  TextGrid grid() {
    return grid;
  }

  @Override
  public void write(int column, int row, int[] codes) {
    for (int i = 0; i < codes.length; i++) {
      state.put(layout.cell(column + i, row), codes[i]);
    }
  }

  /** Setting the address takes as long as writing one cell. */
  @Override
  public int cheapGap() {
    return 0;
  }

  @Override
  public void commit() {
    updater.updateCells();
  }

  /** Changes cells, on the glass or off it, at steps round a chip. It sends nothing. */
  void put(int first, int step, int[] codes) {
    for (int i = 0; i < codes.length; i++) {
      state.put(layout.step(first, i * step), codes[i]);
    }
    for (int row = 0; row < layout.rows(); row++) {
      for (int column = 0; column < layout.columns(); column++) {
        int cell = layout.cell(column, row);
        grid.wrote(
            column, row, state.foreign.get(cell) ? TextGrid.FOREIGN : state.cells[cell] & 0xFF);
      }
    }
  }

  /** Notes that every cell holds what an earlier program left. */
  void keepAll() {
    state.foreign.set(0, state.cells.length);
    grid.keepAll();
  }

  void clear() {
    state.clear();
    grid.blanked();
    updater.update(Chip::clear);
  }

  /** Blanks every cell that shows a glyph of CGRAM, on the glass or off it. */
  void eraseGlyphs() {
    for (int cell = 0; cell < state.cells.length; cell++) {
      if (Characters.isInCgram(state.cells[cell] & 0xFF)) {
        put(cell, 1, new int[] {' '});
      }
    }
  }

  /** Reads the rows of the glass out of DDRAM. */
  List<String> read() {
    byte[] cells = new byte[layout.cells()];
    updater.inspect(chip -> chip.read(cells));
    return IntStream.range(0, layout.rows())
        .mapToObj(
            row ->
                characters.text(
                    IntStream.range(0, layout.columns())
                        .map(column -> cells[layout.cell(column, row)] & 0xFF)))
        .toList();
  }

  /** Describes a difference between what was sent and all DDRAM. */
  Optional<String> ddramDifference() {
    return difference(this::ddramDifference);
  }

  /** Describes a difference between the glyphs that were sent and CGRAM. */
  Optional<String> cgramDifference() {
    return characters.glyphs().isEmpty() ? Optional.empty() : difference(this::cgramDifference);
  }

  private Optional<String> difference(Function<Chip, Optional<String>> compare) {
    List<String> found = new ArrayList<>();
    updater.inspect(
        chip ->
            compare
                .apply(chip)
                .ifPresent(text -> found.add((chip.holds(0) ? "" : "on E2, ") + text)));
    return found.stream().findFirst();
  }

  private Optional<String> ddramDifference(Chip chip) {
    byte[] found = state.cells.clone();
    chip.read(found);
    state.foreign.stream().forEach(cell -> found[cell] = state.cells[cell]);
    int at = Math.max(Arrays.mismatch(state.cells, found), 0);
    return ReadBack.difference(layout.address(at) - at, state.cells, found).map("DDRAM "::concat);
  }

  private Optional<String> cgramDifference(Chip chip) {
    for (var glyph : characters.glyphs().entrySet()) {
      byte[] found = chip.readCgram(glyph.getKey(), glyph.getValue().length);

      Optional<String> difference = ReadBack.difference(glyph.getKey(), glyph.getValue(), found);
      if (difference.isPresent()) {
        return difference.map("CGRAM "::concat);
      }
    }
    return Optional.empty();
  }
}
