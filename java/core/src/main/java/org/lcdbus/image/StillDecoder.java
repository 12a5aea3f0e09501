package org.lcdbus.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.frame.internal.Tones;

/** Reads the one picture of a PNG, JPEG or BMP file through ImageIO. */
final class StillDecoder implements Decoder {
  /** The warnings of the JPEG decoder that mean pixels were made up. */
  private static final Pattern LOST_DATA =
      Pattern.compile("(?i)premature|truncated|bad huffman|instead of RST|progression");

  /** A stream of up to this length needs no temporary file. */
  private static final int IN_MEMORY_BYTES = 1 << 20;

  private final Format format;
  private final ByteInput input;
  private final @Nullable Path file;
  private final Consumer<String> notices;
  private boolean done;

  /** Takes the bytes as a stream, and as a file too if they exist as one. */
  StillDecoder(Format format, ByteInput input, @Nullable Path file, Consumer<String> notices) {
    this.format = format;
    this.input = input;
    this.file = file;
    this.notices = notices;
  }

  @Override
  public boolean next(Renderer renderer) throws IOException {
    if (done) {
      return false;
    }
    done = true;
    if (file != null) {
      decode(file, renderer);
      return true;
    }
    byte[] start = input.readNBytes(IN_MEMORY_BYTES);
    if (input.peek() < 0) {
      Survey survey = Survey.of(format, new ByteArrayInputStream(start), start.length, notices);
      decode(new MemoryCacheImageInputStream(new ByteArrayInputStream(start)), survey, renderer);
      return true;
    }
    // The readers seek, and a large BMP would not fit in the heap.
    Path copy = temporaryFile();
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        out.write(start);
        input.transferTo(out);
      }
      decode(copy, renderer);
    } finally {
      Files.delete(copy);
    }
    return true;
  }

  private static Path temporaryFile() throws ImageException {
    try {
      return Files.createTempFile("lcdbus", ".image");
    } catch (IOException e) {
      throw new ImageException(
          "cannot be unpacked to " + e.getMessage() + "; set java.io.tmpdir to a writable folder");
    }
  }

  private void decode(Path path, Renderer renderer) throws IOException {
    Survey survey = Survey.of(format, Files.newInputStream(path), Files.size(path), notices);
    decode(new FileImageInputStream(path.toFile()), survey, renderer);
  }

  private void decode(ImageInputStream stream, Survey survey, Renderer renderer)
      throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName(format.name()).next();
    Set<String> warnings = new LinkedHashSet<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    try (stream) {
      reader.setInput(stream, true, true);
      draw(reader, survey, renderer);
    } catch (ImageException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw ImageException.fromImageIo(e);
    } finally {
      reader.dispose();
    }
    for (String warning : warnings) {
      if (LOST_DATA.matcher(warning).find()) {
        throw ImageException.damaged(warning);
      }
      notices.accept(warning);
    }
  }

  private static void draw(ImageReader reader, Survey survey, Renderer renderer)
      throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    Limits.checkSize(width, height, Limits.PIXELS);
    Placement placement = renderer.place(width, height, survey.orientation());
    ImageReadParam request = reader.getDefaultReadParam();
    int depth = reader.getImageTypes(0).next().getColorModel().getPixelSize();
    long affordable = Limits.RASTER_BYTES * 8 / depth;
    if ((long) width * height > affordable) {
      Placement.Axis x = placement.x();
      Placement.Axis y = placement.y();
      int step = (int) Math.ceil(Math.sqrt((double) x.fromLength() * y.fromLength() / affordable));
      request.setSourceRegion(new Rectangle(x.from(), y.from(), x.fromLength(), y.fromLength()));
      request.setSourceSubsampling(step, step, 0, 0);
      placement = new Placement(x.sampled(step), y.sampled(step));
    }
    BufferedImage image = reader.read(0, request);
    if (survey.missedTransparentGrey() >= 0) {
      whiten(image, survey.missedTransparentGrey());
    }
    Tones.forEachRow(image, renderer.begin(placement, survey.orientation())::add);
    renderer.finish();
  }

  /** Turns one grey of an 8-bit grey image to white. */
  private static void whiten(BufferedImage image, int grey) {
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (image.getRaster().getSample(x, y, 0) == grey) {
          image.getRaster().setSample(x, y, 0, 255);
        }
      }
    }
  }
}
