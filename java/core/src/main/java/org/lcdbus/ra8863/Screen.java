package org.lcdbus.ra8863;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;

/** How an {@link Ra8863} makes the glass from its text and picture, and access to single pixels. */
public final class Screen {
  /** What the MD2 and MD3 pins can select (table 5-4). */
  private static final List<Integer> HARDWARE_COLUMNS = List.of(32, 40, 64, 80);

  private final Chip chip;
  private final Content content;
  private final int stride;
  private final int pixelsPerByte;

  Screen(Chip chip, Content content) {
    this.chip = chip;
    this.content = content;
    this.stride = chip.registers().map().stride();
    this.pixelsPerByte = chip.module().fontWidth();
  }

  /** Chooses which layers show. */
  public void setLayers(Layers layers) {
    chip.run(() -> chip.registers().setLayers(requireNonNull(layers, "layers")));
  }

  /** Chooses how they combine. */
  public void setMix(Mix mix) {
    chip.run(() -> chip.registers().setMix(requireNonNull(mix, "mix")));
  }

  /** Swaps dark and light on the whole glass. Not on a T6963C. */
  public void setReversed(boolean reversed) {
    chip.requireExtra("screen reverse (D0h)");
    chip.run(() -> chip.registers().setReversed(reversed));
  }

  /** Sets how fast the cursor and attributes blink. Not on a T6963C. */
  public void setBlinkTime(BlinkTime time) {
    chip.requireExtra("blink time setting (50h)");
    chip.run(() -> chip.registers().setBlinkTime(requireNonNull(time, "time")));
  }

  /** Changes one pixel of the picture, with a bit set or reset command. */
  public void setPixel(int x, int y, boolean dark) {
    requirePixel(x, y);
    chip.run(
        () -> {
          Frame frame = content.picture.shown();
          frame.set(x, y, dark);
          content.picture.showBy(frame, () -> chip.writeBit(address(x, y), bit(x), dark));
        });
  }

  /**
   * Asks the chip whether a pixel is dark, with text and picture mixed. It needs a link that reads,
   * a module of exactly 32, 40, 64 or 80 columns, and a mix other than {@link Mix#ATTRIBUTES}.
   *
   * @throws org.lcdbus.error.CheckException if the chip sets its error flag
   */
  public boolean peek(int x, int y) {
    requirePixel(x, y);
    return chip.session()
        .supervisor()
        .read(
            "screen peek",
            () -> {
              requireScreenAccess("screen peek");
              return (chip.peek(address(x, y)) >> bit(x) & 1) != 0;
            });
  }

  /**
   * Makes the chip copy a line of pixels, with text and picture mixed, into the picture. It needs
   * what {@link #peek} does, and single scan.
   *
   * @throws org.lcdbus.error.CheckException if the chip sets its error flag
   */
  public void copyLine(int y) {
    requirePixel(0, y);
    if (chip.module().isDualScan()) {
      throw new InputException("screen copy does not work with dual scan; use peek");
    }
    chip.run(
        () -> {
          requireScreenAccess("screen copy");
          adopt(y, chip.copy(address(0, y)));
        });
  }

  /** Takes a copied line into the frame, and clears any of its bits that are not pixels. */
  private void adopt(int y, byte[] line) {
    Frame frame = content.picture.shown();
    byte[] pixels = new byte[stride];
    for (int x = 0; x < frame.width(); x++) {
      int column = x / pixelsPerByte;
      int pixel = line[column] & 1 << bit(x);
      frame.set(x, y, pixel != 0);
      pixels[column] = (byte) (pixels[column] | pixel);
    }
    content.picture.showBy(frame, () -> chip.correct(address(0, y), line, pixels));
  }

  private int address(int x, int y) {
    return content.picturePlane.address(y * stride + x / pixelsPerByte);
  }

  private int bit(int x) {
    return pixelsPerByte - 1 - x % pixelsPerByte;
  }

  private void requirePixel(int x, int y) {
    int width = chip.module().width();
    int height = chip.module().height();
    if (x < 0 || x >= width || y < 0 || y >= height) {
      throw new InputException(
          String.format(
              "%d, %d is outside the %dx%d pixels, which count from 0", x, y, width, height));
    }
  }

  /** The notes to sections 6-13 and 6-14. */
  private void requireScreenAccess(String command) {
    chip.session().requireReading(command);
    if (!HARDWARE_COLUMNS.contains(stride)) {
      throw new InputException(
          String.format(
              "%s needs the 32, 40, 64 or 80 columns that the chip's MD pins select, and %s has"
                  + " %d; describe the module at that full width",
              command, chip.module(), stride));
    }
    if (chip.registers().mix() == Mix.ATTRIBUTES) {
      throw new InputException(command + " does not work with attributes; set another mix");
    }
  }
}
