package org.lcdbus.ra8806a;

import java.util.function.Consumer;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.display.internal.engine.SupervisedDisplay;
import org.lcdbus.frame.Frame;
import org.lcdbus.frame.GreyFrame;

/**
 * A module with an RA8806A. Up to 320x240, the picture and the text have a layer each and are shown
 * together. A larger panel has one layer: text replaces the pixels under it, and a frame or a whole
 * screen of text replaces everything.
 *
 * <pre>{@code
 * lcd.layers().setMix(Layers.Mix.XOR); // text is inverse where the picture is dark
 * lcd.layers().fill(Layers.Layer.PICTURE, new Window(0, 0, 320, 16), 0xFF);
 * lcd.print(1, 0, "Boiler");
 * lcd.layers().write(new Window(16, 48, 288, 64), "21.5°C", TextStyle.PLAIN.enlarged(4, 4));
 * lcd.keys().enable(Keys.Matrix.FOUR_BY_EIGHT);
 * List<KeyEvent> events = lcd.keys().await(Duration.ofSeconds(1));
 * }</pre>
 *
 * <p>Above 320x240, the two RAMs are the two halves of the panel. The width must then be a multiple
 * of 16, or the height even. A full-size character, and a window for styled text or scrolling, must
 * lie in one half. Section numbers in this package are those of RAiO's data sheet, version 1.0.
 *
 * <h2>Text</h2>
 *
 * <p>Cells are 8x16. One string can mix ISO 8859-1 to -4 with Chinese, which takes two cells for
 * each character. The module's {@code rom} says whether the chip has Big5, the default, or GB 2312.
 * Chinese needs the module {@code jdk.charsets} in the Java runtime. The maker's own half-size
 * blocks, the symbols at 01h-1Fh, and C6A1h-C8FEh of Big5 are not used.
 *
 * <p>Opening finds out whether the cursor leaves a window's corner at once or at the next write. In
 * the second case, and when the display keeps the module's content, text that reaches the right
 * edge is checked before its last character. Only {@link #verify} then sees a loss of that
 * character.
 *
 * <h2>Glyphs</h2>
 *
 * <p>Flashed glyphs are drawn in preference to the ROM's. A glyph is at most 16 pixels tall, and
 * takes as many cells as it is wide. The CGRAM holds 32 half-size or 16 full-size glyphs, at
 * addresses from 4B00h in reports. The hidden layer holds 600 or 300, from 2580h.
 *
 * <p>A flash reads every byte back. Unless a grey picture shows, it also has the chip draw one
 * glyph, and reads that. The glass is off while glyphs are written or verified beside a grey
 * picture, or in a layer of which they need more than the panel shows.
 *
 * <h2>Waiting and recovery</h2>
 *
 * <p>The memory's busy flag is polled at open, after a fill and at the end of every update. The
 * BUSY and INT pins are not used for that. A chip that is still busy after 500 ms gives a {@link
 * org.lcdbus.error.DeviceException}. After that error, a failed transfer or a failed {@link
 * #verify}, the next call resets the chip and sends everything again.
 *
 * <p>On four data lines, opening corrects a bus that is half a byte out of step, by /RES or by
 * reading. A cable with neither gives a notice.
 */
@SuppressWarnings("exports") // the base class adds no method to those of the interfaces
public final class Ra8806a extends SupervisedDisplay implements GraphicDisplay, TextDisplay {
  private final Consumer<GreyFrame> showGrey;
  private final Chip chip;
  private final Content content;
  private final Layers layers;
  private final Screen screen;
  private final Cursor cursor;
  private final Signals signals;
  private final Keys keys;
  private final Pwm pwm;

  private Ra8806a(Driver driver) {
    super(driver);
    chip = driver.chip;
    content = driver.content;
    showGrey = content::show;
    layers = new Layers(chip, content);
    screen = new Screen(chip);
    cursor = new Cursor(chip, content);
    signals = new Signals(chip);
    keys = new Keys(chip, signals);
    pwm = new Pwm(chip);
  }

  /** Resets the controller, sets it up for the module, and blanks the glass. */
  public static Ra8806a open(Connection connection) {
    Ra8806a lcd = new Ra8806a(new Driver(connection));
    lcd.chip.session.supervisor().open();
    return lcd;
  }

  static RawRam openRam(Connection connection) {
    return new BareRam(connection);
  }

  /** Returns the two layers: their mix, windows, fills and styled text. */
  public Layers layers() {
    return layers;
  }

  /** Returns what acts on the whole glass, with scrolling and sleep. */
  public Screen screen() {
    return screen;
  }

  /** Returns the text cursor. */
  public Cursor cursor() {
    return cursor;
  }

  /** Returns the key matrix. */
  public Keys keys() {
    return keys;
  }

  /** Returns the PWM output. */
  public Pwm pwm() {
    return pwm;
  }

  /** Returns the status and the interrupts. */
  public Signals signals() {
    return signals;
  }

  /** Returns how often the glass is scanned, which is as near the module's rate as ITCR allows. */
  public double frameRateHertz() {
    return chip.scan.frameRateHertz();
  }

  /**
   * Shows a picture in four greys, sending only the lines that changed. It takes both layers, so
   * any text is lost, and text is refused until {@link #clear} or {@link #show(Frame)}. Meanwhile
   * {@link #readBack} gives the darker two levels as dark. A panel above 320x240 refuses it.
   */
  @Override
  public void show(GreyFrame frame) {
    chip.session.supervisor().change(showGrey, frame);
  }

  @Override
  public void show(Frame frame) {
    layers.show(Layers.Layer.PICTURE, frame);
  }

  @Override
  public boolean canShow(int codePoint) {
    return content.renderer().grid.canShow(codePoint);
  }

  @Override
  public void invalidate() {
    chip.session.run(content::invalidatePicture);
  }

  @Override
  public Frame readBack() {
    return layers.readBack(Layers.Layer.PICTURE);
  }

  /**
   * {@inheritDoc}
   *
   * <p>The ROM's pixels are not known, so new text is drawn a second time and must look the same.
   * Flashed glyphs are checked dot for dot, in their store and in the cells that show them.
   */
  @Override
  public void verify() {
    super.verify();
  }

  @Override
  public int width() {
    return chip.map.width();
  }

  @Override
  public int height() {
    return chip.map.height();
  }

  @Override
  public int columns() {
    return content.renderer().grid.columns();
  }

  @Override
  public int rows() {
    return content.renderer().grid.rows();
  }

  /**
   * {@inheritDoc}
   *
   * <p>Glyphs in {@link org.lcdbus.cgram.Store#LAYER} hide the text layer until a font is flashed
   * to the CGRAM. Text and picture then share one layer, as on a larger panel. Each change keeps
   * the pixels and the cells of text that were showing, and loses styled text and the mix. That
   * store is refused beside a grey picture.
   */
  @Override
  public FlashReport flash(CgramImage image) {
    return super.flash(image);
  }

  /** {@inheritDoc} It doubles on a 4-bit bus, and again while a grey picture is shown. */
  @Override
  public long fullFrameNanos() {
    int strobes = (chip.commands.isFourBit() ? 2 : 1) * (content.isGrey() ? 2 : 1);
    return (long) chip.map.stride() * height() * strobes * chip.timing.cycle();
  }

  @Override
  public WritePolicy writePolicy() {
    return chip.session.policy();
  }
}
