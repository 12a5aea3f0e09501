package org.lcdbus.image;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_NONE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ICC_PROFILE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_WIDTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ORIENTATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_REFERENCE_BLACK_WHITE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ROWS_PER_STRIP;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_WIDTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_X_RESOLUTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_Y_RESOLUTION;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.stream.ImageInputStream;

/**
 * Walks a TIFF's directories before ImageIO sees it. ImageIO trusts their sizes, ignores
 * orientation and the shape of a fax's pixels, and takes thumbnails for pages.
 */
final class TiffSurvey {
  /** A picture to show, with its index among all of the file's directories. */
  record Page(int index, Traits traits) {}

  private record Field(int type, long count, long at) {}

  private static final int ENTRY_BYTES = 12;
  private static final int THUMBNAIL_OR_MASK = 5;
  private static final int MOST_SAMPLES = 8;
  private static final int MOST_SAMPLE_BITS = 64;

  /** The tags that point to EXIF and GPS directories. */
  private static final int[] SIDE_DIRECTORIES = {34_665, 34_853};

  /** None, the three of fax, LZW, JPEG, Deflate under two codes, and PackBits. */
  private static final Set<Long> COMPRESSIONS =
      Set.of(1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L, 32_773L, 32_946L);

  /** Grey either way round, RGB, palette, CMYK and YCbCr. */
  private static final Set<Long> COLOURS = Set.of(0L, 1L, 2L, 3L, 5L, 6L);

  private final ImageInputStream stream;
  private final long length;
  private final Consumer<String> notices;
  private final Map<Integer, Field> fields = new HashMap<>();

  /** Where the last byte that the file uses ends. */
  private long end;

  private long pixels;
  private long entries;

  TiffSurvey(ImageInputStream stream, long length, Consumer<String> notices) {
    this.stream = stream;
    this.length = length;
    this.notices = notices;
  }

  /** Refuses a file that is cut, damaged or too large. */
  List<Page> pages() throws IOException {
    stream.setByteOrder(stream.read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    stream.seek(4);
    List<Page> pages = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (long at = stream.readUnsignedInt(); at != 0; ) {
      if (!seen.add(at)) {
        throw ImageException.damaged("its pages run in a circle");
      }
      at = readDirectory(at);
      checkStrips();
      if ((value(TAG_NEW_SUBFILE_TYPE, 0) & THUMBNAIL_OR_MASK) == 0) {
        checkPage();
        pages.add(new Page(seen.size() - 1, new Traits(orientation(), -1, rowHeight())));
      }
      passSideDirectories();
    }
    if (pages.isEmpty() && !seen.isEmpty()) {
      throw new ImageException(
          "a TIFF with only a thumbnail as its page, as a camera's raw file is; export it as a PNG");
    }
    checkRest();
    return pages;
  }

  /** Returns where the next directory is. */
  private long readDirectory(long at) throws IOException {
    fields.clear();
    stream.seek(use(at, 2));
    int count = stream.readUnsignedShort();
    use(at + 2, (long) count * ENTRY_BYTES + 4);
    spend(count + 1);
    for (int i = 0; i < count; i++) {
      int tag = stream.readUnsignedShort();
      int type = stream.readUnsignedShort();
      long values = stream.readUnsignedInt();
      long inline = stream.getStreamPosition();
      long offset = stream.readUnsignedInt();
      if (type >= TIFFTag.MIN_DATATYPE && type <= TIFFTag.MAX_DATATYPE) {
        long bytes = values * TIFFTag.getSizeOfType(type);
        if (bytes > Limits.TIFF_FIELD_BYTES
            && (tag <= TAG_REFERENCE_BLACK_WHITE || tag == TAG_ICC_PROFILE)) {
          throw tooLarge((Limits.TIFF_FIELD_BYTES >> 20) + " MiB for a TIFF's field");
        }
        Field field = new Field(type, values, use(bytes > 4 ? offset : inline, bytes));
        if (fields.put(tag, field) != null && tag <= TAG_TILE_BYTE_COUNTS) {
          throw ImageException.damaged("it gives field " + tag + " twice");
        }
      }
    }
    return stream.readUnsignedInt();
  }

  /** Notes the bytes that the metadata takes, so that they do not count as left over. */
  private void passSideDirectories() throws IOException {
    long[] places = {value(SIDE_DIRECTORIES[0], 0), value(SIDE_DIRECTORIES[1], 0)};
    for (long place : places) {
      try {
        if (place != 0) {
          readDirectory(place);
        }
      } catch (EOFException e) {
        notices.accept("its EXIF block is damaged");
      }
    }
  }

  private void checkStrips() throws IOException {
    boolean tiled = fields.containsKey(TAG_TILE_OFFSETS);
    Field offsets = fields.get(tiled ? TAG_TILE_OFFSETS : TAG_STRIP_OFFSETS);
    Field lengths = fields.get(tiled ? TAG_TILE_BYTE_COUNTS : TAG_STRIP_BYTE_COUNTS);
    if (offsets == null || lengths == null) {
      end = length; // ImageIO works the lengths out, or refuses the page.
      return;
    }
    spend(offsets.count());
    boolean compressed = value(TAG_COMPRESSION, COMPRESSION_NONE) != COMPRESSION_NONE;
    for (int i = 0; i < Math.min(offsets.count(), lengths.count()); i++) {
      long bytes = value(lengths, i);
      use(value(offsets, i), bytes);
      checkStrip(compressed ? bytes : 0);
    }
  }

  private void checkPage() throws IOException {
    long width = value(TAG_IMAGE_WIDTH, 0);
    long height = value(TAG_IMAGE_LENGTH, 0);
    Limits.checkSize(width, height, Limits.PIXELS);
    long compression = value(TAG_COMPRESSION, COMPRESSION_NONE);
    long colours = value(TAG_PHOTOMETRIC_INTERPRETATION, 0);
    long samples = value(TAG_SAMPLES_PER_PIXEL, 1);
    long bits = value(TAG_BITS_PER_SAMPLE, 1);
    if (!COMPRESSIONS.contains(compression)
        || !COLOURS.contains(colours)
        || samples > MOST_SAMPLES
        || bits > MOST_SAMPLE_BITS) {
      throw new ImageException(
          String.format(
              "this kind of TIFF is not read (compression %s, photometric %s, %s samples of %s bits); save it as a PNG",
              compression, colours, samples, bits));
    }
    long across = value(TAG_TILE_WIDTH, width);
    long down = value(TAG_TILE_LENGTH, Math.min(height, value(TAG_ROWS_PER_STRIP, height)));
    Limits.checkSize(across, down, Limits.PIXELS);
    checkStrip(compression == COMPRESSION_NONE ? 0 : across * down * samples * bits / 8);
    pixels += (width + across - 1) / across * across * ((height + down - 1) / down * down);
    if (pixels > Limits.TIFF_FILE_PIXELS) {
      throw tooLarge(Limits.TIFF_FILE_PIXELS / 1_000_000_000 + " gigapixels in all its pages");
    }
  }

  private static void checkStrip(long bytes) throws ImageException {
    if (bytes > Limits.RASTER_BYTES) {
      throw tooLarge((Limits.RASTER_BYTES >> 20) + " MiB for a compressed strip of a TIFF");
    }
  }

  private Orientation orientation() throws IOException {
    long code = value(TAG_ORIENTATION, 1);
    try {
      return Orientation.ofCode((int) code);
    } catch (IndexOutOfBoundsException e) {
      notices.accept("its orientation is damaged, so it may need rotating");
      return Orientation.UPRIGHT;
    }
  }

  /** A fax of standard resolution has 204 dots an inch across, and 98 down. */
  private int rowHeight() throws IOException {
    double shape = resolution(TAG_X_RESOLUTION) / resolution(TAG_Y_RESOLUTION);
    if (shape > 1.8 && shape < 2.2) {
      return 2;
    }
    if (Double.isFinite(shape) && shape > 0 && (shape > 1.1 || shape < 0.9)) {
      notices.accept("its pixels are not square, but are shown as square; try --fit stretch");
    }
    return 1;
  }

  private double resolution(int tag) throws IOException {
    Field field = fields.get(tag);
    if (field == null || field.type() != TIFFTag.TIFF_RATIONAL || field.count() == 0) {
      return Double.NaN;
    }
    stream.seek(field.at());
    return (double) stream.readUnsignedInt() / stream.readUnsignedInt();
  }

  private void checkRest() throws IOException {
    stream.seek(end);
    byte[] block = new byte[ByteInput.BUFFER_BYTES];
    for (int count = stream.read(block); count > 0; count = stream.read(block)) {
      for (int i = 0; i < count; i++) {
        if (!Format.isPadding(block[i])) {
          notices.accept(
              (length - end)
                  + " bytes after the TIFF's last page are not shown; give each TIFF as a file of its own");
          return;
        }
      }
    }
  }

  private long value(int tag, long otherwise) throws IOException {
    Field field = fields.get(tag);
    return field == null || field.count() == 0 ? otherwise : value(field, 0);
  }

  private long value(Field field, int index) throws IOException {
    int size = TIFFTag.getSizeOfType(field.type());
    stream.seek(field.at() + (long) index * size);
    return switch (size) {
      case 1 -> stream.readUnsignedByte();
      case 2 -> stream.readUnsignedShort();
      default -> stream.readUnsignedInt();
    };
  }

  /** Checks that bytes lie within the file, and returns where they begin. */
  private long use(long at, long bytes) throws EOFException {
    if (at + bytes > length) {
      throw new EOFException();
    }
    end = Math.max(end, at + bytes);
    return at;
  }

  private void spend(long count) throws ImageException {
    entries += count;
    if (entries > Limits.TIFF_ENTRIES) {
      throw tooLarge(Limits.TIFF_ENTRIES + " fields and strips in a TIFF");
    }
  }

  private static ImageException tooLarge(String limit) {
    return new ImageException("over the limit of " + limit + "; save its pages as PNGs");
  }
}
