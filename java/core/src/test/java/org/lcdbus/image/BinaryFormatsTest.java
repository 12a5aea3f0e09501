package org.lcdbus.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;

class BinaryFormatsTest {
  private static final int BLACK = 0xFF000000;
  private static final int WHITE = 0xFFFFFFFF;
  private static final byte[] GREYS = {0, 85, (byte) 170, (byte) 255};
  private static final int AFTER_PNG_HEADER = 33;

  private static byte[] encode(Frame frame, String format) throws IOException {
    return format.equals("pbm") ? Samples.pbm(frame) : Samples.encode(frame.toImage(), format);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp", "gif", "pbm"})
  void panelSizedPictureIsKeptBitForBitWhateverItsName(String format, @TempDir Path folder)
      throws IOException {
    Frame frame = Samples.noise(237, 128, 1);
    byte[] plain = encode(frame, format);
    for (byte[] content : List.of(plain, Samples.gzip(plain))) {
      Path file = Files.write(folder.resolve("misnamed.jpg"), content);
      assertThat(Samples.frames(FrameSource.open(file, Conversion.to(237, 128))))
          .containsExactly(frame);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {340, 342})
  void streamIsReadWholeOnEitherSideOfTheSizeThatStaysInMemory(int height) throws IOException {
    Frame frame = Samples.noise(1024, height, 5);
    BufferedImage colour =
        Samples.image(
            1024, height, BufferedImage.TYPE_INT_RGB, (x, y) -> frame.get(x, y) ? BLACK : WHITE);
    assertThat(Samples.frames(Samples.encode(colour, "bmp"), Conversion.to(1024, height)))
        .containsExactly(frame);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp", "gif", "jpeg", "pbm"})
  void fileCutAnywhereIsRefused(String format) throws IOException {
    byte[] plain = encode(Samples.noise(16, 8, 2), format);
    for (byte[] file : List.of(plain, Samples.gzip(plain))) {
      assertThat(Samples.frames(file, Conversion.to(8, 8))).hasSize(1);
      for (int length = file.length - 1; length >= 0; length -= 1 + length / 20) {
        Samples.assertRefused(Arrays.copyOf(file, length), length >= 18 ? "truncated" : "");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp", "gif", "jpeg", "pbm"})
  void damageIsNeverAnUnexplainedException(String format) throws IOException {
    byte[] whole = encode(Samples.noise(16, 8, 3), format);
    Random random = new Random(4);
    int refused = 0;
    for (int i = 0; i < 60; i++) {
      byte[] file = whole.clone();
      file[random.nextInt(file.length)] = (byte) random.nextInt();
      try {
        assertThat(Samples.frames(file, Conversion.to(8, 8))).isNotEmpty();
      } catch (InputException e) {
        assertThat(e.getMessage()).hasLineCount(1).doesNotContain("null", "Exception");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void jpegWithAHoleIsRefusedThoughItEndsProperly() throws IOException {
    byte[] whole = encode(Samples.noise(64, 64, 5), "jpeg");
    Samples.assertRefused(
        Samples.join(Arrays.copyOf(whole, whole.length / 2), Samples.bytes("\377\331")), "damaged");
  }

  @Test
  void bmpMayListWhiteFirst() throws IOException {
    Frame frame = Samples.noise(16, 4, 6);
    IndexColorModel whiteFirst =
        new IndexColorModel(1, 2, new byte[] {-1, 0}, new byte[] {-1, 0}, new byte[] {-1, 0});
    BufferedImage image = new BufferedImage(16, 4, BufferedImage.TYPE_BYTE_BINARY, whiteFirst);
    image.setRGB(0, 0, 16, 4, frame.toImage().getRGB(0, 0, 16, 4, null, 0, 16), 0, 16);
    byte[] file = Samples.encode(image, "bmp");
    assertThat(file[54]).as("first palette entry").isEqualTo((byte) 255);
    assertThat(Samples.frames(file, Conversion.to(16, 4))).containsExactly(frame);
  }

  @Test
  void twoBitGreyPngMayHaveATransparentGrey() throws IOException {
    BufferedImage image =
        new BufferedImage(
            4, 1, BufferedImage.TYPE_BYTE_BINARY, new IndexColorModel(2, 4, GREYS, GREYS, GREYS));
    image.getRaster().setPixels(0, 0, 4, 1, new int[] {0, 1, 2, 3});
    byte[] opaque = Samples.encode(image, "png");
    byte[] keyed =
        Samples.insert(opaque, AFTER_PNG_HEADER, Samples.pngChunk("tRNS", new byte[] {0, 1}));
    Conversion plain = Conversion.to(4, 1).withDither(Dither.NONE);
    assertThat(Samples.art(opaque, plain)).isEqualTo("##..");
    assertThat(Samples.art(keyed, plain)).isEqualTo("#...");
  }

  @Test
  void transparencyIsBackground() throws IOException {
    int[] pixels = {BLACK, 0, 0x40000000, 0xC0000000};
    BufferedImage image = Samples.image(4, 1, BufferedImage.TYPE_INT_ARGB, (x, y) -> pixels[x]);
    assertThat(
            Samples.art(Samples.encode(image, "png"), Conversion.to(4, 1).withDither(Dither.NONE)))
        .isEqualTo("#..#");
  }

  @ParameterizedTest
  @CsvSource({"png, 8", "png, 16", "jpeg, 8", "bmp, 8"})
  void greyKeepsItsCodedValue(String format, int bits) throws IOException {
    BufferedImage image =
        new BufferedImage(
            64, 64, bits == 8 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_USHORT_GRAY);
    int[] samples = new int[64 * 64];
    Arrays.fill(samples, 1 << (bits - 2));
    image.getRaster().setPixels(0, 0, 64, 64, samples);
    Frame frame = Samples.frames(Samples.encode(image, format), Conversion.to(64, 64)).get(0);
    assertThat(Samples.darkShare(frame)).isBetween(0.73, 0.77);
  }

  @ParameterizedTest
  @CsvSource({
    "1, ##./...",
    "2, .##/...",
    "3, .../.##",
    "4, .../##.",
    "5, #./#./..",
    "6, .#/.#/..",
    "7, ../.#/.#",
    "8, ../#./#."
  })
  void photosAreTurnedUpright(short code, String expected) throws IOException {
    BufferedImage image =
        Samples.image(
            24, 16, BufferedImage.TYPE_INT_RGB, (x, y) -> x < 16 && y < 8 ? BLACK : WHITE);
    Conversion conversion = code < 5 ? Conversion.to(3, 2) : Conversion.to(2, 3);
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      ByteBuffer exif = ByteBuffer.allocate(26).order(order);
      exif.put(Samples.bytes(order.equals(ByteOrder.BIG_ENDIAN) ? "MM" : "II"))
          .putShort((short) 42)
          .putInt(8);
      exif.putShort((short) 1).putShort((short) 0x112).putShort((short) 3).putInt(1).putShort(code);
      byte[] segment = Samples.join(Samples.bytes("\377\341\0\42Exif\0\0"), exif.array());
      byte[] jpeg = Samples.insert(Samples.encode(image, "jpeg"), 20, segment);
      byte[] png =
          Samples.insert(
              Samples.encode(image, "png"),
              AFTER_PNG_HEADER,
              Samples.pngChunk("eXIf", exif.array()));
      assertThat(Samples.art(jpeg, conversion)).isEqualTo(expected);
      assertThat(Samples.art(png, conversion)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"acTL, animated PNG", "eXIf, EXIF block is damaged"})
  void doubtfulFileIsReadWithANotice(String chunk, String notice) throws IOException {
    byte[] file =
        Samples.insert(
            encode(new Frame(8, 8), "png"), AFTER_PNG_HEADER, Samples.pngChunk(chunk, new byte[5]));
    FrameSource source = Samples.open(file, Conversion.to(8, 8));
    assertThat(Samples.frames(source)).hasSize(1);
    assertThat(source.notices()).singleElement().asString().contains(notice);
  }

  @Test
  void hugeSizesAreRefusedFromTheHeader() throws IOException {
    byte[] size = ByteBuffer.allocate(13).putInt(50_000).putInt(50_000).array();
    Samples.assertRefused(
        Samples.join(Samples.bytes("\211PNG\r\n\32\n"), Samples.pngChunk("IHDR", size)),
        "over the limit");
    byte[] bmp = encode(new Frame(8, 8), "bmp");
    ByteBuffer.wrap(bmp).order(ByteOrder.LITTLE_ENDIAN).putInt(18, 50_000).putInt(22, -50_000);
    Samples.assertRefused(bmp, "over the limit");
    byte[] gif = encode(new Frame(8, 8), "gif");
    ByteBuffer.wrap(gif).putInt(6, -1);
    Samples.assertRefused(gif, "over the limit");
    byte[] jpeg = encode(new Frame(8, 8), "jpeg");
    ByteBuffer.wrap(jpeg).putInt(new String(jpeg, ISO_8859_1).indexOf("\377\300") + 5, 0xC000C000);
    Samples.assertRefused(jpeg, "over the limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jpeg", "bmp"})
  void pictureTooLargeToHoldIsScaledOrCut(String format) throws IOException {
    BufferedImage image = new BufferedImage(3600, 2400, BufferedImage.TYPE_3BYTE_BGR);
    int[] white = new int[3 * 1800];
    Arrays.fill(white, 255);
    for (int y = 0; y < 1200; y++) {
      image.getRaster().setPixels(0, y, 1800, 1, white);
    }
    assertThat(3L * image.getWidth() * image.getHeight()).isGreaterThan(Limits.RASTER_BYTES);
    byte[] file = Samples.encode(image, format);
    for (Fit fit : List.of(Fit.STRETCH, Fit.NONE)) {
      assertThat(Samples.art(file, Conversion.to(4, 2).withFit(fit))).isEqualTo("..##/####");
    }
  }

  @ParameterizedTest
  @CsvSource({"png, false", "png, true", "jpeg, true", "bmp, false", "tiff, false"})
  void fineStripesOfALargePictureAreAveraged(String format, boolean interlaced) throws IOException {
    BufferedImage image = new BufferedImage(3600, 2400, BufferedImage.TYPE_3BYTE_BGR);
    int[] white = new int[3 * 3600];
    Arrays.fill(white, 255);
    for (int y = 0; y < 2400; y += 2) {
      image.getRaster().setPixels(0, y, 3600, 1, white);
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam how = writer.getDefaultWriteParam();
    if (interlaced) {
      how.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), interlaced ? how : null);
    }
    assertThat(Samples.darkShare(Samples.frames(file.toByteArray(), Conversion.to(60, 40)).get(0)))
        .isBetween(0.48, 0.52);
  }
}
