package org.lcdbus.frame.internal;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.function.Consumer;

/** Turns colours into tones: 0 is light or transparent, and 255 is dark. */
public final class Tones {
  private Tones() {}

  /** Takes components from 0 to 255, as they are coded, and weighs them as BT.601 does. */
  public static byte of(int red, int green, int blue, int alpha) {
    int luma = (299 * red + 587 * green + 114 * blue + 500) / 1000;
    return (byte) (((255 - luma) * alpha + 127) / 255);
  }

  /** Rescales a sample from 0..max to 0..255. */
  public static int toByte(int sample, int max) {
    return max == 255 ? sample : (sample * 255 + max / 2) / max;
  }

  /** Hands the tones of each row of an image to a consumer, from the top, in one reused array. */
  public static void forEachRow(BufferedImage image, Consumer<byte[]> rows) {
    ColorModel model = image.getColorModel();
    if (model instanceof IndexColorModel palette
        && image.getRaster().getTransferType() == DataBuffer.TYPE_BYTE) {
      forEachIndexedRow(image.getRaster(), palette, rows);
      return;
    }
    int space = model.getColorSpace().getType();
    // getRGB takes grey and CMYK samples for linear light and brightens them: 128 would come back
    // as 188.
    boolean direct =
        model instanceof ComponentColorModel
            && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB);
    int type = model.getTransferType();
    boolean plain =
        !model.isAlphaPremultiplied()
            && (type == DataBuffer.TYPE_BYTE || type == DataBuffer.TYPE_USHORT);
    int width = image.getWidth();
    int[] samples = new int[width * model.getNumComponents()];
    byte[] row = new byte[width];
    for (int y = 0; y < image.getHeight(); y++) {
      if (direct && plain) {
        int max = (1 << model.getComponentSize(0)) - 1;
        fromSamples(image.getRaster().getPixels(0, y, width, 1, samples), max, model, row);
      } else if (direct) {
        fromSamples(normalised(image, y, samples), 255, model, row);
      } else if (space == ColorSpace.TYPE_CMYK) {
        fromInks(normalised(image, y, samples), model.getNumComponents(), row);
      } else {
        fromArgb(image.getRGB(0, y, width, 1, samples, 0, width), row);
      }
      rows.accept(row);
    }
  }

  private static void forEachIndexedRow(
      Raster raster, IndexColorModel palette, Consumer<byte[]> rows) {
    int[] colours = new int[256];
    Arrays.setAll(colours, palette::getRGB);
    byte[] tones = new byte[colours.length];
    fromArgb(colours, tones);
    byte[] row = new byte[raster.getWidth()];
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getDataElements(0, y, row.length, 1, row);
      for (int x = 0; x < row.length; x++) {
        row[x] = tones[row[x] & 255];
      }
      rows.accept(row);
    }
  }

  /** Reads a row's samples of any type as 0 to 255, not multiplied by their alpha. */
  private static int[] normalised(BufferedImage image, int y, int[] samples) {
    ColorModel model = image.getColorModel();
    float[] components = new float[model.getNumComponents()];
    Object pixel = null;
    for (int x = 0, at = 0; x < image.getWidth(); x++) {
      pixel = image.getRaster().getDataElements(x, y, pixel);
      for (float component : model.getNormalizedComponents(pixel, components, 0)) {
        samples[at++] = Math.max(0, Math.min(255, Math.round(component * 255)));
      }
    }
    return samples;
  }

  private static void fromSamples(int[] samples, int max, ColorModel model, byte[] row) {
    int bands = model.getNumComponents();
    int next = model.getNumColorComponents() == 1 ? 0 : 1;
    for (int x = 0, at = 0; x < row.length; x++, at += bands) {
      row[x] =
          of(
              toByte(samples[at], max),
              toByte(samples[at + next], max),
              toByte(samples[at + 2 * next], max),
              model.hasAlpha() ? toByte(samples[at + bands - 1], max) : 255);
    }
  }

  private static void fromInks(int[] cmyk, int bands, byte[] row) {
    for (int x = 0, at = 0; x < row.length; x++, at += bands) {
      int colour = of(255 - cmyk[at], 255 - cmyk[at + 1], 255 - cmyk[at + 2], 255) & 255;
      row[x] = (byte) (255 - (255 - colour) * (255 - cmyk[at + 3]) / 255);
    }
  }

  private static void fromArgb(int[] pixels, byte[] row) {
    for (int x = 0; x < row.length; x++) {
      int argb = pixels[x];
      row[x] = of(argb >> 16 & 255, argb >> 8 & 255, argb & 255, argb >>> 24);
    }
  }
}
