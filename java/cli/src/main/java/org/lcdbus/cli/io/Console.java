package org.lcdbus.cli.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which of the two output streams reach a terminal that can move its cursor, and its size. */
public record Console(boolean showsOutput, boolean showsErrors, int columns, int rows) {
  public static final Console NONE = new Console(false, false, 80, 24);
  static final String ERASE_LINE = "\r\033[K";

  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{1,3}) ([1-9]\\d{1,3})\\s*");

  /** {@link System#console} is no use here: it is null when the input is a pipe. */
  static Console detect() {
    boolean output = isTerminal(1);
    boolean errors = isTerminal(2);
    if ("dumb".equals(System.getenv("TERM")) || !(output || errors)) {
      return NONE;
    }
    Matcher size = SIZE.matcher(askForSize());
    return size.matches()
        ? new Console(
            output, errors, Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1)))
        : new Console(output, errors, NONE.columns, NONE.rows);
  }

  /** Tells whether someone is typing, as opposed to a file or a pipe feeding the command. */
  public boolean hasKeyboard() {
    return showsOutput && isTerminal(0);
  }

  /** Returns text in the style of some SGR parameters, unless NO_COLOR is set or none can show. */
  public String styled(String parameters, String text) {
    boolean plain = !showsOutput || !Objects.toString(System.getenv("NO_COLOR"), "").isEmpty();
    return plain ? text : "\033[" + parameters + "m" + text + "\033[0m";
  }

  /** Returns what moves the cursor back over some lines, to draw them again. */
  static String up(long lines) {
    return lines == 0 ? "" : "\033[" + lines + "A\r";
  }

  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return false;
    }
  }

  private static String askForSize() {
    try {
      Process stty = new ProcessBuilder("stty", "size").redirectInput(new File("/dev/tty")).start();
      try {
        return stty.waitFor(1, TimeUnit.SECONDS)
            ? new String(stty.getInputStream().readAllBytes(), US_ASCII)
            : "";
      } finally {
        stty.destroy();
      }
    } catch (IOException e) {
      return "";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "";
    }
  }
}
