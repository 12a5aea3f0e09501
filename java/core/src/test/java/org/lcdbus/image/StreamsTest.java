package org.lcdbus.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
  private static final Conversion DOT = Conversion.to(1, 1).withDither(Dither.NONE);

  private static byte[] plain(String format, boolean dark) throws IOException {
    return Samples.encode(
        Samples.image(8, 8, BufferedImage.TYPE_3BYTE_BGR, (x, y) -> dark ? 0 : -1), format);
  }

  private static byte[] withSegment(byte[] jpeg, int marker, byte[] data) {
    int length = data.length + 2;
    byte[] head = {-1, (byte) marker, (byte) (length >> 8), (byte) length};
    return Samples.insert(jpeg, 20, Samples.join(head, data));
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "bmp"})
  void eachFrameComesWithoutWaitingForTheNext(String format) throws IOException {
    InputStream stalled =
        new ByteArrayInputStream(Samples.join(plain(format, true), plain(format, false))) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            assertThat(available()).as("bytes left when more were asked for").isPositive();
            return super.read(into, offset, 1);
          }
        };
    try (FrameSource source = FrameSource.open(stalled, "pipe", DOT)) {
      for (boolean dark : new boolean[] {true, false}) {
        assertThat(source.next()).isTrue();
        assertThat(source.frame().get(0, 0)).isEqualTo(dark);
      }
    }
  }

  @Test
  void formatsMixInOneFile(@TempDir Path folder) throws IOException {
    byte[] all =
        Samples.join(
            plain("png", true),
            plain("jpeg", false),
            new byte[3],
            plain("gif", true),
            plain("bmp", false),
            plain("tiff", true));
    assertThat(Samples.art(Samples.gzip(all), DOT)).isEqualTo("# . # . #");
    assertThat(Samples.frames(FrameSource.open(Files.write(folder.resolve("all"), all), DOT)))
        .isEqualTo(Samples.frames(all, DOT));
  }

  @Test
  void thumbnailsAndCompanionsAreNoFrames() throws IOException {
    byte[] light = plain("jpeg", false);
    byte[] dark = withSegment(plain("jpeg", true), 0xED, light);
    byte[] index = Samples.bytes("MPF\0II*\0\10\0\0\0\1\0\1\260\4\0\1\0\0\0\2\0\0\0");
    byte[] all = Samples.join(withSegment(dark, 0xE2, index), light, dark);
    assertThat(Samples.art(all, DOT)).isEqualTo("# #");
    assertThat(Samples.notices(all, DOT)).singleElement().asString().contains("multi-picture");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "bmp", "gif", "tiff"})
  void dataLeftOverIsNamed(String format) throws IOException {
    assertThat(Samples.notices(Samples.join(plain(format, true), Samples.bytes("\0\r\n")), DOT))
        .isEmpty();
    assertThat(Samples.notices(Samples.join(plain(format, true), Samples.bytes("more")), DOT))
        .singleElement()
        .asString()
        .contains("after", "shown");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "bmp", "tiff"})
  void aCutFrameIsRefused(String format) throws IOException {
    byte[] whole = plain(format, true);
    Samples.assertRefused(
        Samples.join(plain("png", true), Arrays.copyOf(whole, whole.length - 5)),
        "after frame 1: truncated");
  }
}
