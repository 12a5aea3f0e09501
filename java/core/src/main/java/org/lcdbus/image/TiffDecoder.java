package org.lcdbus.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.function.Consumer;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Reads the pages of a TIFF. Its parts may lie in any order, so it takes all of the input. */
final class TiffDecoder implements Decoder {
  private final ByteInput input;
  private final @Nullable Path file;
  private final Consumer<String> notices;
  private final Spool spool = new Spool();
  private @Nullable ImageInputStream stream;
  private @Nullable RasterReader reader;
  private Iterator<TiffSurvey.Page> pages = Collections.emptyIterator();

  /** Takes the bytes as a stream, and as a file too if one begins with them. */
  TiffDecoder(ByteInput input, @Nullable Path file, Consumer<String> notices) {
    this.input = input;
    this.file = file;
    this.notices = notices;
  }

  @Override
  public boolean next(Renderer renderer) throws IOException {
    if (reader == null) {
      long length = input.transferTo(file == null ? spool : OutputStream.nullOutputStream());
      stream = file == null ? spool.open() : new FileImageInputStream(file.toFile());
      pages = new TiffSurvey(stream, length, notices).pages().iterator();
      stream.seek(0);
      reader = new RasterReader(Format.TIFF, stream, notices);
    }
    if (!pages.hasNext()) {
      return false;
    }
    TiffSurvey.Page page = pages.next();
    reader.draw(page.index(), page.traits(), renderer);
    return true;
  }

  @Override
  public void close() throws IOException {
    try (spool) {
      if (reader != null) {
        reader.close();
      }
      if (stream != null) {
        stream.close();
        stream = null;
      }
    }
  }
}
