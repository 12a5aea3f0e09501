package org.lcdbus.cli.io;

import java.util.ArrayList;
import java.util.List;

/**
 * Takes the arguments from the process's own command line. Java's launcher has turned characters
 * beyond the ANSI code page into question marks, and then expanded wildcards.
 */
final class WindowsCommandLine {
  private static final String MAIN = "org.lcdbus.cli.Main";

  private WindowsCommandLine() {}

  /**
   * The arguments begin with the JVM's first one, which is a command's name or an option and so is
   * undamaged. Where they begin in an argument file instead, the JVM's are all that there is.
   */
  static String[] arguments(String commandLine, String[] decoded) {
    List<String> words = split(commandLine);
    for (int i = 1; i < words.size() && decoded.length > 0; i++) {
      String before = words.get(i - 1);
      boolean followsProgram =
          before.endsWith(MAIN)
              || before.startsWith("@")
              || (i > 1 && (words.get(i - 2).equals("-jar") || words.get(i - 2).startsWith("@")));
      if (followsProgram && words.get(i).equals(decoded[0])) {
        return words.subList(i, words.size()).toArray(String[]::new);
      }
    }
    return decoded;
  }

  /** Returns the words after the program's name, by the rules of Microsoft's C runtime. */
  static List<String> split(String line) {
    int at = 0;
    boolean quoted = false;
    // A backslash escapes nothing in the program's name.
    for (; at < line.length() && (quoted || !isBlank(line.charAt(at))); at++) {
      quoted ^= line.charAt(at) == '"';
    }
    List<String> words = new ArrayList<>();
    while (at < line.length()) {
      if (isBlank(line.charAt(at))) {
        at++;
      } else {
        StringBuilder word = new StringBuilder();
        at = readWord(line, at, word);
        words.add(word.toString());
      }
    }
    return words;
  }

  /** Returns where the word ends. */
  private static int readWord(String line, int start, StringBuilder word) {
    boolean quoted = false;
    int backslashes = 0;
    int at = start;
    while (at < line.length() && (quoted || !isBlank(line.charAt(at)))) {
      char c = line.charAt(at++);
      if (c != '"') {
        word.append(c);
      } else {
        // Before a quote, two backslashes stand for one, and an odd one makes the quote literal.
        word.setLength(word.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          word.append('"');
        } else if (quoted && line.startsWith("\"", at)) {
          word.append(line.charAt(at++));
        } else {
          quoted = !quoted;
        }
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return at;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }
}
