package org.lcdbus.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.frame.Frame;

class TextFormatsTest {
  private static final Conversion SMALL = Conversion.to(3, 2).withDither(Dither.NONE);
  private static final String XBM = "#define a_width 3\n#define a_height 2\n";

  @Test
  void readsGzipMembersThatArriveOneByOne() throws IOException {
    byte[] member = Samples.gzip(Samples.bytes("P1 3 2 100011\n"));
    InputStream pipe =
        new SequenceInputStream(new ByteArrayInputStream(member), new ByteArrayInputStream(member));
    assertThat(Samples.frames(FrameSource.open(pipe, "pipe", SMALL))).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P1\n# made by a tool\n3 # wide\n2\n1 0 0\n0 1 1\n",
        "P1 3 2 100011",
        "P1\r\n3 2\r\n100\r\n011\r\n# the end",
        "P2 3 2 15 0 15 8 9 7 1",
        "P3 3 2 1 0 0 0 1 1 1 1 1 0 0 1 0 1 0 0 0 0 1",
        "P4 3 2\n\237\177",
        "P4 3 2#comment\n\200\140\n",
        "P4\r\n3 2\r\n\200\140",
        "P5 3 2 255\n\0\377\200\200\177\n",
        "P5 3 2 65535\n\0\377\377\0\377\377\200\0\177\0\0\0",
        "P6 3 2 1\n\0\0\0\1\1\1\1\1\0\0\1\0\1\0\0\0\0\1",
        XBM + "static char a_bits[] = {0x01, 0x06};",
        "/* {x} */\n"
            + XBM
            + "#define a_x_hot -1\nconst uint8_t a_bits[] PROGMEM = { // }\n1, 0b110,\n};",
        XBM + "static short a_bits[] = {0xff01, 0x0006};"
      })
  void readsEverySpellingOfOnePicture(String file) {
    assertThat(Samples.art(Samples.bytes(file), SMALL)).isEqualTo("#../.##");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsTextSavedByNotepad(String encoding) {
    for (String text : List.of("P1 3 2 100011", XBM + "char a_bits[] = {1, 6};")) {
      assertThat(Samples.art(("\uFEFF" + text).getBytes(Charset.forName(encoding)), SMALL))
          .isEqualTo("#../.##");
    }
  }

  @Test
  void firstDataByteMayLookLikeWhiteSpaceOrAComment() {
    for (char first : " \n\r\t#".toCharArray()) {
      for (String header : List.of("P4\n8 1\n", "P4\r8 1\r")) {
        Frame frame = Samples.frames(Samples.bytes(header + first), Conversion.to(8, 1)).get(0);
        assertThat(frame.toBytes()).containsExactly(first);
      }
    }
  }

  @Test
  void streamMayMixKindsAndSizes() {
    byte[] file = Samples.bytes("P1 1 1 1\nP4 3 2\n\200\140P2 1 1 9 9\nP1 1 1 1");
    assertThat(Samples.art(file, SMALL.withFit(Fit.STRETCH)))
        .isEqualTo("###/### #../.## .../... ###/###");
  }

  @Test
  void deliversAFrameWithoutWaitingForTheNext() {
    InputStream stalled =
        new ByteArrayInputStream(Samples.bytes("P4 8 1\n\360")) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            assertThat(available()).as("bytes left when more were asked for").isPositive();
            return super.read(into, offset, 1);
          }
        };
    try (FrameSource source = FrameSource.open(stalled, "pipe", Conversion.to(8, 1))) {
      assertThat(source.next()).isTrue();
      assertThat(source.frame().toAscii(0, 0, 8, 1)).isEqualTo("####....\n");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "P1 3 2 10001 | truncated",
        "P1 3 2 100011 P1 3 2 1 | after frame 1: truncated",
        "P1 3 2 1000111 | more data than its header",
        "P1 3 2 100021 | unexpected '2'",
        "P1 -3 2 | unexpected '-'",
        "P1 0 2 | 0x2",
        "P2 1 1 9 10 | above its maximum",
        "P2 1 1 0 0 | maximum value is 0",
        "P5 60000 60000 255 | over the limit",
        "P4 99999999999999999999 1 | over the limit",
        "Dear reader | not a PNG"
      })
  void refusesBadNetpbm(String file, String cause) {
    Samples.assertRefused(Samples.bytes(file), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "char a_bits[] = {1}; | line 3: fewer values",
        "char a_bits[] = {1, 2, 3}; | more values",
        "char a_bits[] = {1, 0x100}; | does not fit",
        "char a_bits[] = {1, x}; | not 'x'",
        "char a_bits[] = {1, 0x0 | truncated",
        "char a | truncated"
      })
  void refusesBadXbm(String array, String cause) {
    Samples.assertRefused(Samples.bytes(XBM + array), cause);
  }
}
