package org.lcdbus.image;

/** Every bound on image input. They are set so that what passes decodes within a 128 MB heap. */
final class Limits {
  static final int PANEL_SIDE = 4096;

  /** A picture that is kept at its own size, such as a sheet of glyphs. */
  static final int STILL_PIXELS = 2048 * 1024;

  static final int SIDE = 65_535;
  static final long PIXELS = 128_000_000;

  /** Lower, because a GIF's frames are composed at full size. A 4K screen fits. */
  static final long GIF_PIXELS = 9_000_000;

  /** Of all frames of a GIF file, each at the size of its screen: 4,800 frames of 1920x1080. */
  static final long GIF_FILE_PIXELS = 10_000_000_000L;

  /** ImageIO reads a run-length BMP whole. */
  static final long RUN_LENGTH_PIXELS = 25_000_000;

  /** ImageIO keeps the chunks beside the pixels of a PNG that has a palette. */
  static final int PNG_CHUNK_BYTES = 16 << 20;

  static final int GIF_FRAME_BYTES = 16 << 20;

  /** Input for one picture, after any gzip. A stream of many pictures may be endless. */
  static final long PICTURE_BYTES = 256 << 20;

  /** A picture that would take more memory than this is scaled part by part. */
  static final long RASTER_BYTES = 24 << 20;

  /** Each scan of a progressive JPEG costs a pass over the picture; encoders write about ten. */
  static final int JPEG_SCANS = 64;

  /** What a BMP may hold before its pixels, and a file in its EXIF block. */
  static final int HEADER_BYTES = 1 << 20;

  /** A playlist keeps this much of its converted frames, and reads the rest again. */
  static final long KEPT_BYTES = 24 << 20;

  /** Of all pages of a TIFF: 500 pages of a fine fax. */
  static final long TIFF_FILE_PIXELS = 2_000_000_000L;

  /** The fields, strips and tiles of all pages of a TIFF. */
  static final int TIFF_ENTRIES = 500_000;

  /** Of a field that ImageIO keeps, such as a colour profile. */
  static final int TIFF_FIELD_BYTES = 4 << 20;

  /** C source other than plain XBM is held whole. */
  static final int SOURCE_BYTES = 8 << 20;

  /** An endless stream must not gather notices without end. */
  static final int NOTICES = 50;

  private Limits() {}

  /** Checks a size that a header declares, before anything is allocated for it. */
  static void checkSize(long width, long height, long maxPixels) throws ImageException {
    if (width < 1 || height < 1) {
      throw ImageException.damaged("its size is given as " + width + "x" + height);
    }
    if (width > SIDE || height > SIDE || width * height > maxPixels) {
      throw new ImageException(
          String.format(
              "%sx%s is over the limit of %s megapixels and %s a side; scale it down first",
              width, height, maxPixels / 1_000_000, SIDE));
    }
  }
}
