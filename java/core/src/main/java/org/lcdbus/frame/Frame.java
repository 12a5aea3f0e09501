package org.lcdbus.frame;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.internal.Tones;

/**
 * A picture of one bit per pixel, in which a set bit is a dark pixel. A frame is mutable so that a
 * stream can reuse it; a display keeps no reference to a frame it was given.
 *
 * <p>Its packed form is that of a PBM file: rows from the top, each padded to whole bytes, with the
 * leftmost pixel in the high bit.
 */
public final class Frame {
  private static final int MAX_SIDE = 32_768;

  private final int width;
  private final int height;
  private final int stride;
  private final byte[] bits;

  /** Makes a frame with no dark pixel. */
  public Frame(int width, int height) {
    requireSize(width, height);
    this.width = width;
    this.height = height;
    this.stride = (width + 7) / 8;
    this.bits = new byte[stride * height];
  }

  /**
   * Converts an image pixel for pixel: darker than mid-grey is dark, and transparent is light. A
   * greyscale image is judged by its samples, as an image file is.
   */
  public static Frame of(BufferedImage image) {
    Frame frame = new Frame(image.getWidth(), image.getHeight());
    int[] y = {0};
    Tones.forEachRow(
        image,
        tones -> {
          for (int x = 0; x < frame.width; x++) {
            frame.set(x, y[0], (tones[x] & 255) >= 128);
          }
          y[0]++;
        });
    return frame;
  }

  /** Returns the width in pixels. */
  public int width() {
    return width;
  }

  /** Returns the height in pixels. */
  public int height() {
    return height;
  }

  /** Returns the number of bytes in a packed row. */
  public int stride() {
    return stride;
  }

  /** Tells whether a pixel is dark. */
  public boolean get(int x, int y) {
    return (bits[index(x, y)] & 0x80 >> (x & 7)) != 0;
  }

  /** Makes a pixel dark or light. */
  public void set(int x, int y, boolean dark) {
    int index = index(x, y);
    int mask = 0x80 >> (x & 7);
    bits[index] = (byte) (dark ? bits[index] | mask : bits[index] & ~mask);
  }

  /** Replaces every pixel from {@code stride() * height()} packed bytes. Padding is ignored. */
  public void load(byte[] packed) {
    requirePackedLength(width, height, bits, packed);
    System.arraycopy(packed, 0, bits, 0, bits.length);
    if (width % 8 != 0) {
      int used = 0xFF00 >> width % 8;
      for (int last = stride - 1; last < bits.length; last += stride) {
        bits[last] = (byte) (bits[last] & used);
      }
    }
  }

  /** Copies the picture into an array of {@code stride() * height()} bytes. */
  public void store(byte[] packed) {
    requirePackedLength(width, height, bits, packed);
    System.arraycopy(bits, 0, packed, 0, bits.length);
  }

  /** Returns a copy of the packed picture. */
  public byte[] toBytes() {
    return bits.clone();
  }

  /** Returns an independent frame with the same picture. */
  public Frame copy() {
    Frame copy = new Frame(width, height);
    copy.load(bits);
    return copy;
  }

  /** Returns the picture as a black and white image. */
  public BufferedImage toImage() {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY);
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        row[x] = get(x, y) ? 0 : 1;
      }
      image.getRaster().setPixels(0, y, width, 1, row);
    }
    return image;
  }

  /** Draws a rectangle as lines of {@code #} for dark and {@code .} for light, for use in tests. */
  public String toAscii(int left, int top, int columns, int rows) {
    StringBuilder art = new StringBuilder();
    for (int y = top; y < top + rows; y++) {
      for (int x = left; x < left + columns; x++) {
        art.append(get(x, y) ? '#' : '.');
      }
      art.append('\n');
    }
    return art.toString();
  }

  /**
   * Tells where a picture differs from this one, which is the one expected. In a test, {@code
   * assertEquals(Optional.empty(), expected.difference(actual))} prints that. Frames of two sizes
   * are compared where they overlap.
   *
   * @return nothing if the two are equal
   */
  public Optional<FrameDifference> difference(Frame actual) {
    return equals(actual) ? Optional.empty() : Optional.of(new FrameDifference(this, actual));
  }

  @Override
  @SuppressWarnings("exports") // callers need no JSpecify
  public boolean equals(@Nullable Object other) {
    return other instanceof Frame frame && width == frame.width && Arrays.equals(bits, frame.bits);
  }

  @Override
  public int hashCode() {
    return 31 * width + Arrays.hashCode(bits);
  }

  /**
   * Gives the size and the number of dark pixels, and draws the picture in at most 40 lines. Above
   * 80x40, each character stands for a square of pixels: {@code .} is light, {@code #} is dark, and
   * a letter is a checksum of a mixed square. A change to any one pixel changes its character, so a
   * comparison of two such strings shows the place.
   */
  @Override
  public String toString() {
    return Thumbnail.of(this);
  }

  private int index(int x, int y) {
    return Objects.checkIndex(y, height) * stride + Objects.checkIndex(x, width) / 8;
  }

  static void requireSize(int width, int height) {
    if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
      throw new InputException(
          "a frame of " + width + "x" + height + " is impossible: each side is 1 to " + MAX_SIDE);
    }
  }

  static void requirePackedLength(int width, int height, byte[] bits, byte[] packed) {
    if (packed.length != bits.length) {
      throw new InputException(
          String.format(
              "a %dx%d frame packs into %d bytes, not %d",
              width, height, bits.length, packed.length));
    }
  }
}
