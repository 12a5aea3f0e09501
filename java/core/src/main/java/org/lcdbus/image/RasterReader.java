package org.lcdbus.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;
import javax.imageio.plugins.jpeg.JPEGImageReadParam;
import javax.imageio.plugins.jpeg.JPEGQTable;
import javax.imageio.stream.ImageInputStream;
import org.lcdbus.frame.internal.Tones;

/** Hands every pixel that ImageIO decodes to the scaler, in bounded memory. */
final class RasterReader implements AutoCloseable {
  /** The warnings of the JPEG and fax decoders that mean pixels were made up. */
  private static final Pattern LOST_DATA =
      Pattern.compile(
          "(?i)premature|truncated|bad huffman|instead of RST|progression"
              + "|unknown coding|unexpected|(read|input) error|decoding error");

  private final Format format;
  private final ImageReader reader;
  private final Consumer<String> notices;
  private final Set<String> warnings = new LinkedHashSet<>();

  RasterReader(Format format, ImageInputStream stream, Consumer<String> notices) {
    this.format = format;
    this.notices = notices;
    this.reader = ImageIO.getImageReadersByFormatName(format.name()).next();
    reader.addIIOReadWarningListener((source, warning) -> warn(warning));
    reader.setInput(stream, false, true);
  }

  /** Makes a frame of the file's picture with this index. */
  void draw(int index, Traits traits, Renderer renderer) throws IOException {
    warnings.clear();
    try {
      decode(index, traits, renderer);
    } catch (ImageException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw ImageException.fromImageIo(e);
    }
    for (String warning : warnings) {
      if (LOST_DATA.matcher(warning).find()) {
        throw ImageException.damaged(warning);
      }
      notices.accept(warning);
    }
    renderer.finish();
  }

  private void warn(String warning) {
    if (warnings.size() < Limits.NOTICES) {
      warnings.add(warning);
    }
  }

  private void decode(int index, Traits traits, Renderer renderer) throws IOException {
    int width = reader.getWidth(index);
    int height = reader.getHeight(index);
    Limits.checkSize(width, height, Limits.PIXELS);
    Limits.checkSize(width, (long) height * traits.rowHeight(), Limits.PIXELS);
    ImageTypeSpecifier type = reader.getImageTypes(index).next();
    Placement placement = renderer.place(width, height * traits.rowHeight(), traits.orientation());
    Scaler scaler = renderer.begin(placement, traits.orientation());
    if (type.getColorModel().hasAlpha()) {
      scaler.markTransparent();
    }
    long rows = Math.max(1, Limits.RASTER_BYTES * 8 / type.getColorModel().getPixelSize() / width);
    ImageReadParam request = request();
    if (height > rows && (format == Format.PNG || format == Format.JPEG)) {
      // These are decoded from their start each time, so bands would cost a pass each.
      RowSink sink = new RowSink(type, width, height, traits.transparentGrey(), scaler);
      request.setDestination(new BufferedImage(type.getColorModel(), sink, false, null));
      reader.read(index, request);
      sink.finish();
      return;
    }
    int strip = reader.getTileHeight(index);
    int band = (int) (rows >= height ? height : rows > strip ? rows - rows % strip : rows);
    for (int y = 0; y < height; y += band) {
      if (band < height) {
        request.setSourceRegion(new Rectangle(0, y, width, Math.min(band, height - y)));
      }
      scale(reader.read(index, request), traits, scaler);
    }
  }

  /** Webcams leave the standard Huffman tables out of their frames. */
  private ImageReadParam request() {
    ImageReadParam request = reader.getDefaultReadParam();
    if (request instanceof JPEGImageReadParam jpeg) {
      jpeg.setDecodeTables(
          new JPEGQTable[] {JPEGQTable.K1Luminance, JPEGQTable.K2Chrominance},
          new JPEGHuffmanTable[] {
            JPEGHuffmanTable.StdDCLuminance, JPEGHuffmanTable.StdDCChrominance
          },
          new JPEGHuffmanTable[] {
            JPEGHuffmanTable.StdACLuminance, JPEGHuffmanTable.StdACChrominance
          });
    }
    return request;
  }

  private static void scale(BufferedImage band, Traits traits, Scaler scaler) {
    whiten(band, traits.transparentGrey());
    Tones.forEachRow(
        band,
        row -> {
          for (int i = 0; i < traits.rowHeight(); i++) {
            scaler.add(row);
          }
        });
  }

  /** Turns one grey of an 8-bit grey image to white, or none if it is -1. */
  static void whiten(BufferedImage image, int grey) {
    for (int y = 0; grey >= 0 && y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (image.getRaster().getSample(x, y, 0) == grey) {
          image.getRaster().setSample(x, y, 0, 255);
        }
      }
    }
  }

  @Override
  public void close() {
    reader.dispose();
  }
}
