package org.lcdbus.image;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/** Holds one picture of a stream for ImageIO, which seeks: in memory, or a long one in a file. */
final class Spool extends OutputStream {
  private static final int IN_MEMORY_BYTES = 1 << 20;

  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private OutputStream out = memory;
  private @Nullable Path file;

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (file == null && memory.size() + length > IN_MEMORY_BYTES) {
      file = temporaryFile();
      out = Files.newOutputStream(file);
      memory.writeTo(out);
    }
    out.write(bytes, offset, length);
  }

  /** Ends the writing. The caller closes the stream before the spool. */
  ImageInputStream open() throws IOException {
    out.close();
    return file == null
        ? new MemoryCacheImageInputStream(new ByteArrayInputStream(memory.toByteArray()))
        : new FileImageInputStream(file.toFile());
  }

  @Override
  public void close() throws IOException {
    try {
      out.close();
    } finally {
      if (file != null) {
        Files.deleteIfExists(file);
      }
    }
  }

  private static Path temporaryFile() throws ImageException {
    try {
      return Files.createTempFile("lcdbus", ".image");
    } catch (IOException e) {
      throw new ImageException(
          "cannot be unpacked to " + e.getMessage() + "; set java.io.tmpdir to a writable folder");
    }
  }
}
