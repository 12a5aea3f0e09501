package org.lcdbus.cli.io;

import java.util.Objects;

/**
 * Which of the two output streams reach a terminal that can move its cursor, its size, and whether
 * someone is typing, as opposed to a file or a pipe feeding the command.
 */
public record Console(
    boolean showsOutput, boolean showsErrors, int columns, int rows, boolean hasKeyboard) {
  public static final Console NONE = new Console(false, false, 80, 24);
  static final String ERASE_LINE = "\r\033[K";

  /** Describes a console at which nobody types. */
  public Console(boolean showsOutput, boolean showsErrors, int columns, int rows) {
    this(showsOutput, showsErrors, columns, rows, false);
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
}
