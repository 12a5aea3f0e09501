package org.lcdbus.image;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.image.SourceClues.Size;

/**
 * Immutable options for turning pictures into frames. A picture is rotated, fitted, dithered and
 * inverted, in that order. With the defaults, a black and white picture of the panel's size is kept
 * bit for bit.
 */
public final class Conversion {
  private final int width;
  private final int height;
  private final Fit fit;
  private final Dither dither;
  private final boolean invert;
  private final int rotation;
  private final boolean grey;
  private final @Nullable Size arraySize;
  private final @Nullable ArrayOrder arrayOrder;

  private Conversion(
      int width,
      int height,
      Fit fit,
      Dither dither,
      boolean invert,
      int rotation,
      boolean grey,
      @Nullable Size arraySize,
      @Nullable ArrayOrder arrayOrder) {
    this.width = width;
    this.height = height;
    this.fit = Objects.requireNonNull(fit);
    this.dither = Objects.requireNonNull(dither);
    this.invert = invert;
    this.rotation = rotation;
    this.grey = grey;
    this.arraySize = arraySize;
    this.arrayOrder = arrayOrder;
  }

  /** Converts to a panel's size, with {@link Fit#CONTAIN} and {@link Dither#FLOYD_STEINBERG}. */
  public static Conversion to(int width, int height) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > Limits.PANEL_SIDE) {
      throw new InputException(
          String.format(
              "a panel of %sx%s is impossible: each side is 1 to %s",
              width, height, Limits.PANEL_SIDE));
    }
    return new Conversion(
        width, height, Fit.CONTAIN, Dither.FLOYD_STEINBERG, false, 0, false, null, null);
  }

  /** Returns a copy that places pictures of another size in the given way. */
  public Conversion withFit(Fit fit) {
    return new Conversion(
        width, height, fit, dither, invert, rotation, grey, arraySize, arrayOrder);
  }

  /** Returns a copy that shows grey and colour in the given way. */
  public Conversion withDither(Dither dither) {
    return new Conversion(
        width, height, fit, dither, invert, rotation, grey, arraySize, arrayOrder);
  }

  /** Returns a copy that swaps dark and light, margins included, as a negative panel needs. */
  public Conversion withInvert(boolean invert) {
    return new Conversion(
        width, height, fit, dither, invert, rotation, grey, arraySize, arrayOrder);
  }

  /** Returns a copy that turns pictures clockwise by 0, 90, 180 or 270 degrees. */
  public Conversion withRotation(int degrees) {
    if (degrees < 0 || degrees > 270 || degrees % 90 != 0) {
      throw new InputException("cannot rotate by " + degrees + " degrees; use 0, 90, 180 or 270");
    }
    return new Conversion(width, height, fit, dither, invert, degrees, grey, arraySize, arrayOrder);
  }

  /** Returns a copy that dithers to the four levels of {@link FrameSource#greyFrame}, or to two. */
  public Conversion withGrey(boolean grey) {
    return new Conversion(
        width, height, fit, dither, invert, rotation, grey, arraySize, arrayOrder);
  }

  /** Returns a copy that takes pictures in C arrays to have this size, whatever their file says. */
  public Conversion withArraySize(int arrayWidth, int arrayHeight) {
    if (Math.min(arrayWidth, arrayHeight) < 1 || Math.max(arrayWidth, arrayHeight) > Limits.SIDE) {
      throw new InputException(
          String.format(
              "a picture of %sx%s is impossible: each side is 1 to %s",
              arrayWidth, arrayHeight, Limits.SIDE));
    }
    return new Conversion(
        width,
        height,
        fit,
        dither,
        invert,
        rotation,
        grey,
        new Size(arrayWidth, arrayHeight),
        arrayOrder);
  }

  /** Does as {@link #withArraySize(int, int)} with a size written as {@code 128x64}. */
  public Conversion withArraySize(String size) {
    Matcher sides = Pattern.compile("(\\d{1,9}) ?[xX×] ?(\\d{1,9})").matcher(size.strip());
    if (!sides.matches()) {
      throw new InputException("'" + size + "' is no size of a picture; write it as 128x64");
    }
    return withArraySize(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
  }

  /** Returns a copy that reads the dots of C arrays in this order, whatever their file says. */
  public Conversion withArrayOrder(ArrayOrder order) {
    return new Conversion(
        width,
        height,
        fit,
        dither,
        invert,
        rotation,
        grey,
        arraySize,
        Objects.requireNonNull(order));
  }

  /** Returns the width of the frames, in pixels. */
  public int width() {
    return width;
  }

  /** Returns the height of the frames, in pixels. */
  public int height() {
    return height;
  }

  @Nullable Size arraySize() {
    return arraySize;
  }

  @Nullable ArrayOrder arrayOrder() {
    return arrayOrder;
  }

  boolean describesArrays() {
    return arraySize != null || arrayOrder != null;
  }

  Fit fit() {
    return fit;
  }

  Dither dither() {
    return dither;
  }

  boolean invert() {
    return invert;
  }

  boolean grey() {
    return grey;
  }

  Orientation rotation() {
    return Orientation.clockwise(rotation);
  }
}
