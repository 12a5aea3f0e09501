package org.lcdbus.display.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.error.InputException;

/**
 * Finds the code for blank cells when flashed glyphs have replaced the ROM. If all 256 have dots,
 * one that is not on the screen is blanked, and written again when the screen needs it.
 */
public final class Blanks {
  /** What a text grid holds in a blank cell meanwhile. It is no code of the controller's. */
  public static final int CELL = 0x100;

  /** Queues one glyph. */
  public interface Writer {
    /** Takes its offset in the image. */
    void write(int offset, byte[] rows);
  }

  private static final int NONE = -1;

  private final CgramImage image;
  private final Writer writer;
  private int borrowed = NONE;

  /** Starts with the whole image in the controller. */
  public Blanks(CgramImage image, Writer writer) {
    this.image = image;
    this.writer = writer;
  }

  /** Returns what to put in place of {@link #CELL} on a screen of these codes. */
  public int codeFor(int[] screen) {
    if (image.blankCode().isPresent()) {
      return image.blankCode().getAsInt();
    }
    BitSet used = new BitSet();
    Arrays.stream(screen).forEach(used::set);
    int free = borrowed != NONE && !used.get(borrowed) ? borrowed : used.previousClearBit(CELL - 1);
    if (free == NONE && used.get(CELL)) {
      throw new InputException(
          "a screen with all 256 flashed glyphs has no code left for a blank cell; show fewer, or flash a space among them");
    }
    if (free != borrowed) {
      int rows = image.cellHeight();
      if (borrowed != NONE) {
        writer.write(
            borrowed * rows,
            Arrays.copyOfRange(image.toBytes(), borrowed * rows, (borrowed + 1) * rows));
      }
      if (free != NONE) {
        writer.write(free * rows, new byte[rows]);
      }
      borrowed = free;
    }
    return free;
  }
}
