package org.lcdbus.image;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists the files of a folder in the order a person would expect. */
final class Folder {
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");
  private static final Pattern IMAGE_NAME =
      Pattern.compile("(?i).*\\.(png|bmp|jpe?g|gif|tiff?|p[bgpn]m|xbm)(\\.gz)?");

  private Folder() {}

  /** Returns what is not hidden, by name, ignoring case and with 9 before 10. */
  static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !name(entry).startsWith("."))
          .map(entry -> Map.entry(sortKey(entry), entry))
          .sorted(Map.Entry.<String, Path>comparingByKey().thenComparing(Map.Entry::getValue))
          .map(Map.Entry::getValue)
          .toList();
    } catch (IOException e) {
      throw ImageException.explain(folder.toString(), e);
    }
  }

  /** Tells whether a file's name promises an image. */
  static boolean namedAsImage(Path file) {
    return IMAGE_NAME.matcher(name(file)).matches();
  }

  /** Puts each number's length before it, so that longer numbers sort later. */
  private static String sortKey(Path file) {
    return DIGITS
        .matcher(name(file).toLowerCase(Locale.ROOT))
        .replaceAll(
            digits -> {
              String number = new BigInteger(digits.group()).toString();
              return String.format(Locale.ROOT, "%03d%s", number.length(), number);
            });
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
