package org.lcdbus.image;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Reads one PNG, JPEG or BMP, and takes no byte past its end before it is drawn. */
final class StillDecoder implements Decoder {
  private final Format format;
  private final ByteInput input;
  private final @Nullable Path file;
  private final Consumer<String> notices;
  private @Nullable Survey survey;

  /** Takes the bytes as a stream, and as a file too if one begins with them. */
  StillDecoder(Format format, ByteInput input, @Nullable Path file, Consumer<String> notices) {
    this.format = format;
    this.input = input;
    this.file = file;
    this.notices = notices;
  }

  @Override
  public boolean next(Renderer renderer) throws IOException {
    if (survey != null) {
      skipCompanions(survey.companions());
      return false;
    }
    try (Spool spool = new Spool()) {
      input.copyTo(file == null ? spool : null);
      survey = Survey.of(format, input, notices);
      input.copyTo(null);
      try (ImageInputStream stream =
              file == null ? spool.open() : new FileImageInputStream(file.toFile());
          RasterReader reader = new RasterReader(format, stream, notices)) {
        reader.draw(0, survey.traits(), renderer);
      }
    }
    return true;
  }

  /** A camera puts previews, depth maps and gain maps after its photograph. They are no frames. */
  private void skipCompanions(int count) throws IOException {
    for (int i = 0; i < count && Format.following(input).equals(Optional.of(Format.JPEG)); i++) {
      notices.accept("only the main picture of a multi-picture JPEG is shown");
      input.startPicture();
      Survey.of(Format.JPEG, input, unused -> {});
    }
  }
}
