package org.lcdbus.image;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import javax.imageio.ImageTypeSpecifier;
import org.lcdbus.frame.internal.Tones;

/**
 * A raster for ImageIO to decode a large PNG or JPEG into. It keeps only the row that is being
 * written, and passes that to the scaler. An interlaced PNG writes a row in several parts, and a
 * progressive JPEG writes the whole picture again after each scan.
 */
final class RowSink extends WritableRaster {
  private final Scaler scaler;
  private final int transparentGrey;
  private final BufferedImage row;
  private final int[] samples;
  private final boolean[] written;
  private int rowIndex = -1;
  private long pixels;

  RowSink(ImageTypeSpecifier type, int width, int height, int transparentGrey, Scaler scaler) {
    super(
        type.getSampleModel(width, height),
        new NoStorage(type.getSampleModel().getDataType()),
        new Point());
    this.scaler = scaler;
    this.transparentGrey = transparentGrey;
    this.row = type.createBufferedImage(width, 1);
    this.samples = new int[width * numBands];
    this.written = new boolean[width];
  }

  @Override
  public void setPixel(int x, int y, int[] pixel) {
    moveTo(y);
    for (int band = 0; band < numBands; band++) {
      samples[x * numBands + band] = pixel[band];
    }
    written[x] = true;
    pixels++;
  }

  @Override
  public void setPixels(int x, int y, int columns, int rows, int[] block) {
    for (int i = 0; i < rows; i++) {
      moveTo(y + i);
      System.arraycopy(block, i * columns * numBands, samples, x * numBands, columns * numBands);
      Arrays.fill(written, x, x + columns, true);
      pixels += columns;
    }
  }

  /** Passes on the last row. */
  void finish() throws ImageException {
    moveTo(-1);
    if (pixels != (long) width * height) {
      throw ImageException.damaged("its pixels do not match its header");
    }
    scaler.finishParts();
  }

  private void moveTo(int y) {
    if (y != rowIndex && rowIndex >= 0) {
      row.getRaster().setPixels(0, 0, width, 1, samples);
      RasterReader.whiten(row, transparentGrey);
      Tones.forEachRow(row, tones -> scaler.addPart(rowIndex, tones, written));
      Arrays.fill(written, false);
    }
    if (y == 0 && pixels == (long) width * height) {
      scaler.restart();
      pixels = 0;
    }
    rowIndex = y;
  }

  /** Fails a decoder that goes round the methods above, whose pixels would be lost. */
  private static final class NoStorage extends DataBuffer {
    NoStorage(int type) {
      super(type, 1);
    }

    @Override
    public int getElem(int bank, int index) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void setElem(int bank, int index, int value) {
      throw new UnsupportedOperationException();
    }
  }
}
