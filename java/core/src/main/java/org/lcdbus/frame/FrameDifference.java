package org.lcdbus.frame;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.Locale;

/**
 * Where a picture differs from the one expected. It is a snapshot, made by {@link
 * Frame#difference}. Of two sizes, the part that both have is compared, from the top left.
 */
public final class FrameDifference {
  private static final int COLUMNS = 64;
  private static final int ROWS = 20;
  private static final int MARGIN = 2;

  private final int missing;
  private final int extra;
  private final Rectangle bounds;
  private final String description;

  FrameDifference(Frame expected, Frame actual) {
    Rectangle shared =
        new Rectangle(
            Math.min(expected.width(), actual.width()),
            Math.min(expected.height(), actual.height()));
    Rectangle box = new Rectangle(-1, -1);
    Point first = new Point();
    int light = 0;
    int dark = 0;
    for (int y = 0; y < shared.height; y++) {
      for (int x = 0; x < shared.width; x++) {
        if (expected.get(x, y) != actual.get(x, y)) {
          if (light + dark == 0) {
            first.move(x, y);
          }
          light += actual.get(x, y) ? 0 : 1;
          dark += actual.get(x, y) ? 1 : 0;
          box.add(x, y);
          box.add(x + 1, y + 1);
        }
      }
    }
    this.missing = light;
    this.extra = dark;
    this.bounds = box.isEmpty() ? new Rectangle() : box;
    this.description =
        sizes(expected, actual, shared)
            + (box.isEmpty()
                ? "no pixel differs"
                : count(light, dark, box) + excerpt(expected, actual, window(box, first, shared)));
  }

  /** Returns how many pixels are light that should be dark. */
  public int missing() {
    return missing;
  }

  /** Returns how many pixels are dark that should be light. */
  public int extra() {
    return extra;
  }

  /** Returns the box round the pixels that differ. It is empty if only the sizes do. */
  public Rectangle bounds() {
    return new Rectangle(bounds);
  }

  /** Gives the counts and the box, and draws up to 64x20 pixels round the first that differs. */
  @Override
  public String toString() {
    return description;
  }

  private static String sizes(Frame expected, Frame actual, Rectangle shared) {
    return expected.width() == actual.width() && expected.height() == actual.height()
        ? ""
        : String.format(
            Locale.ROOT,
            "the size is %dx%d and should be %dx%d; in the %dx%d that both have, ",
            actual.width(),
            actual.height(),
            expected.width(),
            expected.height(),
            shared.width,
            shared.height);
  }

  private static String count(int missing, int extra, Rectangle box) {
    return String.format(
        Locale.ROOT,
        "%d %s (%d missing, %d extra) in the %dx%d at x %d, y %d\n",
        missing + extra,
        missing + extra == 1 ? "pixel differs" : "pixels differ",
        missing,
        extra,
        box.width,
        box.height,
        box.x,
        box.y);
  }

  /** The corner of a large box may hold no difference, so the window follows the first one. */
  private static Rectangle window(Rectangle box, Point first, Rectangle shared) {
    Rectangle around = new Rectangle(box);
    around.grow(MARGIN, MARGIN);
    around = around.intersection(shared);
    int left = Math.min(first.x - COLUMNS / 2, around.x + around.width - COLUMNS);
    return around.intersection(new Rectangle(Math.max(left, around.x), around.y, COLUMNS, ROWS));
  }

  private static String excerpt(Frame expected, Frame actual, Rectangle window) {
    StringBuilder art = new StringBuilder("    y from x ");
    art.append(window.x).append(", with - for missing and + for extra\n");
    for (int y = window.y; y < window.y + window.height; y++) {
      art.append(String.format(Locale.ROOT, "%5d ", y));
      for (int x = window.x; x < window.x + window.width; x++) {
        art.append(".+-#".charAt((expected.get(x, y) ? 2 : 0) + (actual.get(x, y) ? 1 : 0)));
      }
      art.append('\n');
    }
    return art.toString();
  }
}
