package org.lcdbus.bench.serve;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.lcdbus.frame.Frame;

/** The files in which a client sends a frame. */
public enum Encoding {
  PBM,
  /** One bit for each pixel. */
  PNG,
  /** A 24-bit PNG with a gradient behind the dark pixels, so that it has to be dithered. */
  RGB;

  /** Returns a file of the frame. */
  public byte[] of(Frame frame) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    if (this == PBM) {
      file.writeBytes(("P4 " + frame.width() + " " + frame.height() + "\n").getBytes(US_ASCII));
      file.writeBytes(frame.toBytes());
    } else {
      try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
        ImageIO.write(this == PNG ? frame.toImage() : shaded(frame), "png", out);
      }
    }
    return file.toByteArray();
  }

  private static BufferedImage shaded(Frame frame) {
    BufferedImage image =
        new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        int shade = 0xFFFFFF - 0x010100 * (128 * x / frame.width());
        image.setRGB(x, y, frame.get(x, y) ? 0 : shade);
      }
    }
    return image;
  }
}
