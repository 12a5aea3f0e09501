package org.lcdbus.ra8863;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.lcdbus.display.internal.engine.Blanks;
import org.lcdbus.display.internal.engine.Shadow;
import org.lcdbus.display.internal.engine.TextGrid;

/**
 * A byte for each cell of the text screen: its character, or its attribute. Zero is both a space
 * and normal display, and stays in any cell that the edge of the glass cuts short.
 */
final class Cells implements TextGrid.Screen {
  private final Plane plane;
  private final Shadow shadow;
  private final int stride;
  private final int[] codes;
  private ToIntFunction<int[]> blank = screen -> 0;

  Cells(Chip chip, int home) {
    RamMap map = chip.registers().map();
    this.plane = new Plane(chip, home, map.stride() * map.textRows());
    this.stride = map.stride();
    this.shadow = new Shadow(chip.session(), plane, stride, map.textRows() * map.banks());
    this.codes = new int[shadow.next().length];
    Arrays.fill(codes, shadow.isForeign() ? TextGrid.FOREIGN : 0);
  }

  @Override
  public void write(int column, int row, int[] cells) {
    System.arraycopy(cells, 0, codes, row * stride + column, cells.length);
    if (shadow.isForeign()) {
      writeOwn(row * stride + column, row * stride + column + cells.length);
    }
  }

  /**
   * The shadow starts with a whole update, so it is left out while any cell is another program's.
   */
  private void writeOwn(int from, int to) {
    for (int i = from; i < to; i++) {
      shadow.next()[i] = (byte) codes[i];
    }
    plane.span(shadow.next(), from, to - from);
  }

  /** The shadow joins the changes, across rows too. */
  @Override
  public int cheapGap() {
    return 0;
  }

  @Override
  public void commit() {
    if (shadow.isForeign() && Arrays.stream(codes).anyMatch(code -> code == TextGrid.FOREIGN)) {
      plane.commit();
      return;
    }
    int blankCode = blank.applyAsInt(codes);
    for (int i = 0; i < codes.length; i++) {
      shadow.next()[i] = (byte) (codes[i] == Blanks.CELL ? blankCode : codes[i]);
    }
    shadow.update();
  }

  /** Completes an update that failed half way. */
  void finishFailed() {
    if (shadow.wasCutShort()) {
      commit();
    }
  }

  void clear() {
    Arrays.fill(codes, 0);
    commit();
  }

  /** Takes every cell as blank, with a code that is chosen for each screen. It sends nothing. */
  void blankWith(int cell, ToIntFunction<int[]> code) {
    Arrays.fill(codes, cell);
    blank = code;
  }

  Optional<String> difference() {
    return shadow.isForeign() ? plane.difference(codes.length) : shadow.difference();
  }

  Shadow shadow() {
    return shadow;
  }
}
