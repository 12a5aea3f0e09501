package org.lcdbus.server.panel;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.lcdbus.server.web.Refusal;

/**
 * Bounds the memory that decoding takes. What may need most of the heap is decoded one at a time,
 * and ordinary pictures pass it in a lane of their own.
 */
final class Lanes {
  private static final int LIGHT_BYTES = 1 << 20;
  private static final int LIGHT_PIXELS = 1 << 20;
  private static final int WAIT_SECONDS = 10;

  private final Semaphore light = new Semaphore(2, true);
  private final Semaphore heavy = new Semaphore(1, true);

  <T> T picture(byte[] file, Supplier<T> decode) {
    return through(isLight(file) ? light : heavy, decode);
  }

  <T> T font(Supplier<T> decode) {
    return through(heavy, decode);
  }

  private static <T> T through(Semaphore lane, Supplier<T> decode) {
    try {
      if (!lane.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
        throw new Refusal(Refusal.BUSY, "other files are being decoded; try again in a moment");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal(Refusal.BUSY, "the server is stopping");
    }
    try {
      return decode.get();
    } finally {
      lane.release();
    }
  }

  /** A format that ImageIO does not know is uncompressed, so its length bounds the work. */
  private static boolean isLight(byte[] file) {
    if (file.length > LIGHT_BYTES || (file.length > 0 && file[0] == 0x1F)) {
      return false; // gzip hides the size
    }
    if (file.length == 0 || file[0] == 'P') {
      return true;
    }
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      return !readers.hasNext() || isSmall(readers.next(), in);
    } catch (IOException | RuntimeException damaged) {
      return false; // the decoder will say how
    }
  }

  /** A GIF is composed at the size of its screen, and may have any number of frames. */
  private static boolean isSmall(ImageReader reader, ImageInputStream in) throws IOException {
    try {
      reader.setInput(in, true, true);
      return !reader.getFormatName().equalsIgnoreCase("gif")
          && (long) reader.getWidth(0) * reader.getHeight(0) <= LIGHT_PIXELS;
    } finally {
      reader.dispose();
    }
  }
}
