package org.lcdbus.ra8806a;

import java.util.function.Consumer;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;

/**
 * The two layers of pixels and how they are mixed. The chip keeps no character codes: it draws text
 * into a layer, where it replaces what was under it. A panel above 320x240 has one layer, which
 * both names then mean. While flashed glyphs live in {@link Layer#TEXT}, text is drawn into the
 * picture layer, and mixes and the calls that name the hidden layer are refused. The flip policy
 * refuses them too, and {@link Layer#PICTURE} is then whichever layer is on the glass.
 */
public final class Layers {
  /** A layer, by what the display interfaces put on it. Either can hold pixels. */
  public enum Layer {
    /** DDRAM1. */
    PICTURE,
    /** DDRAM2. */
    TEXT
  }

  /** What the glass shows (section 6-9-1-5). */
  public enum Mix {
    /** Dark where either layer is. A display opens so. */
    OR(RamMap.TWO_LAYERS, 0),
    /** Dark where the layers differ. */
    XOR(RamMap.TWO_LAYERS, 1),
    /** Dark where neither is. */
    NOR(RamMap.TWO_LAYERS, 2),
    /** Dark where both are. */
    AND(RamMap.TWO_LAYERS, 3),
    /** The picture layer, while the other can be drawn on unseen. */
    PICTURE_ONLY(RamMap.ONLY_DDRAM1, 0),
    /** The text layer, while the other can be drawn on unseen. */
    TEXT_ONLY(RamMap.ONLY_DDRAM2, 0);

    final int displayMode;
    final int rule;

    Mix(int displayMode, int rule) {
      this.displayMode = displayMode;
      this.rule = rule;
    }

    /** Returns what the glass makes of two layers. */
    Frame of(Frame picture, Frame text) {
      byte[] bytes = picture.toBytes();
      byte[] other = text.toBytes();
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) of(bytes[i], other[i]);
      }
      Frame glass = picture.copy();
      glass.load(bytes);
      return glass;
    }

    private int of(int picture, int text) {
      return switch (this) {
        case OR -> picture | text;
        case XOR -> picture ^ text;
        case NOR -> ~(picture | text);
        case AND -> picture & text;
        case PICTURE_ONLY -> picture;
        case TEXT_ONLY -> text;
      };
    }
  }

  private final Chip chip;
  private final Content content;
  private final Consumer<Frame> showPicture;
  private final Consumer<Frame> showText;

  Layers(Chip chip, Content content) {
    this.chip = chip;
    this.content = content;
    this.showPicture = frame -> content.show(plane(Layer.PICTURE), frame);
    this.showText = frame -> content.show(plane(Layer.TEXT), frame);
  }

  /** Chooses what the glass shows. A panel above 320x240 refuses it. */
  public void setMix(Mix mix) {
    content.requireTwoLayers("mixing them");
    chip.run(() -> content.setMix(mix));
  }

  /** Replaces all of a layer, text included, sending only what changed. */
  public void show(Layer layer, Frame frame) {
    chip.session.supervisor().change(layer.equals(Layer.TEXT) ? showText : showPicture, frame);
  }

  /** Replaces part of a layer with a smaller frame, through the active window. */
  public void draw(Layer layer, int x, int y, Frame part) {
    Window window = new Window(x, y, part.width(), part.height());
    chip.run(() -> content.draw(plane(layer), window, part));
  }

  /**
   * Has the chip fill a window, and waits until it has. Over a cable that cannot read, the bytes
   * are written instead.
   *
   * @param pattern eight pixels, 00h to FFh, the leftmost in the high bit
   */
  public void fill(Layer layer, Window window, int pattern) {
    if (pattern < 0 || pattern > 0xFF) {
      throw new InputException("a fill pattern is a byte from 0 to 255, not " + pattern);
    }
    chip.run(() -> content.fill(plane(layer), window, pattern));
  }

  /**
   * Writes text into the text layer from a window's top left corner. It goes to a new line at the
   * window's edge and at each line break. Text that does not fit, or has a character that is
   * neither flashed nor in the ROM, is refused before anything is sent.
   */
  public void write(Window window, String text, TextStyle style) {
    chip.run(() -> content.text().write(window, text, style));
  }

  /** Reads a layer's pixels, with those of any characters in it. */
  public Frame readBack(Layer layer) {
    return chip.session.supervisor().read("reading back", () -> content.readBack(plane(layer)));
  }

  private Plane plane(Layer layer) {
    return switch (layer) {
      case PICTURE -> content.shownPicture();
      case TEXT -> content.secondLayer();
    };
  }
}
