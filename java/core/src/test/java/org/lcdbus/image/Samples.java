package org.lcdbus.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;

/** Makes image files in memory, and reads them back. */
final class Samples {
  private Samples() {}

  static Frame noise(int width, int height, long seed) {
    Frame frame = new Frame(width, height);
    byte[] bits = frame.toBytes();
    new Random(seed).nextBytes(bits);
    frame.load(bits);
    return frame;
  }

  static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  static byte[] pbm(Frame frame) {
    return join(bytes("P4\n" + frame.width() + " " + frame.height() + "\n"), frame.toBytes());
  }

  /** Takes rows of {@code #} and {@code .} with a slash between them. */
  static byte[] pbm(String art) {
    String[] rows = art.split("/", -1);
    String digits = String.join("\n", rows).replace('#', '1').replace('.', '0');
    return bytes("P1 " + rows[0].length() + " " + rows.length + "\n" + digits);
  }

  static BufferedImage image(int width, int height, int type, IntBinaryOperator argb) {
    BufferedImage image = new BufferedImage(width, height, type);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRGB(x, y, argb.applyAsInt(x, y));
      }
    }
    return image;
  }

  static byte[] encode(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(ImageIO.write(image, format, out)).isTrue();
    return out.toByteArray();
  }

  static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream zip = new GZIPOutputStream(out)) {
      zip.write(plain);
    }
    return out.toByteArray();
  }

  static byte[] pngChunk(String type, byte[] data) {
    byte[] body = join(bytes(type), data);
    CRC32 crc = new CRC32();
    crc.update(body);
    return ByteBuffer.allocate(body.length + 8)
        .putInt(data.length)
        .put(body)
        .putInt((int) crc.getValue())
        .array();
  }

  static byte[] insert(byte[] file, int at, byte[] part) {
    return join(Arrays.copyOf(file, at), part, Arrays.copyOfRange(file, at, file.length));
  }

  static FrameSource open(byte[] file, Conversion conversion) {
    return FrameSource.open(new ByteArrayInputStream(file), "sample", conversion);
  }

  static List<Frame> frames(FrameSource source) {
    try (source) {
      List<Frame> frames = new ArrayList<>();
      while (source.next()) {
        frames.add(source.frame().copy());
      }
      return frames;
    }
  }

  static List<Frame> frames(byte[] file, Conversion conversion) {
    return frames(open(file, conversion));
  }

  /** Returns each frame as rows with a slash between them, and a space between frames. */
  static String art(byte[] file, Conversion conversion) {
    return frames(file, conversion).stream()
        .map(frame -> frame.toAscii(0, 0, frame.width(), frame.height()).strip().replace('\n', '/'))
        .collect(joining(" "));
  }

  static List<String> notices(byte[] file, Conversion conversion) {
    FrameSource source = open(file, conversion);
    assertThat(frames(source)).isNotEmpty();
    return source.notices();
  }

  static double darkShare(Frame frame) {
    long dark =
        frame.toAscii(0, 0, frame.width(), frame.height()).chars().filter(c -> c == '#').count();
    return (double) dark / (frame.width() * frame.height());
  }

  static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> frames(file, Conversion.to(8, 8)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("sample")
        .hasMessageContaining(cause);
  }
}
