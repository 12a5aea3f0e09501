package org.lcdbus.image;

import java.util.Arrays;

/** Reduces tones to the few evenly spaced levels that a panel has. */
final class Quantiser {
  private final Dither dither;
  private final int top;
  private final int width;

  /** Sixteen times the error owed to each pixel of a row, with a spare place at both ends. */
  private int[] owed;

  private int[] owedBelow;

  Quantiser(Dither dither, int levels, int width) {
    this.dither = dither;
    this.top = levels - 1;
    this.width = width;
    this.owed = new int[width + 2];
    this.owedBelow = new int[width + 2];
  }

  /** Replaces each tone, 0 to 255, with a level, 0 to {@code levels - 1}. */
  void apply(byte[] pixels) {
    if (isBlackAndWhite(pixels)) {
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] = (byte) (pixels[i] & top);
      }
      return;
    }
    Arrays.fill(owedBelow, 0);
    for (int y = 0; y < pixels.length / width; y++) {
      if (dither == Dither.FLOYD_STEINBERG) {
        diffuseRow(pixels, y);
      } else {
        thresholdRow(pixels, y);
      }
    }
  }

  /** No dither changes a picture whose tones are all 0 or 255. */
  private static boolean isBlackAndWhite(byte[] pixels) {
    int between = 0;
    for (byte tone : pixels) {
      between |= tone ^ (tone >> 7);
    }
    return between == 0;
  }

  private void thresholdRow(byte[] pixels, int y) {
    for (int x = 0, at = y * width; x < width; x++, at++) {
      int bias = dither == Dither.ORDERED ? (2 * bayer(x, y) + 1) * 255 / 128 : 127;
      pixels[at] = (byte) (((pixels[at] & 255) * top + bias) / 255);
    }
  }

  /** Returns a pixel's rank, 0 to 63, in Bayer's 8x8 matrix. */
  private static int bayer(int x, int y) {
    int rank = 0;
    for (int bit = 0; bit < 3; bit++) {
      rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    }
    return rank;
  }

  /** Rows run in alternate directions, which keeps the dots from forming diagonal worms. */
  private void diffuseRow(byte[] pixels, int y) {
    int[] spent = owed;
    owed = owedBelow;
    owedBelow = spent;
    Arrays.fill(owedBelow, 0);
    int step = y % 2 == 0 ? 1 : -1;
    for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
      int at = y * width + x;
      int wanted = (pixels[at] & 255) * top + ((owed[x + 1] + 8) >> 4);
      int level = Math.max(0, Math.min(top, (wanted + 127) / 255));
      int error = wanted - level * 255;
      pixels[at] = (byte) level;
      owed[x + 1 + step] += 7 * error;
      owedBelow[x + 1 - step] += 3 * error;
      owedBelow[x + 1] += 5 * error;
      owedBelow[x + 1 + step] += error;
    }
  }
}
