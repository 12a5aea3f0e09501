package org.lcdbus.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;

/** The eight ways to turn and mirror a picture, in the order of their EXIF codes. */
enum Orientation {
  UPRIGHT(false, false, false),
  MIRRORED(false, true, false),
  HALF_TURN(false, true, true),
  FLIPPED(false, false, true),
  TRANSPOSED(true, false, false),
  RIGHT_TURN(true, true, false),
  TRANSVERSE(true, true, true),
  LEFT_TURN(true, false, true);

  private static final int EXIF_TAG = 0x0112;
  private static final int EXIF_ENTRY_BYTES = 12;

  final boolean swapsSides;
  private final boolean reversesX;
  private final boolean reversesY;

  Orientation(boolean swapsSides, boolean reversesX, boolean reversesY) {
    this.swapsSides = swapsSides;
    this.reversesX = reversesX;
    this.reversesY = reversesY;
  }

  static Orientation clockwise(int degrees) {
    return switch (degrees) {
      case 90 -> RIGHT_TURN;
      case 180 -> HALF_TURN;
      case 270 -> LEFT_TURN;
      default -> UPRIGHT;
    };
  }

  /** Takes the code of EXIF and TIFF, 1 to 8, or the 0 that some cameras write for "unknown". */
  static Orientation ofCode(int code) {
    return code == 0 ? UPRIGHT : values()[code - 1];
  }

  /** Finds the orientation in an EXIF block. */
  static Orientation fromExif(byte[] block, Consumer<String> notices) {
    try {
      return ofCode(field(block, EXIF_TAG));
    } catch (IndexOutOfBoundsException e) {
      notices.accept("its EXIF block is damaged, so it may need rotating");
      return UPRIGHT;
    }
  }

  /**
   * Returns a number from a block that is laid out as a TIFF file, or 0 if it has none.
   *
   * @throws IndexOutOfBoundsException if the block is damaged
   */
  static int field(byte[] block, int tag) {
    ByteBuffer tiff = ByteBuffer.wrap(block);
    tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = tiff.getInt(4);
    for (int i = 0; i < tiff.getChar(directory); i++) {
      int entry = directory + 2 + i * EXIF_ENTRY_BYTES;
      if (tiff.getChar(entry) == tag) {
        boolean isLong = tiff.getChar(entry + 2) == 4;
        return isLong ? tiff.getInt(entry + 8) : tiff.getChar(entry + 8);
      }
    }
    return 0;
  }

  /** Turns {@code from} into {@code to}, whose size is the one given. */
  void apply(byte[] from, byte[] to, int width, int height) {
    for (int y = 0; y < height; y++) {
      int v = reversesY ? height - 1 - y : y;
      for (int x = 0; x < width; x++) {
        int u = reversesX ? width - 1 - x : x;
        to[y * width + x] = from[swapsSides ? u * height + v : v * width + u];
      }
    }
  }
}
