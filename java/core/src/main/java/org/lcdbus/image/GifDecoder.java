package org.lcdbus.image;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.frame.internal.Tones;

/** Walks a GIF's blocks and composes its frames, which may be partial, as a browser would. */
final class GifDecoder implements Decoder {
  private static final int EXTENSION = 0x21;
  private static final int IMAGE = 0x2C;
  private static final int TRAILER = 0x3B;
  private static final int GRAPHIC_CONTROL = 0xF9;
  private static final int HAS_PALETTE = 0x80;
  private static final int INTERLACED = 0x40;
  private static final int RESTORE_BACKGROUND = 2;
  private static final int RESTORE_PREVIOUS = 3;

  /** Browsers show a frame this long when it asks for 10 ms or less, and files rely on it. */
  private static final Duration DEFAULT_DELAY = Duration.ofMillis(100);

  private record Control(int disposal, int centiseconds, int transparentIndex) {
    static final Control NONE = new Control(0, 0, -1);
  }

  private final ByteInput input;
  private final Rectangle screen;
  private final byte[] globalPalette;
  private byte[][] canvas = new byte[0][];
  private Duration delay = Duration.ZERO;

  /** Belongs to the image that the input stands at; null once the trailer has been read. */
  private @Nullable Control upcoming;

  GifDecoder(ByteInput input) throws IOException {
    this.input = input;
    input.skipNBytes("GIF89a".length());
    screen = new Rectangle(input.u16LittleEndian(), input.u16LittleEndian());
    int flags = input.u8();
    input.skipNBytes(2); // The background colour, which browsers ignore, and the aspect ratio.
    globalPalette = palette(flags, new byte[] {(byte) 255, 0});
    upcoming = seekImage();
  }

  /**
   * Refuses a file with too many frames for its size. A frame of a few bytes costs the whole
   * screen, so they are counted before any is decoded.
   */
  static void checkLength(Path file) throws ImageException {
    long pixels = 0;
    try (ByteInput packed = new ByteInput(Files.newInputStream(file));
        ByteInput input = packed.unpacked()) {
      while (pixels <= Limits.GIF_FILE_PIXELS
          && Format.following(input).equals(Optional.of(Format.GIF))) {
        GifDecoder gif = new GifDecoder(input);
        for (boolean first = true;
            gif.upcoming != null && pixels <= Limits.GIF_FILE_PIXELS;
            first = false) {
          pixels += gif.skipFrame(first);
        }
      }
    } catch (IOException reportedAtItsFrame) {
      // Decoding meets it too.
    }
    if (pixels > Limits.GIF_FILE_PIXELS) {
      throw new ImageException(
          "over the limit of "
              + Limits.GIF_FILE_PIXELS / 1_000_000_000
              + " gigapixels in all its frames; scale it down or cut it first");
    }
  }

  /** Returns the pixels that decoding the frame would take. */
  private long skipFrame(boolean first) throws IOException {
    input.startPicture();
    Rectangle area = area(first);
    palette(input.u8(), globalPalette);
    input.u8(); // The code size.
    skipBlocks();
    upcoming = seekImage();
    return Math.max((long) screen.width * screen.height, (long) area.width * area.height);
  }

  @Override
  public boolean next(Renderer renderer) throws IOException {
    Control control = upcoming;
    if (control == null) {
      return false;
    }
    boolean first = canvas.length == 0;
    Rectangle area = area(first);
    if (first) {
      canvas = new byte[screen.height][screen.width];
    }
    byte[][] before =
        control.disposal() == RESTORE_PREVIOUS
            ? Stream.of(canvas).map(byte[]::clone).toArray(byte[][]::new)
            : canvas;
    draw(area, control.transparentIndex());
    Scaler scaler = renderer.begin(screen.width, screen.height);
    if (first && control.transparentIndex() >= 0) {
      scaler.markTransparent();
    }
    for (byte[] row : canvas) {
      scaler.add(row);
    }
    renderer.finish();
    canvas = before;
    if (control.disposal() == RESTORE_BACKGROUND) {
      clear(area.intersection(screen));
    }
    upcoming = seekImage();
    if (!first || upcoming != null) {
      delay =
          control.centiseconds() <= 1
              ? DEFAULT_DELAY
              : Duration.ofMillis(10L * control.centiseconds());
    }
    return true;
  }

  @Override
  public Duration delay() {
    return delay;
  }

  /** Reads where a frame stands. The first may make the screen larger. */
  private Rectangle area(boolean first) throws IOException {
    Rectangle area =
        new Rectangle(
            input.u16LittleEndian(),
            input.u16LittleEndian(),
            input.u16LittleEndian(),
            input.u16LittleEndian());
    Limits.checkSize(area.width, area.height, Limits.GIF_PIXELS);
    if (first) {
      screen.add(area);
      Limits.checkSize(screen.width, screen.height, Limits.GIF_PIXELS);
    }
    return area;
  }

  private void draw(Rectangle area, int transparentIndex) throws IOException {
    int flags = input.u8();
    byte[] palette = palette(flags, globalPalette);
    Raster indices = GifPixels.read(input, area.width, area.height);
    int[] row = new int[area.width];
    int[] rowOrder = rowOrder(area.height, (flags & INTERLACED) != 0);
    for (int i = 0; i < area.height; i++) {
      int y = area.y + rowOrder[i];
      indices.getPixels(0, i, area.width, 1, row);
      for (int x = 0; y < screen.height && x < Math.min(area.width, screen.width - area.x); x++) {
        if (row[x] == transparentIndex) {
          continue;
        }
        if (row[x] >= palette.length) {
          throw ImageException.damaged("it uses a colour that its palette lacks");
        }
        canvas[y][area.x + x] = palette[row[x]];
      }
    }
  }

  private static int[] rowOrder(int height, boolean interlaced) {
    Comparator<Integer> byPass =
        Comparator.comparingInt(y -> interlaced ? -Integer.lowestOneBit(y | 8) : 0);
    return IntStream.range(0, height).boxed().sorted(byPass).mapToInt(y -> y).toArray();
  }

  private void clear(Rectangle area) {
    for (int y = area.y; !area.isEmpty() && y < area.y + area.height; y++) {
      Arrays.fill(canvas[y], area.x, area.x + area.width, (byte) 0);
    }
  }

  private byte[] palette(int flags, byte[] otherwise) throws IOException {
    if ((flags & HAS_PALETTE) == 0) {
      return otherwise;
    }
    byte[] tones = new byte[2 << (flags & 7)];
    for (int i = 0; i < tones.length; i++) {
      tones[i] = Tones.of(input.u8(), input.u8(), input.u8(), 255);
    }
    return tones;
  }

  /** Reads up to the next image and returns its control block, or null at the trailer. */
  private @Nullable Control seekImage() throws IOException {
    Control control = Control.NONE;
    while (true) {
      int block = input.u8();
      if (block == IMAGE) {
        return control;
      } else if (block == TRAILER) {
        return null;
      } else if (block == EXTENSION) {
        control = extension(control);
      } else if (block != 0) { // Some encoders leave a spare terminator.
        throw ImageException.damaged(String.format("unknown block %02Xh", block));
      }
    }
  }

  private Control extension(Control control) throws IOException {
    if (input.u8() == GRAPHIC_CONTROL && input.peek() == 4) {
      input.u8();
      int flags = input.u8();
      int centiseconds = input.u16LittleEndian();
      int index = input.u8();
      control = new Control(flags >> 2 & 7, centiseconds, (flags & 1) == 0 ? -1 : index);
    }
    skipBlocks();
    return control;
  }

  private void skipBlocks() throws IOException {
    for (int length = input.u8(); length > 0; length = input.u8()) {
      input.skipNBytes(length);
    }
  }
}
