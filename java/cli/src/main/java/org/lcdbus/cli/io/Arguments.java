package org.lcdbus.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lcdbus.error.InputException;

/** In the C locale the JVM decodes arguments as ASCII. The kernel still has their bytes. */
public final class Arguments {
  private static final char UNDECODED = '\uFFFD';

  private Arguments() {}

  /** Refuses an argument that could not be decoded. The subject names it in the message. */
  public static void requireText(String argument, String subject) {
    if (isGarbled(argument)) {
      throw new InputException(
          subject + " is not text in UTF-8 or in this locale; set LC_ALL to match it");
    }
  }

  public static boolean isGarbled(String argument) {
    return argument.indexOf(UNDECODED) >= 0;
  }

  /** A line break within an argument starts a row too, as in {@code text "$(uptime -p; date)"}. */
  public static List<String> rows(List<String> arguments) {
    List<String> rows = new ArrayList<>();
    for (String line : arguments) {
      requireText(line, "'" + line + "'");
      rows.addAll(line.isEmpty() ? List.of("") : line.lines().toList());
    }
    return rows;
  }

  /** Returns the arguments, with those that were not ASCII read again as UTF-8. */
  public static String[] recover(String[] args) {
    if (Stream.of(args).noneMatch(Arguments::isGarbled)) {
      return args;
    }
    String[] raw;
    try {
      raw = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1).split("\0", -1);
    } catch (IOException e) {
      return args;
    }
    // The JVM's own options come first, and every word ends in a NUL.
    int first = raw.length - 1 - args.length;
    String[] recovered = args.clone();
    for (int i = Math.max(0, -first); i < args.length; i++) {
      byte[] bytes = raw[first + i].getBytes(ISO_8859_1);
      if (new String(bytes, US_ASCII).equals(args[i])) {
        recovered[i] = new String(bytes, UTF_8);
      }
    }
    return recovered;
  }
}
