package org.lcdbus.image;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.frame.GreyFrame;

/**
 * The frames of several files and folders, each checked to its last frame before any is shown. The
 * converted frames are kept while they fit a fixed allowance, so photographs are decoded once;
 * files beyond it are read again each time they are played.
 */
public final class Playlist {
  /** What keeping a frame costs beyond its pixels. */
  private static final int FRAME_OVERHEAD_BYTES = 128;

  /** How many files are named with the same notice. */
  private static final int NAMED_FILES = 3;

  private static final class Kept {
    final byte[] packed;
    final Duration delay;

    Kept(byte[] packed, Duration delay) {
      this.packed = packed;
      this.delay = delay;
    }
  }

  /** A file, with all of its frames or none. */
  private record Item(Path file, List<Kept> kept) {}

  private final Conversion conversion;
  private final List<Item> items = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private final Map<String, Integer> repeats = new LinkedHashMap<>();
  private long room;
  private long frameCount;

  Playlist(List<Path> paths, Conversion conversion, long allowance) {
    this.conversion = conversion;
    this.room = allowance / (new Output(conversion).packedBytes() + FRAME_OVERHEAD_BYTES);
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        addFolder(path);
      } else {
        addFile(path);
      }
    }
    repeats.forEach(
        (text, count) -> {
          if (count > NAMED_FILES) {
            notices.add((count - NAMED_FILES) + " more of the files" + text);
          }
        });
  }

  /**
   * Reads every file. A folder stands for the images directly in it, by name, with 9 before 10.
   *
   * @throws InputException if a file cannot be read to its end, or a folder has no image
   */
  public static Playlist of(List<Path> filesAndFolders, Conversion conversion) {
    return new Playlist(filesAndFolders, conversion, Limits.KEPT_BYTES);
  }

  /** Returns the files in the order they play, with folders expanded. */
  public List<Path> files() {
    return items.stream().map(Item::file).toList();
  }

  /** Returns the number of frames in all the files. */
  public long frameCount() {
    return frameCount;
  }

  /** Returns warnings about doubtful files, and about what was skipped in folders. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** Starts at the first frame. It may be called again to play again. */
  public FrameSource open() {
    return new Cursor();
  }

  private void addFolder(Path folder) {
    int before = items.size();
    for (Path entry : Folder.entries(folder)) {
      if (isImage(entry)) {
        addFile(entry);
      } else {
        notices.add(entry + ": skipped, as it is not an image of a known format");
      }
    }
    if (items.size() == before) {
      throw new InputException(folder + ": no image in this folder; name the one that holds them");
    }
  }

  /** A file named as an image counts as one, so that a broken frame is refused and not skipped. */
  private boolean isImage(Path entry) {
    if (!Files.isRegularFile(entry)) {
      return Folder.namedAsImage(entry) && !Files.exists(entry);
    }
    if (Folder.namedAsImage(entry)) {
      return true;
    }
    try (ImageSource source = ImageSource.open(entry, conversion)) {
      return source.isImage();
    }
  }

  private void addFile(Path file) {
    List<Kept> kept = new ArrayList<>();
    long count = 0;
    try (ImageSource source = ImageSource.open(file, conversion)) {
      while (source.next()) {
        if (++count <= room) {
          kept.add(new Kept(source.current().toBytes(), source.delay()));
        } else if (!Files.isRegularFile(file)) {
          throw new InputException(
              file
                  + ": a pipe can be read only once, and this one is too long to keep; save it to a file");
        }
      }
      source.notices().forEach(notice -> note(file, notice));
    }
    frameCount += count;
    boolean whole = count == kept.size();
    room -= whole ? count : 0;
    items.add(new Item(file, whole ? kept : List.of()));
  }

  /** The frames of a film in a folder would each raise the same notice. */
  private void note(Path file, String notice) {
    String text = notice.substring(file.toString().length());
    int count = repeats.merge(text, 1, Integer::sum);
    if (count <= NAMED_FILES) {
      notices.add(notice);
    }
  }

  private final class Cursor implements FrameSource {
    private final Iterator<Item> remaining = items.iterator();
    private final Output output = new Output(conversion);
    private FrameSource current = new Replay(List.of(), output);

    @Override
    public boolean next() {
      while (!current.next()) {
        if (!remaining.hasNext()) {
          return false;
        }
        current.close();
        Item item = remaining.next();
        current =
            item.kept().isEmpty()
                ? FrameSource.open(item.file(), conversion)
                : new Replay(item.kept(), output);
      }
      return true;
    }

    @Override
    public Frame frame() {
      return current.frame();
    }

    @Override
    public GreyFrame greyFrame() {
      return current.greyFrame();
    }

    @Override
    public Duration delay() {
      return current.delay();
    }

    @Override
    public boolean isRecorded() {
      return true;
    }

    @Override
    public List<String> notices() {
      return Playlist.this.notices();
    }

    @Override
    public void close() {
      current.close();
    }
  }

  private static final class Replay implements FrameSource {
    private final Iterator<Kept> remaining;
    private final Output output;
    private @Nullable Kept current;

    /** Plays through a frame of its own, so a caller who draws on it changes nothing kept. */
    Replay(List<Kept> frames, Output output) {
      this.remaining = frames.iterator();
      this.output = output;
    }

    @Override
    public boolean next() {
      current = remaining.hasNext() ? remaining.next() : null;
      if (current != null) {
        output.load(current.packed, false);
      }
      return current != null;
    }

    @Override
    public Frame frame() {
      return requireFrame().frame();
    }

    @Override
    public GreyFrame greyFrame() {
      return requireFrame().greyFrame();
    }

    private Output requireFrame() {
      if (current == null) {
        throw new IllegalStateException("there is a frame only after next() has returned true");
      }
      return output;
    }

    @Override
    public Duration delay() {
      return current == null ? Duration.ZERO : current.delay;
    }
  }
}
