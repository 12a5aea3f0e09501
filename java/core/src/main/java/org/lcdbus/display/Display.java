package org.lcdbus.display;

import java.time.Duration;
import org.lcdbus.bus.Traffic;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.module.ModuleSpec;

/**
 * An open module. One thread may use it at a time; a call from a second thread meanwhile, or after
 * {@link #close}, throws {@link IllegalStateException}. Each call returns once its last byte has
 * been on the pins.
 *
 * <p>After a {@link org.lcdbus.error.DeviceException} the display stays open. Its next call opens
 * the device again if need be, and restores the set-up, the fonts and the content before it goes
 * on, or throws again. Of the call that failed, any part may have taken effect, so repeat it.
 *
 * <p>Closing during another thread's call throws {@link IllegalStateException} too. Closing twice
 * does nothing, and a display that is never closed frees its device when it is collected. An
 * interrupt does not cut a call short, and the thread's flag stays set.
 *
 * <p>Notices are delivered as a call ends, on its thread, so their handler may use the display.
 *
 * <p>Programs use the display interfaces and do not implement them: later releases may add methods.
 */
public interface Display extends AutoCloseable {
  /** Returns the module it was opened as. */
  ModuleSpec module();

  /** Blanks the glass. */
  void clear();

  /** Turns the glass off or on. What it shows is kept, and may be changed meanwhile. */
  default void setOn(boolean on) {
    throw lacks("setOn");
  }

  /**
   * Switches the backlight. It starts as {@link org.lcdbus.bus.Connection#withBacklight} says. A
   * parallel port keeps it as it is after {@link #close}; a closed FT232H lets the line float high.
   *
   * @throws InputException if the wiring has no backlight line
   */
  default void setBacklight(boolean on) {
    throw lacks("setBacklight");
  }

  /** Returns this display's text. A graphic module shows it over its picture. */
  default TextDisplay text() {
    if (this instanceof TextDisplay text) {
      return text;
    }
    throw lacks("text");
  }

  /**
   * Replaces one row of text, counting from 0, and leaves the other rows and any picture as they
   * are.
   */
  default void showRow(int row, String text) {
    int spare = text().columns() - text.codePointCount(0, text.length());
    text().print(0, row, text + " ".repeat(Math.max(spare, 0)));
  }

  /**
   * Sends the set-up, the fonts and the content again, whatever the module is believed to hold.
   * That cures what no check can see, such as a reset on a write-only cable. The glass stays on as
   * far as the controller allows.
   */
  void refresh();

  /**
   * Returns how long a change takes, at most, to reach every row of the glass once its call has
   * returned. The liquid crystal then takes longer still to turn; see the module's data sheet.
   */
  default Duration scanTime() {
    throw lacks("scanTime");
  }

  /** Tells whether the cable and the port can read from the module. */
  boolean canRead();

  /**
   * Reads the picture, the text and the glyphs back, and compares them with what was sent. Settings
   * are read back too, or else sent again. It repairs nothing that it finds.
   *
   * @throws org.lcdbus.error.CheckException at the first difference; the next change then sends
   *     everything again
   * @throws org.lcdbus.error.InputException if the cable cannot read
   */
  void verify();

  /** Flashes all of a font's characters to the first store that holds them. */
  default FlashReport flash(BitmapFont font) {
    return flash(CgramImage.of(module(), font));
  }

  /**
   * Writes glyphs to the controller's character RAM, reads them back, and tries once more if they
   * differ. Unless the verdict is a failure, text then shows them by their code points, in
   * preference to the ROM's. They replace any flashed before, whose cells on the screen are
   * blanked, and last until the module loses power or is opened again.
   *
   * @throws org.lcdbus.error.InputException if they do not fit beside what the display holds
   */
  FlashReport flash(CgramImage image);

  /** Returns what has crossed the link since the display was opened. */
  Traffic traffic();

  /** Frees the device. The picture stays on the glass. */
  @Override
  void close();

  /** Every display that lcdbus opens has these methods. A program's own wrapper may not. */
  private UnsupportedOperationException lacks(String method) {
    return new UnsupportedOperationException(
        getClass().getName() + " does not pass " + method + " on");
  }
}
