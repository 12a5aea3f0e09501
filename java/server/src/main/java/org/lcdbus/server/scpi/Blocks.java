package org.lcdbus.server.scpi;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.lcdbus.server.web.Refusal;
import org.lcdbus.server.web.Uploads;

/** Holds the blocks of one message, in the memory that SCPI shares with HTTP. */
final class Blocks implements AutoCloseable {
  /** Small blocks take none of the shared memory, so their number is what bounds them. */
  static final int MOST_BLOCKS = 4;

  /** A refused block up to this length is passed over, which keeps the connection in step. */
  private static final int MOST_SKIPPED_BYTES = 2 * Uploads.MOST_BYTES;

  private final Uploads uploads;
  private final List<Uploads.Upload> held = new ArrayList<>();
  private long total;

  Blocks(Uploads uploads) {
    this.uploads = uploads;
  }

  /** Takes exactly so many bytes from the stream, whether or not it keeps them. */
  Token.Block read(InputStream in, int length) throws IOException {
    total += length;
    if (total > MOST_SKIPPED_BYTES) {
      throw new Hangup(
          ErrorCode.TOO_MUCH_DATA,
          "a message had blocks of " + total + " bytes; the limit is " + Uploads.MOST_BYTES);
    }
    Counted counted = new Counted(in);
    try {
      try {
        return keep(counted, length);
      } catch (Refusal refusal) {
        in.skipNBytes(length - counted.count);
        return new Token.Block(
            () -> {
              throw refusal;
            });
      }
    } catch (EOFException e) {
      throw new Hangup(
          ErrorCode.INVALID_BLOCK, "a connection ended within a block of " + length + " bytes");
    }
  }

  @Override
  public void close() {
    held.forEach(Uploads.Upload::close);
    held.clear();
    total = 0;
  }

  private Token.Block keep(InputStream in, int length) throws IOException {
    if (held.size() == MOST_BLOCKS) {
      throw new Refusal(
          Refusal.TOO_LARGE, "a message holds up to " + MOST_BLOCKS + " blocks; send several");
    }
    Uploads.Upload upload = uploads.read(in, length);
    held.add(upload);
    return new Token.Block(upload::bytes);
  }

  private static final class Counted extends FilterInputStream {
    private long count;

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int read = in.read();
      count += read < 0 ? 0 : 1;
      return read;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = in.read(bytes, offset, length);
      count += Math.max(read, 0);
      return read;
    }
  }
}
