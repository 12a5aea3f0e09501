package org.lcdbus.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.lcdbus.frame.internal.Tones;

/**
 * Walks a PNG, JPEG or BMP to its end, and no further, before ImageIO sees it. ImageIO checks no
 * checksum, fills in a cut JPEG with grey, trusts the sizes in a header, and ignores orientation.
 */
final class Survey {
  private static final int PNG_HEADER = 13;
  private static final int PNG_PALETTE = 3;
  private static final int PNG_CHUNK_OVERHEAD = 100;
  private static final int JPEG_START_OF_IMAGE = 0xD8;
  private static final int JPEG_END_OF_IMAGE = 0xD9;
  private static final int JPEG_START_OF_SCAN = 0xDA;
  private static final int JPEG_APP1 = 0xE1;
  private static final String JPEG_EXIF = "Exif\0\0";
  private static final int JPEG_APP2 = 0xE2;
  private static final String JPEG_MULTI_PICTURE = "MPF\0";
  private static final int MULTI_PICTURE_COUNT = 0xB001;
  private static final int BMP_FILE_HEADER = 14;
  private static final int BMP_V5_HEADER = 124;
  private static final int BMP_EMBEDDED_PROFILE = 0x4D424544;
  private static final int BMP_CORE_HEADER = 12;
  private static final int BMP_RLE8 = 1;
  private static final int BMP_RLE4 = 2;
  private static final int BMP_JPEG = 4;
  private static final int BMP_PNG = 5;

  private final Consumer<String> notices;
  private Orientation orientation = Orientation.UPRIGHT;
  private int missedTransparentGrey = -1;
  private int companions;

  private Survey(Consumer<String> notices) {
    this.notices = notices;
  }

  /** Refuses a picture that is cut, damaged or too large. */
  static Survey of(Format format, ByteInput input, Consumer<String> notices) throws IOException {
    Survey survey = new Survey(notices);
    switch (format) {
      case PNG -> survey.png(input);
      case JPEG -> survey.jpeg(input);
      default -> bmp(input);
    }
    return survey;
  }

  Traits traits() {
    return new Traits(orientation, missedTransparentGrey, 1);
  }

  /** Returns how many of the JPEGs that follow belong to this one. */
  int companions() {
    return companions;
  }

  private void png(ByteInput input) throws IOException {
    input.skipNBytes(8);
    int greyDepth = 0;
    boolean hasPalette = false;
    long kept = 0;
    byte[] data = new byte[PNG_HEADER];
    CRC32 crc = new CRC32();
    String type;
    do {
      long length = Integer.toUnsignedLong(input.s32BigEndian());
      byte[] name = input.bytes(4);
      type = new String(name, US_ASCII);
      kept += hasPalette && !type.equals("IDAT") ? length + PNG_CHUNK_OVERHEAD : 0;
      if (kept > Limits.PNG_CHUNK_BYTES) {
        throw new ImageException(
            "over the limit of "
                + (Limits.PNG_CHUNK_BYTES >> 20)
                + " MiB beside its pixels; export it again without metadata");
      }
      if (data.length < Math.min(length, Limits.HEADER_BYTES)) {
        data = new byte[(int) Math.min(length, Limits.HEADER_BYTES)];
      }
      crc.reset();
      crc.update(name);
      int count = 0;
      for (long left = length; left > 0; left -= count) {
        count = (int) Math.min(left, data.length);
        input.readFully(data, count);
        crc.update(data, 0, count);
      }
      if (input.s32BigEndian() != (int) crc.getValue()) {
        throw ImageException.damaged("a chunk fails its checksum");
      }
      switch (type) {
        case "IHDR" -> {
          ByteBuffer header = ByteBuffer.wrap(data);
          Limits.checkSize(header.getInt(0), header.getInt(4), Limits.PIXELS);
          greyDepth = header.get(9) == 0 ? header.get(8) : 0;
          hasPalette |= header.get(9) == PNG_PALETTE;
        }
        case "tRNS" -> {
          if (greyDepth == 2 || greyDepth == 4) {
            missedTransparentGrey = Tones.toByte(data[1] & 255, (1 << greyDepth) - 1);
          }
        }
        case "eXIf" -> orientation = Orientation.fromExif(Arrays.copyOf(data, count), notices);
        case "acTL" ->
            notices.accept(
                "only the still picture of an animated PNG is read; use a GIF or a folder of frames");
        default -> {}
      }
    } while (!type.equals("IEND"));
  }

  private void jpeg(ByteInput input) throws IOException {
    int scans = 0;
    input.skipNBytes(2);
    for (int marker = marker(input); marker != JPEG_END_OF_IMAGE; marker = marker(input)) {
      if (marker == JPEG_START_OF_IMAGE) {
        throw ImageException.damaged("another JPEG begins before this one ends");
      }
      byte[] data = input.bytes(Math.max(0, input.u16BigEndian() - 2));
      if (marker == JPEG_APP1 && new String(data, ISO_8859_1).startsWith(JPEG_EXIF)) {
        orientation =
            Orientation.fromExif(
                Arrays.copyOfRange(data, JPEG_EXIF.length(), data.length), notices);
      } else if (marker == JPEG_APP2
          && new String(data, ISO_8859_1).startsWith(JPEG_MULTI_PICTURE)) {
        countCompanions(Arrays.copyOfRange(data, JPEG_MULTI_PICTURE.length(), data.length));
      } else if (marker == JPEG_START_OF_SCAN && ++scans > Limits.JPEG_SCANS) {
        throw new ImageException(
            "over the limit of " + Limits.JPEG_SCANS + " scans; save it as a baseline JPEG");
      }
    }
  }

  private void countCompanions(byte[] index) {
    try {
      companions = Math.max(1, Orientation.field(index, MULTI_PICTURE_COUNT)) - 1;
    } catch (IndexOutOfBoundsException e) {
      notices.accept("its multi-picture index is damaged, so a preview may be shown as a frame");
    }
  }

  /**
   * Finds the next marker that starts or ends the image or starts a segment, passing over coded
   * data.
   */
  private static int marker(ByteInput input) throws IOException {
    for (int previous = 0, code = input.u8(); ; previous = code, code = input.u8()) {
      boolean standsAlone = code < 0xC0 || (code >= 0xD0 && code < JPEG_START_OF_IMAGE);
      if (previous == 0xFF && code != 0xFF && !standsAlone) {
        return code;
      }
    }
  }

  private static void bmp(ByteInput input) throws IOException {
    byte[] head = input.peek(38);
    ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(head, 38)).order(ByteOrder.LITTLE_ENDIAN);
    long start = Integer.toUnsignedLong(header.getInt(10));
    if (head.length < Math.min(38, start)) {
      throw new EOFException();
    }
    boolean core = header.getInt(14) == BMP_CORE_HEADER;
    long width = core ? header.getChar(18) : header.getInt(18);
    long height = core ? header.getChar(20) : Math.abs((long) header.getInt(22));
    int depth = header.getChar(core ? 24 : 28);
    int compression = core ? 0 : header.getInt(30);
    boolean runs = compression == BMP_RLE8 || compression == BMP_RLE4;
    Limits.checkSize(width, height, runs ? Limits.RUN_LENGTH_PIXELS : Limits.PIXELS);
    long length =
        runs ? Integer.toUnsignedLong(header.getInt(34)) : (width * depth + 31) / 32 * 4 * height;
    if (runs && length == 0) {
      length = Math.max(0, Integer.toUnsignedLong(header.getInt(2)) - start);
    }
    if (start > Limits.HEADER_BYTES || (runs && length > Limits.RASTER_BYTES)) {
      throw new ImageException(
          String.format(
              "over the limit of %s MiB for a BMP's header, or %s MiB for its runs; save it as a PNG",
              Limits.HEADER_BYTES >> 20, Limits.RASTER_BYTES >> 20));
    }
    if (compression == BMP_JPEG || compression == BMP_PNG) {
      throw new ImageException(
          "this kind of BMP is not read; save it as a PNG or an uncompressed BMP");
    }
    if (start < BMP_FILE_HEADER + header.getInt(14)) {
      throw ImageException.damaged("its pixels begin within its header");
    }
    input.skipNBytes(
        Math.max(start + length, header.getInt(14) == BMP_V5_HEADER ? profileEnd(input) : 0));
  }

  /** Returns where a BMP's colour profile ends, which may be after its pixels, or 0. */
  private static long profileEnd(ByteInput input) throws IOException {
    int bytes = BMP_FILE_HEADER + BMP_V5_HEADER;
    ByteBuffer header =
        ByteBuffer.wrap(Arrays.copyOf(input.peek(bytes), bytes)).order(ByteOrder.LITTLE_ENDIAN);
    if (header.getInt(70) != BMP_EMBEDDED_PROFILE) {
      return 0;
    }
    long length = Integer.toUnsignedLong(header.getInt(130));
    if (length > Limits.HEADER_BYTES) {
      throw ImageException.damaged("its colour profile is given as " + length + " bytes");
    }
    return BMP_FILE_HEADER + Integer.toUnsignedLong(header.getInt(126)) + length;
  }
}
