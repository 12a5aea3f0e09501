package org.lcdbus.image;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a {@link Conversion} on pictures that a decoder hands over row by row, as tones from
 * 0 (light, or background) to 255 (dark). Scaling comes before turning, so nothing larger than the
 * panel is held, and nothing is allocated while the pictures keep their size.
 */
final class Renderer {
  private final Conversion conversion;
  private final Consumer<String> notices;
  private final Output output;
  private final Quantiser quantiser;
  private final byte[] packed;
  private final byte[] tones;
  private final byte[] spare;
  private Orientation stored = Orientation.UPRIGHT;
  private @Nullable Scaler scaler;
  private int uprightWidth;
  private int uprightHeight;
  private int pictureWidth;
  private int pictureHeight;
  private boolean forPanel = true;

  Renderer(Conversion conversion, Consumer<String> notices) {
    this.notices = notices;
    this.conversion = conversion;
    this.output = new Output(conversion);
    this.quantiser = new Quantiser(conversion.dither(), output.levels(), conversion.width());
    this.packed = new byte[output.frame().stride() * conversion.height()];
    this.tones = new byte[conversion.width() * conversion.height()];
    this.spare = new byte[tones.length];
  }

  Output output() {
    return output;
  }

  /** Returns the upright width of the picture last placed, or else the panel's. */
  int pictureWidth() {
    return pictureWidth > 0 ? pictureWidth : conversion.width();
  }

  int pictureHeight() {
    return pictureHeight > 0 ? pictureHeight : conversion.height();
  }

  /** Reads packed rows straight into the frame if they need no scaling or turning, and says so. */
  boolean loadIfExact(int width, int height, ByteInput rows) throws IOException {
    if (conversion.grey()
        || width != conversion.width()
        || height != conversion.height()
        || conversion.rotation() != Orientation.UPRIGHT) {
      return false;
    }
    rows.readFully(packed, packed.length);
    output.load(packed, conversion.invert());
    return true;
  }

  /** Places a picture in its own coordinates; {@code orientation} is what makes it upright. */
  Placement place(int width, int height, Orientation orientation) {
    pictureWidth = orientation.swapsSides ? height : width;
    pictureHeight = orientation.swapsSides ? width : height;
    int panelWidth = unturnedWidth(orientation);
    Placement placement =
        Placement.of(conversion.fit(), width, height, panelWidth, tones.length / panelWidth);
    if (placement.isBarelyScaled()) {
      notices.accept(
          String.format(
              "%sx%s is rescaled for the panel's %sx%s, which blurs fine lines; --fit none keeps it dot for dot",
              width, height, conversion.width(), conversion.height()));
    }
    return placement;
  }

  /** Starts a picture, whose rows go to the scaler that is returned. */
  Scaler begin(Placement placement, Orientation orientation) {
    stored = orientation;
    uprightWidth = 0;
    scaler = new Scaler(placement, tones, unturnedWidth(orientation));
    scaler.restart();
    return scaler;
  }

  /** Starts an upright picture, whose rows go to the scaler that is returned. */
  Scaler begin(int width, int height) {
    if (scaler != null && width == uprightWidth && height == uprightHeight) {
      scaler.restart();
      return scaler;
    }
    Scaler fresh = begin(place(width, height, Orientation.UPRIGHT), Orientation.UPRIGHT);
    uprightWidth = width;
    uprightHeight = height;
    return fresh;
  }

  /** Says that the pixels are taken as they are, so advice on a blank result would mislead. */
  void notForPanel() {
    forPanel = false;
  }

  /** Makes the frame, once the scaler has had every row. */
  void finish() {
    turn(stored, unturnedWidth(Orientation.UPRIGHT));
    turn(conversion.rotation(), conversion.width());
    quantiser.apply(tones);
    String loss = scaler == null ? null : scaler.loss(tones, output.levels() - 1);
    if (loss != null && forPanel) {
      notices.accept(loss);
    }
    output.loadLevels(tones, conversion.invert());
  }

  private int unturnedWidth(Orientation orientation) {
    return orientation.swapsSides == conversion.rotation().swapsSides
        ? conversion.width()
        : conversion.height();
  }

  private void turn(Orientation orientation, int newWidth) {
    if (orientation != Orientation.UPRIGHT) {
      System.arraycopy(tones, 0, spare, 0, tones.length);
      orientation.apply(spare, tones, newWidth, tones.length / newWidth);
    }
  }
}
