package org.lcdbus.image;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.lcdbus.frame.Frame;
import org.lcdbus.frame.GreyFrame;

/**
 * Frames that are pulled one at a time, in constant memory.
 *
 * <pre>{@code
 * try (FrameSource source = FrameSource.open(path, Conversion.to(320, 240))) {
 *   while (source.next()) {
 *     lcd.show(source.frame());
 *   }
 * }
 * }</pre>
 *
 * <p>PNG, BMP, JPEG, GIF, TIFF, PBM, PGM, PPM, XBM and C arrays are told by their content, gzipped
 * or not. Input that is unreadable, damaged or too large raises {@link
 * org.lcdbus.error.InputException}.
 */
public interface FrameSource extends AutoCloseable {
  /** Opens an image file. */
  static FrameSource open(Path file, Conversion conversion) {
    return ImageSource.open(file, conversion);
  }

  /**
   * Reads images from a stream, which the source then owns and closes. A PNG, JPEG, BMP or binary
   * PBM, PGM or PPM image is delivered as soon as its last byte arrives.
   *
   * @param name what messages call the stream
   */
  static FrameSource open(InputStream stream, String name, Conversion conversion) {
    return new ImageSource(stream, name, null, conversion);
  }

  /** Moves to the next frame, which at first is the first, and tells whether there was one. */
  boolean next();

  /** Returns the current frame. {@link #next} may overwrite it, so copy it to keep it. */
  Frame frame();

  /**
   * Returns the current frame in four levels, of which {@link #frame} has the darker two dark. The
   * middle two occur only with {@link Conversion#withGrey}. {@link #next} may overwrite it.
   */
  default GreyFrame greyFrame() {
    return GreyFrame.of(frame());
  }

  /** Returns how long the current frame should stay, or zero if its file does not say. */
  default Duration delay() {
    return Duration.ZERO;
  }

  /**
   * Tells whether the frames are all there already, as in a file. Otherwise they come at a pace of
   * their own, and a player that drops frames reads them as soon as they do.
   */
  default boolean isRecorded() {
    return false;
  }

  /** Returns the warnings so far about input that was doubtful but could be read. */
  default List<String> notices() {
    return List.of();
  }

  @Override
  default void close() {}
}
