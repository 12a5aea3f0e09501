package org.lcdbus.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The system's files below a root. Devices and processes come and go while they are read, and much
 * is hidden from an ordinary user, so whatever cannot be read is empty.
 */
record Tree(Path root) {
  private static final int FIRST_READ = 4096;
  private static final int LONGEST = 1 << 24;

  Path path(String name) {
    return root.resolve(name.replaceFirst("^/+", ""));
  }

  boolean has(String name) {
    return Files.exists(path(name));
  }

  /** Returns a one-line file, with nothing in it that could command a terminal. */
  String line(String name) {
    return read(name).replaceFirst("\n\\z", "").replace('\t', ' ').replaceAll("\\p{C}", "?");
  }

  List<String> lines(String name) {
    return read(name).lines().toList();
  }

  /** Returns the names in a folder that match, with parport2 before parport10. */
  List<String> list(String folder, String pattern) {
    try (Stream<Path> entries = Files.list(path(folder))) {
      return entries
          .map(entry -> String.valueOf(entry.getFileName()))
          .filter(name -> name.matches(pattern))
          .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** Returns what a symbolic link says, whether or not that exists. */
  String target(String link) {
    try {
      return Files.readSymbolicLink(path(link)).toString();
    } catch (IOException e) {
      return "";
    }
  }

  /** Returns a file's name with every link followed. */
  String resolve(String name) {
    try {
      return "/" + root.toRealPath().relativize(path(name).toRealPath());
    } catch (IOException e) {
      return name;
    }
  }

  /** Returns a number from {@code stat}: {@code gid}, {@code mode}, {@code dev} or {@code ino}. */
  Optional<Long> stat(String name, String field) {
    try {
      return Optional.of(((Number) Files.getAttribute(path(name), "unix:" + field)).longValue());
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }

  /** A file in /proc/sys answers only the first read, which readAllBytes makes of one byte. */
  private String read(String name) {
    try (InputStream in = Files.newInputStream(path(name))) {
      byte[] first = new byte[FIRST_READ];
      int length = in.readNBytes(first, 0, first.length);
      return new String(first, 0, length, UTF_8) + new String(in.readNBytes(LONGEST), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}
