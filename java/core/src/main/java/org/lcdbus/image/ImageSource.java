package org.lcdbus.image;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.frame.GreyFrame;

/** The frames of one file or stream: unwraps gzip, picks the decoder and words the errors. */
final class ImageSource implements FrameSource {

  private final String name;
  private final Conversion conversion;
  private final Renderer renderer;
  private final Set<String> notices = new LinkedHashSet<>();

  /** The regular file that is being read, gzipped or not. */
  private final @Nullable Path recording;

  private ByteInput input;

  /** The file that begins with the bytes that {@code input} has left, if there is one. */
  private @Nullable Path file;

  private @Nullable Decoder decoder;
  private long frames;
  private boolean onFrame;
  private boolean ended;
  private boolean closed;

  ImageSource(InputStream stream, String name, @Nullable Path file, Conversion conversion) {
    this.input = new ByteInput(closable(stream));
    this.name = name;
    this.conversion = conversion;
    this.file = file;
    this.recording = file;
    this.renderer = new Renderer(conversion, this::notice);
  }

  static ImageSource open(Path file, Conversion conversion) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder; name a file in it, or use a Playlist");
    }
    try {
      // ImageIO needs a File, which cannot name a path in a zip or outside the locale's charset.
      boolean seekable =
          file.getFileSystem().equals(Path.of("").getFileSystem()) && file.toFile().isFile();
      return new ImageSource(
          Files.newInputStream(file), file.toString(), seekable ? file : null, conversion);
    } catch (IOException e) {
      throw ImageException.explain(file.toString(), e);
    }
  }

  /** Closing a FileInputStream does not end a read that waits on a pipe, but its channel does. */
  private static InputStream closable(InputStream stream) {
    if (stream.getClass() != FileInputStream.class) {
      return stream;
    }
    FileChannel channel = ((FileInputStream) stream).getChannel();
    try {
      channel.position();
      return stream;
    } catch (IOException notSeekable) {
      return Channels.newInputStream(channel);
    }
  }

  /** Tells, before the first frame, whether the content begins as a known format does. */
  boolean isImage() {
    try {
      Optional<Format> format = format();
      return format.isPresent() && (format.get() != Format.SOURCE || holdsArrayPicture());
    } catch (IOException e) {
      throw ImageException.explain(name, e);
    }
  }

  /** Most C source is no picture. */
  private boolean holdsArrayPicture() throws IOException {
    try {
      return decoder(Format.SOURCE).next(renderer);
    } catch (ImageException noPicture) {
      return false;
    }
  }

  @Override
  public boolean next() {
    if (closed) {
      throw new IllegalStateException(name + " is closed");
    }
    onFrame = false;
    if (ended) {
      return false;
    }
    try {
      if (decoder == null) {
        decoder = decoder();
      }
      input.startPicture();
      onFrame = decoder.next(renderer);
      while (!onFrame && frames > 0 && moveOn(decoder)) {
        onFrame = decoder.next(renderer);
      }
      if (onFrame) {
        frames++;
      } else if (frames == 0) {
        throw ImageException.damaged("it holds no picture");
      }
      ended = !onFrame;
      return onFrame;
    } catch (IOException e) {
      close();
      throw ImageException.explain(frames == 0 ? name : name + ", after frame " + frames, e);
    }
  }

  private Optional<Format> format() throws IOException {
    ByteInput plain = input.unpacked();
    if (!plain.equals(input)) {
      input = plain;
      file = null;
    }
    return Format.of(input);
  }

  private Decoder decoder() throws IOException {
    Optional<Format> format = format();
    if (format.isEmpty()) {
      throw new ImageException(Format.refusal(input));
    }
    return decoder(format.get());
  }

  /** Takes up the file that follows the one just read, and tells whether there is one. */
  private boolean moveOn(Decoder finished) throws IOException {
    finished.close();
    file = null;
    Optional<Format> format = Format.following(input);
    if (format.isPresent()) {
      decoder = decoder(format.get());
    } else if (input.peek() >= 0) {
      notice(
          "the data left over after frame "
              + frames
              + " does not begin as a picture does, so none of it is shown");
      input.checkPacking();
    }
    return format.isPresent();
  }

  private synchronized void notice(String text) {
    if (notices.size() < Limits.NOTICES) {
      notices.add(name + ": " + text);
    } else {
      notices.add(name + ": further notices are left out");
    }
  }

  private Decoder decoder(Format format) throws IOException {
    if (conversion.describesArrays() && format != Format.XBM && format != Format.SOURCE) {
      notice("--size and --order are for C arrays, so they have no effect on this picture");
    }
    return switch (format) {
      case PNG, JPEG, BMP -> new StillDecoder(format, input, file, this::notice);
      case TIFF -> new TiffDecoder(input, file, this::notice);
      case GIF -> {
        if (recording != null && frames == 0) {
          GifDecoder.checkLength(recording);
        }
        yield new GifDecoder(input);
      }
      case NETPBM -> new NetpbmDecoder(input);
      case EDITED_NETPBM -> new NetpbmDecoder(new ByteInput(new AsciiStream(input)));
      case XBM, SOURCE ->
          format == Format.XBM && !conversion.describesArrays()
              ? new XbmDecoder(new ByteInput(new AsciiStream(input)), this::notice)
              : new ArrayDecoder(new AsciiStream(input), conversion, this::notice);
    };
  }

  @Override
  public Frame frame() {
    return current().frame();
  }

  @Override
  public GreyFrame greyFrame() {
    return current().greyFrame();
  }

  Renderer renderer() {
    return renderer;
  }

  Output current() {
    if (!onFrame) {
      throw new IllegalStateException("there is a frame only after next() has returned true");
    }
    return renderer.output();
  }

  @Override
  public Duration delay() {
    return decoder == null ? Duration.ZERO : decoder.delay();
  }

  @Override
  public boolean isRecorded() {
    return recording != null;
  }

  @Override
  public synchronized List<String> notices() {
    return List.copyOf(notices);
  }

  @Override
  public void close() {
    closed = true;
    try {
      input.close();
      if (decoder != null) {
        decoder.close();
      }
    } catch (IOException e) {
      throw ImageException.explain(name, e);
    }
  }
}
