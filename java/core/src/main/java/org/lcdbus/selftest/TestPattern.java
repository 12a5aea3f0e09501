package org.lcdbus.selftest;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.lcdbus.display.Display;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.EngineFamily;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;

/** Pictures for a camera or an eye to judge the glass by. Later releases may add constants. */
public enum TestPattern {
  /** Every pixel dark. */
  BLACK,
  /** Every pixel light. */
  WHITE,
  /** Single pixels dark and light in turn, with the top left one dark. */
  CHEQUER,
  /** Columns dark and light in turn, with the first one dark. */
  STRIPES,
  /** The outermost pixels. */
  BORDER,
  /** The border, and every eighth row and column. */
  GRID,
  /** The self-test's card, on which each defect points to a setting. */
  CARD;

  private static final int GRID_PITCH = 8;

  /** Finds a pattern by name, in any letter case. It also takes checker and testcard. */
  public static TestPattern parse(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    String usual =
        plain.replaceFirst("^che(ck|qu)er(s|board)?$", "chequer").replace("testcard", "card");
    return Arrays.stream(values())
        .filter(pattern -> pattern.toString().equals(usual))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown pattern '" + name + "'; use one of " + Arrays.toString(values())));
  }

  /** Returns the pattern at a size. */
  public Frame frame(int width, int height) {
    if (this == CARD) {
      return Card.picture(width, height);
    }
    Frame frame = new Frame(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        boolean edge = x == 0 || y == 0 || x == width - 1 || y == height - 1;
        frame.set(x, y, isDark(x, y, edge));
      }
    }
    return frame;
  }

  /**
   * Shows the pattern in place of any picture and text. A character module shows it in every cell,
   * through the first glyph of its CGRAM.
   */
  public void showOn(Display display) {
    if (display instanceof GraphicDisplay graphic) {
      try {
        graphic.text().show(List.of());
      } catch (InputException noTextLayer) {
        // Grey and flipping take the layer, so there is no text to remove.
      }
      graphic.show(frame(graphic.width(), graphic.height()));
      return;
    }
    TextDisplay text = display.text();
    char glyph =
        EngineFamily.of(text.module())
            .defineGlyph(text, 0, this == CARD ? Card.wedge() : glyphRows());
    text.show(
        this == CARD
            ? Card.text(text.columns(), text.rows(), glyph)
            : Collections.nCopies(text.rows(), String.valueOf(glyph).repeat(text.columns())));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private int[] glyphRows() {
    byte[] rows = frame(5, 8).toBytes();
    int[] dots = new int[rows.length];
    Arrays.setAll(dots, y -> (rows[y] & 0xFF) >> 3);
    return dots;
  }

  private boolean isDark(int x, int y, boolean edge) {
    return switch (this) {
      case BLACK -> true;
      case WHITE, CARD -> false;
      case CHEQUER -> (x + y) % 2 == 0;
      case STRIPES -> x % 2 == 0;
      case BORDER -> edge;
      case GRID -> edge || x % GRID_PITCH == 0 || y % GRID_PITCH == 0;
    };
  }
}
