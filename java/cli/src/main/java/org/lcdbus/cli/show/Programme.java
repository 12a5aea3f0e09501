package org.lcdbus.cli.show;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.frame.GreyFrame;
import org.lcdbus.image.Conversion;
import org.lcdbus.image.FrameSource;
import org.lcdbus.image.Playlist;

/** What {@code show} plays: files, checked to their end, and perhaps standard input among them. */
final class Programme {
  private static final Path INPUT = Path.of("-");

  private final List<Supplier<FrameSource>> parts = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private final Conversion conversion;
  private long frames;

  /** Tells {@code later} the notices that standard input raises while it plays. */
  Programme(List<Path> paths, Conversion conversion, InputStream in, Consumer<String> later) {
    this.conversion = conversion;
    int at = paths.indexOf(INPUT);
    if (at != paths.lastIndexOf(INPUT)) {
      throw new InputException("standard input can be read only once; give '-' once");
    }
    addFiles(at < 0 ? paths : paths.subList(0, at));
    if (at >= 0) {
      FrameSource stream = FrameSource.open(in, "standard input", conversion);
      parts.add(() -> new Begun(stream, later));
      files.add(INPUT);
      addFiles(paths.subList(at + 1, paths.size()));
      frames = 0;
      // Opening blanks the glass, which a stream that holds no picture must not cost.
      stream.next();
      notices.addAll(stream.notices());
    }
  }

  static boolean streams(List<Path> paths) {
    return paths.contains(INPUT);
  }

  /** Returns a way to open each stretch, in order. */
  List<Supplier<FrameSource>> parts() {
    return parts;
  }

  List<Path> files() {
    return files;
  }

  List<String> notices() {
    return notices;
  }

  /** Returns 0 if the number is not known. */
  long frames() {
    return frames;
  }

  private void addFiles(List<Path> paths) {
    if (!paths.isEmpty()) {
      Playlist playlist = Playlist.of(paths, conversion);
      parts.add(playlist::open);
      files.addAll(playlist.files());
      notices.addAll(playlist.notices());
      frames += playlist.frameCount();
    }
  }

  /** A stream whose first frame has been read already. */
  private static final class Begun implements FrameSource {
    private final FrameSource stream;
    private final Consumer<String> notices;
    private boolean resumed;

    Begun(FrameSource stream, Consumer<String> notices) {
      this.notices = notices;
      this.stream = stream;
    }

    @Override
    public boolean next() {
      boolean first = !resumed;
      resumed = true;
      boolean more = first || stream.next();
      stream.notices().forEach(notices);
      return more;
    }

    @Override
    public Frame frame() {
      return stream.frame();
    }

    @Override
    public GreyFrame greyFrame() {
      return stream.greyFrame();
    }

    @Override
    public Duration delay() {
      return stream.delay();
    }

    @Override
    public void close() {
      stream.close();
    }
  }
}
