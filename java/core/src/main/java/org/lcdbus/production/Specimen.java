package org.lcdbus.production;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Slot;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.frame.Frame;

/** The glyphs of a flash, laid out for an operator to see. */
final class Specimen {
  private static final int SQUARE = 8;
  private static final String SOLID = "█";

  private final TextDisplay display;
  private final List<StringBuilder> rows = new ArrayList<>();

  /** The columns that the widest row takes. */
  private int widest;

  /** Fills rows from the top with the first bank, as only one bank can be on the screen. */
  Specimen(TextDisplay display, CgramImage image) {
    this.display = display;
    int room = 0;
    for (Slot slot : image.slots()) {
      int columns = slot.dots().width() / image.cellWidth();
      if (slot.bank() > 0 || columns > display.columns() || !display.canShow(slot.codePoint())) {
        continue;
      }
      if (columns > room) {
        if (rows.size() == display.rows()) {
          break;
        }
        rows.add(new StringBuilder());
        room = display.columns();
      }
      rows.get(rows.size() - 1).appendCodePoint(slot.codePoint());
      room -= columns;
      widest = Math.max(widest, display.columns() - room);
    }
  }

  void show() {
    display.show(rows.stream().map(StringBuilder::toString).toList());
  }

  /** Also covers the rest of the glass, since a blank glass would hide a dead row or column. */
  void showOnPattern() {
    if (display instanceof GraphicDisplay graphic) {
      graphic.show(chequerAround(graphic.width(), graphic.height()));
    } else if (display.canShow(SOLID.codePointAt(0))) {
      for (int row = 0; row < display.rows(); row++) {
        if (row == rows.size()) {
          rows.add(new StringBuilder());
        }
        StringBuilder text = rows.get(row);
        text.append(SOLID.repeat(display.columns() - text.codePointCount(0, text.length())));
      }
    }
    show();
  }

  private Frame chequerAround(int width, int height) {
    int right = (widest + 1) * (width / display.columns());
    int bottom = rows.size() * (height / display.rows()) + SQUARE / 2;
    Frame frame = new Frame(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = y < bottom ? right : 0; x < width; x++) {
        frame.set(x, y, (x / SQUARE + y / SQUARE) % 2 == 0);
      }
    }
    return frame;
  }
}
