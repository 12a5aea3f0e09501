package org.lcdbus.image;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcdbus.internal.settings.Gunzip;

/** A buffered stream that can look ahead, takes no lock, and bounds the bytes of one picture. */
final class ByteInput extends InputStream {
  static final int BUFFER_BYTES = 1 << 16;

  private static final byte[] GZIP = {0x1F, (byte) 0x8B};

  private final InputStream source;
  private final @Nullable ByteInput packed;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int position;
  private int end;
  private long pictureBytes;
  private @Nullable OutputStream copy;

  /** Where the bytes begin that were taken and are not yet in the copy. */
  private int copied;

  ByteInput(InputStream source) {
    this(source, null);
  }

  private ByteInput(InputStream source, @Nullable ByteInput packed) {
    this.source = source;
    this.packed = packed;
  }

  /** Returns what this input unpacks to, or itself if it is not gzipped. */
  ByteInput unpacked() throws IOException {
    return Arrays.equals(peek(GZIP.length), GZIP) ? new ByteInput(new Gunzip(this), this) : this;
  }

  /** Starts the count towards {@link Limits#PICTURE_BYTES} afresh. */
  void startPicture() {
    pictureBytes = 0;
    if (packed != null) {
      packed.startPicture();
    }
  }

  /** Copies the bytes that are taken from now on, until the next call. */
  void copyTo(@Nullable OutputStream next) throws IOException {
    flushCopy();
    copy = next;
  }

  private void flushCopy() throws IOException {
    if (copy != null) {
      copy.write(buffer, copied, position - copied);
    }
    copied = position;
  }

  /** Reads gzipped input to its end, where its checksum is. */
  void checkPacking() throws IOException {
    if (packed != null) {
      transferTo(OutputStream.nullOutputStream());
    }
  }

  /** Returns the next byte without taking it, or -1 at the end. */
  int peek() throws IOException {
    return position < end || fill() ? buffer[position] & 255 : -1;
  }

  /** Returns the next bytes without taking them; fewer than asked only at the end. */
  byte[] peek(int count) throws IOException {
    boolean more = true;
    while (more && end - position < count) {
      more = fill();
    }
    return Arrays.copyOfRange(buffer, position, Math.min(end, position + count));
  }

  @Override
  public int read() throws IOException {
    return position < end || fill() ? buffer[position++] & 255 : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && peek() < 0) {
      return -1;
    }
    int count = Math.min(length, end - position);
    System.arraycopy(buffer, position, into, offset, count);
    position += count;
    return count;
  }

  void readFully(byte[] into, int length) throws IOException {
    if (readNBytes(into, 0, length) < length) {
      throw new EOFException();
    }
  }

  byte[] bytes(int length) throws IOException {
    byte[] bytes = new byte[length];
    readFully(bytes, length);
    return bytes;
  }

  int u8() throws IOException {
    int value = read();
    if (value < 0) {
      throw new EOFException();
    }
    return value;
  }

  int u16BigEndian() throws IOException {
    return u8() << 8 | u8();
  }

  int u16LittleEndian() throws IOException {
    return u8() | u8() << 8;
  }

  int s32BigEndian() throws IOException {
    return u16BigEndian() << 16 | u16BigEndian();
  }

  private boolean fill() throws IOException {
    flushCopy();
    copied = 0;
    System.arraycopy(buffer, position, buffer, 0, end - position);
    end -= position;
    position = 0;
    int count = source.read(buffer, end, buffer.length - end);
    if (count <= 0) {
      return false;
    }
    end += count;
    pictureBytes += count;
    if (pictureBytes > Limits.PICTURE_BYTES) {
      throw new ImageException(
          "over the limit of "
              + (Limits.PICTURE_BYTES >> 20)
              + " MiB for one picture; scale it down first");
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
