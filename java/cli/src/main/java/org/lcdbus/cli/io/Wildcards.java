package org.lcdbus.cli.io;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.TypeConversionException;

/** Expands * and ? in the last part of a path, which Windows' shells leave to each program. */
final class Wildcards {
  private Wildcards() {}

  /** Like {@code dir}, this ignores letter case and hidden files, and sorts by name. */
  static List<String> expand(String argument) {
    String name = argument.replaceFirst("(?s)^(.*[\\\\/]|[A-Za-z]:)", "");
    if (!name.contains("*") && !name.contains("?")) {
      return List.of(argument);
    }
    String folder = argument.substring(0, argument.length() - name.length());
    Pattern pattern = pattern(name);
    List<String> matches;
    try (Stream<Path> entries = Files.list(Path.of(folder))) {
      matches =
          entries
              .filter(entry -> pattern.matcher(String.valueOf(entry.getFileName())).matches())
              .filter(entry -> !entry.toFile().isHidden())
              .map(entry -> folder + entry.getFileName())
              .sorted(String.CASE_INSENSITIVE_ORDER)
              .toList();
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      throw new TypeConversionException(
          "no file matches '" + argument + "': its folder cannot be listed");
    }
    if (matches.isEmpty()) {
      throw new TypeConversionException("no file matches '" + argument + "'");
    }
    return matches;
  }

  private static Pattern pattern(String name) {
    return Pattern.compile(
        name.replaceFirst("\\*\\.\\*$", "*")
            .replaceAll("\\*+", "*")
            .codePoints()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(joining()),
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
