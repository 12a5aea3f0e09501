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

  /** Tells whether a pixel is dark, given whether it is one of the outermost. */
  interface Dots {
    boolean isDark(int x, int y, boolean edge);
  }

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
    return this == CARD ? Card.picture(width, height) : draw(this::isDark, width, height);
  }

  /**
   * Shows the pattern in place of any picture and text. A character module shows it in every cell,
   * through one of the first two glyphs of its CGRAM.
   */
  public void showOn(Display display) {
    if (display instanceof GraphicDisplay graphic) {
      try {
        graphic.text().show(List.of());
      } catch (InputException noTextLayer) {
        // Grey and flipping take the layer, so there is no text to remove.
      }
    }
    if (this == CARD) {
      showCard(display);
    } else {
      fill(display, this::isDark);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Fills the glass of a graphic module, or each cell of a character module. */
  static void fill(Display display, Dots dots) {
    if (display instanceof GraphicDisplay graphic) {
      graphic.show(draw(dots, graphic.width(), graphic.height()));
      return;
    }
    byte[] packed = draw(dots, 5, 8).toBytes();
    int[] rows = new int[packed.length];
    Arrays.setAll(rows, y -> (packed[y] & 0xFF) >> 3);
    TextDisplay text = display.text();
    char glyph = EngineFamily.of(text.module()).defineGlyph(text, 0, rows);
    text.show(Collections.nCopies(text.rows(), String.valueOf(glyph).repeat(text.columns())));
  }

  /** The wedge has a glyph of its own, or it would flash up in every cell of an earlier pattern. */
  static void showCard(Display display) {
    if (display instanceof GraphicDisplay graphic) {
      graphic.show(Card.picture(graphic.width(), graphic.height()));
      return;
    }
    TextDisplay text = display.text();
    char wedge = EngineFamily.of(text.module()).defineGlyph(text, 1, Card.wedge());
    text.show(Card.text(text.columns(), text.rows(), wedge));
  }

  boolean isDark(int x, int y, boolean edge) {
    return switch (this) {
      case BLACK -> true;
      case WHITE, CARD -> false;
      case CHEQUER -> (x + y) % 2 == 0;
      case STRIPES -> x % 2 == 0;
      case BORDER -> edge;
      case GRID -> edge || x % GRID_PITCH == 0 || y % GRID_PITCH == 0;
    };
  }

  private static Frame draw(Dots dots, int width, int height) {
    Frame frame = new Frame(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        boolean edge = x == 0 || y == 0 || x == width - 1 || y == height - 1;
        frame.set(x, y, dots.isDark(x, y, edge));
      }
    }
    return frame;
  }
}
