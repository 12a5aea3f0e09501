package org.lcdbus.ra8835;

import java.util.List;
import java.util.function.Consumer;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.display.internal.engine.CharacterSet;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.display.internal.engine.SupervisedDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.font.BitmapFont;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;

/**
 * A module with an RA8835 or an SED1335. It opens with text over a picture, each independent of the
 * other. In any {@link Layout}, frames go to the first layer that holds a picture, and the sizes
 * given here are those of a layer, which a virtual screen makes larger than the panel.
 *
 * <pre>{@code
 * lcd.arrange(Layout.textOverPicture().withCell(8, 16).withPages(2, 2));
 * lcd.screen().setMix(Screen.Mix.XOR); // text is inverse where the picture is dark
 * lcd.print(1, 0, "Boiler 21.5°C");
 * lcd.layer(2).drawOn(1);
 * lcd.show(frame); // not seen yet
 * lcd.layer(2).flipTo(1);
 * }</pre>
 *
 * <p>A {@link Layer} holds text or a picture. A {@link Block} is a window on a layer, and is what
 * scrolls and flashes. Section numbers in this package are those of RAiO's data sheet, version 1.2.
 * The chip takes every command within a bus cycle (section 7-2), so nothing is polled.
 *
 * <h2>RAM</h2>
 *
 * <p>Pages lie end to end from address 0. With 8x8 cells, a page of picture takes width / 8 x
 * height bytes, and a page of text takes an eighth of that. If the cable reads, opening measures
 * the RAM. A RAM that is too small for both text and picture opens with the picture alone, or
 * failing that with text alone, and gives a notice. After a failed transfer or a failed {@link
 * #verify}, the next call that changes anything first sends the set-up, the glyphs and every page
 * again.
 *
 * <h2>Glyphs</h2>
 *
 * <p>Flashed glyphs are 8x8, or 8x16 if the font's line is taller than 8. They go into one of three
 * stores:
 *
 * <ul>
 *   <li>{@code CGRAM} holds 64 glyphs in the top 2 KiB, as codes 80h to 9Fh and E0h to FFh.
 *   <li>{@code BANKS} holds as many glyphs as fit, 64 to a bank in the font's order. A page of text
 *       uses one bank, and text that would mix banks is refused.
 *   <li>{@code WHOLE} holds 256 glyphs from F000h, and needs 64 KiB. It replaces the ROM, and
 *       blanks the ROM's text. If all 256 glyphs have dots, one that is not on the page serves as
 *       the space, and the glass blinks when another must take over. Flash a space to avoid that.
 * </ul>
 *
 * <p>Each bank starts at a multiple of 2 KiB if the pages leave room, as in drivers for real
 * panels. That allows 640 glyphs beside text and a picture of 320x240 in 32 KiB. More glyphs are
 * packed, which the data sheet allows. A chip that needs the alignment would then pass the flash,
 * but draw the wrong glyphs.
 *
 * <h2>Limits</h2>
 *
 * <ul>
 *   <li>Block 3 has one job at a time: a third layer, a split, or the lower of two panels. Beside
 *       text it holds text, so text rules out a third layer, and a picture under text cannot be
 *       split.
 *   <li>A row of text cannot cross from one panel to the other. With dual scan, 200 lines hold 24
 *       rows of 8 lines.
 *   <li>With cells wider than 8, {@link Screen#panTo} reaches only the first 8 pixels of each cell.
 * </ul>
 */
@SuppressWarnings("exports") // the base class adds no method to those of the interfaces
public final class Ra8835 extends SupervisedDisplay implements GraphicDisplay, TextDisplay {
  private final Consumer<Frame> showFirst;
  private final Chip chip;
  private final List<Layer> layers;
  private final List<Block> blocks;
  private final Screen screen;
  private final Cursor cursor;

  private Ra8835(Chip chip) {
    super(chip);
    this.chip = chip;
    showFirst = frame -> chip.show(Chip.FIRST_PICTURE, frame);
    layers = List.of(new Layer(chip, 1), new Layer(chip, 2), new Layer(chip, 3));
    blocks = List.of(new Block(chip, 1), new Block(chip, 2), new Block(chip, 3));
    screen = new Screen(chip);
    cursor = new Cursor(chip);
  }

  /** Resets the controller, sets it up for the module, and blanks the glass. */
  public static Ra8835 open(Connection connection) {
    check(connection);
    Ra8835 lcd = new Ra8835(new Chip(connection));
    lcd.chip.session.supervisor().open();
    return lcd;
  }

  static RawRam openRam(Connection connection) {
    check(connection);
    return new BareRam(connection);
  }

  /**
   * Divides the RAM afresh. Every page is then blank, and the blocks and the cursor are as at the
   * start. Flashed glyphs stay. A layout that does not suit the panel and the glyphs, or fit the
   * RAM beside them, is refused, and nothing changes. Under the flip policy the first picture gets
   * a second page, and frames take its pages 0 and 1.
   */
  public void arrange(Layout layout) {
    chip.arrange(layout);
  }

  /** Returns the layout in force. */
  public Layout layout() {
    return chip.view().layout();
  }

  /** Returns layer 1, 2 or 3, of whichever layout is in force when it is used. */
  public Layer layer(int number) {
    Require.within("the layer", number, 1, layers.size());
    return layers.get(number - 1);
  }

  /** Returns screen block 1, 2 or 3, of whichever layout is in force when it is used. */
  public Block block(int number) {
    Require.within("the block", number, 1, blocks.size());
    return blocks.get(number - 1);
  }

  /** Returns the controls for the whole glass. */
  public Screen screen() {
    return screen;
  }

  /** Returns the cursor. */
  public Cursor cursor() {
    return cursor;
  }

  /** Returns the size of the RAM in use: the module's, or less if opening found less. */
  public int ramBytes() {
    return chip.view().map.ramBytes();
  }

  /** Returns how often the glass is scanned, which is as near the module's rate as TC/R allows. */
  public double frameRateHertz() {
    return chip.view().scan.frameRateHertz();
  }

  @Override
  public int width() {
    return chip.view().geometry.page().width();
  }

  @Override
  public int height() {
    return chip.view().geometry.page().height();
  }

  @Override
  public int columns() {
    return chip.view().geometry.columns();
  }

  @Override
  public int rows() {
    return chip.view().geometry.rows();
  }

  @Override
  public void show(Frame frame) {
    chip.session.supervisor().change(showFirst, frame);
  }

  @Override
  public boolean canShow(int codePoint) {
    return chip.glyphs.characters.code(codePoint) != CharacterSet.MISSING;
  }

  /** Blanks every page of every layer. */
  @Override
  public void clear() {
    super.clear();
  }

  @Override
  public void invalidate() {
    chip.invalidate();
  }

  @Override
  public Frame readBack() {
    return chip.readBack(Chip.FIRST_PICTURE);
  }

  /** Chooses the store by the RAM that opening found. */
  @Override
  public FlashReport flash(BitmapFont font) {
    ModuleSpec module = module();
    ModuleSpec found =
        ramBytes() < module.ramBytes() ? module.with("ram", ramBytes() / 1024 + " KiB") : module;
    return flash(CgramImage.of(found, font));
  }

  /**
   * {@inheritDoc}
   *
   * <p>Until {@link #arrange} is called, cells become as tall as the glyphs, which changes {@link
   * #rows}, and a blank picture gives way if the RAM is short. An arranged layout is never changed.
   */
  @Override
  public FlashReport flash(CgramImage image) {
    return super.flash(image);
  }

  @Override
  public long fullFrameNanos() {
    return (long) chip.view().geometry.pitch() * height() * chip.memory.timing().memoryCycle();
  }

  @Override
  public WritePolicy writePolicy() {
    return chip.session.policy();
  }

  private static void check(Connection connection) {
    ModuleSpec module = connection.module();
    Controller controller = module.controller();
    if (controller != Controller.RA8835 && controller != Controller.SED1335) {
      throw new InputException(
          module + " has the " + controller + ", not an RA8835 or SED1335; open it through Lcd");
    }
    Scan.check(module);
    if (connection.pins().dataSignals().size() != 8) {
      throw new InputException(
          "the " + controller + " needs all eight data lines; use another wiring");
    }
  }
}
