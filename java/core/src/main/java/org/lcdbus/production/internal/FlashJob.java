package org.lcdbus.production.internal;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.Slot;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.error.LcdException;
import org.lcdbus.module.Controller;

/** Flashes one unit, and then shows the glyphs for the operator to see. */
public final class FlashJob {
  private static final int HALF_WIDTH = 8;

  private FlashJob() {}

  /** Opens the device, and closes it again. A module that does not answer throws. */
  public static Finding run(Connection connection, CgramImage image) {
    try (TextDisplay display = Lcd.text(connection)) {
      Finding finding = Finding.of(display.flash(image));
      try {
        if (finding.outcome() != Outcome.FAIL) {
          display.show(specimen(display, image));
        }
        return finding;
      } catch (InputException e) {
        // Text that was refused before it was sent says nothing of the unit.
        connection.notices().accept("the glyphs are not shown: " + e.getMessage());
        return finding;
      } catch (LcdException e) {
        return finding.then(Finding.of(e));
      }
    }
  }

  /** Fills rows from the top with the first bank, as only one bank can be on the screen. */
  private static List<String> specimen(TextDisplay display, CgramImage image) {
    List<StringBuilder> rows = new ArrayList<>();
    int room = 0;
    for (Slot slot : image.slots()) {
      int columns = columns(image, slot);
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
    }
    return rows.stream().map(StringBuilder::toString).toList();
  }

  private static int columns(CgramImage image, Slot slot) {
    return image.module().controller() == Controller.RA8806A
        ? slot.dots().width() / HALF_WIDTH
        : slot.codes().size();
  }
}
