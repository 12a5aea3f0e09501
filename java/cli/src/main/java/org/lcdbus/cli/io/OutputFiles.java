package org.lcdbus.cli.io;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;

/** The files that one run will write, no two of which may be the same. */
public final class OutputFiles {
  private final List<Path> inputs;
  private final Map<Path, String> taken = new HashMap<>();

  public OutputFiles(List<Path> inputs) {
    this.inputs = inputs;
  }

  /** Refuses a file that cannot be written, is an input, or is named for another purpose. */
  public void check(String option, @Nullable Path file) {
    if (file != null) {
      requireWritable(option, file);
      reserve(option, file);
    }
  }

  /** Refuses only a file that is named for another purpose. */
  public void reserve(String option, Path file) {
    taken.forEach(
        (earlier, other) -> {
          if (isSame(file, earlier)) {
            throw new InputException(
                other + " and " + option + " both name " + file + "; give each its own file");
          }
        });
    taken.put(file, option);
  }

  private void requireWritable(String option, Path file) {
    String subject = option + " " + file;
    if (Files.isDirectory(file)) {
      throw new InputException(subject + " is a folder; name a file in it");
    }
    try {
      if (!Files.exists(file)) {
        // Only trying tells: permission bits know nothing of long names or special file systems.
        Files.newOutputStream(file).close();
        Files.delete(file.toRealPath());
        return;
      }
      for (Path input : inputs) {
        if (Files.exists(input) && Files.isSameFile(input, file)) {
          throw new InputException(
              subject + " would overwrite the input " + input + "; choose another name or folder");
        }
      }
      if (!Files.isWritable(file)) {
        throw new InputException(subject + " is read-only; choose another name");
      }
    } catch (IOException e) {
      throw new InputException(
          subject + " cannot be written; name a file in a folder that exists and is writable", e);
    }
  }

  /** Removes an earlier run's file, which could be taken for this run's. A link to it stays. */
  public static void discard(Path file) {
    try {
      if (Files.isRegularFile(file)) {
        Files.delete(file.toRealPath());
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot remove the earlier " + file + "; remove it, or choose another name", e);
    }
  }

  public static void writePng(Path file, BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    write(file, bytes.toByteArray());
  }

  public static void write(Path file, byte[] bytes) {
    try {
      Files.write(file, bytes);
    } catch (IOException e) {
      throw new InputException("cannot write " + file + "; check that its disk has room", e);
    }
  }

  /** Sees through links, even to the folder of a file that is yet to be made. */
  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException notThereYet) {
      return real(one).equals(real(other));
    }
  }

  private static Path real(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException notThereYet) {
      Path folder = absolute.getParent();
      return folder == null ? absolute : real(folder).resolve(absolute.getFileName());
    }
  }
}
