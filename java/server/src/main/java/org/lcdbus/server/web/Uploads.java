package org.lcdbus.server.web;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Reads the bodies of requests whole, within the memory that all connections share. Small bodies
 * never wait for that memory, so large ones that are half sent hold no ordinary picture up.
 */
public final class Uploads {
  public static final int MOST_BYTES = 8 << 20;
  public static final int DEADLINE_SECONDS = 30;

  private static final int SMALL_BYTES = 128 << 10;
  private static final int SHARED_BYTES = 16 << 20;

  private final Semaphore shared = new Semaphore(SHARED_BYTES);

  /** A whole body. Closing it gives its share of the memory back. */
  public final class Upload implements AutoCloseable {
    private byte[] bytes = new byte[0];
    private int reserved;

    public byte[] bytes() {
      return bytes;
    }

    private void resize(int size) {
      int more = size > SMALL_BYTES ? size - reserved : 0;
      if (more > 0 && !shared.tryAcquire(more)) {
        throw new Refusal(Refusal.BUSY, "other large uploads are under way; try again in a moment");
      }
      reserved += Math.max(more, 0);
      bytes = size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
    }

    @Override
    public void close() {
      shared.release(reserved);
      reserved = 0;
    }
  }

  /**
   * Reads so many bytes, or up to the end of the stream if the length is negative. The stream must
   * time out by itself when nothing comes.
   *
   * @throws Refusal if the body is too large or too slow, or the memory is taken
   */
  public Upload read(InputStream in, long length) throws IOException {
    requireFits(length);
    Upload upload = new Upload();
    boolean whole = false;
    try {
      fill(upload, in, (int) length);
      whole = true;
      return upload;
    } finally {
      if (!whole) {
        upload.close();
      }
    }
  }

  /** Memory is taken as the bytes come, so a length that is only declared costs nothing. */
  private static void fill(Upload upload, InputStream in, int length) throws IOException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(DEADLINE_SECONDS);
    int most = length < 0 ? MOST_BYTES + 1 : length;
    int count = 0;
    while (count < most) {
      if (count == upload.bytes.length) {
        upload.resize(Math.min(most, Math.max(2 * count, SMALL_BYTES / 8)));
      }
      int read = in.read(upload.bytes, count, upload.bytes.length - count);
      if (read < 0) {
        break;
      }
      count += read;
      if (System.nanoTime() - deadline > 0) {
        throw new Refusal(408, "the data took over " + DEADLINE_SECONDS + " s to arrive");
      }
    }
    if (count < length) {
      throw new EOFException("the data ended after " + count + " of " + length + " bytes");
    }
    requireFits(count);
    upload.resize(count);
  }

  private static void requireFits(long length) {
    if (length > MOST_BYTES) {
      throw new Refusal(
          Refusal.TOO_LARGE,
          "the data is over the limit of " + (MOST_BYTES >> 20) + " MiB; scale it down");
    }
  }
}
