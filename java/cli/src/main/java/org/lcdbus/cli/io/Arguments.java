package org.lcdbus.cli.io;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.error.InputException;

/** The command's arguments as text, which the JVM does not always decode well. */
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

  /** Returns the arguments as they were typed, where the JVM has damaged them. */
  public static String[] recover(String[] args) {
    return Host.CURRENT.arguments(args);
  }

  /** Returns examples of a parallel port's address here, each followed by a comma and a space. */
  public static String portExamples() {
    return Host.CURRENT.portExamples();
  }
}
