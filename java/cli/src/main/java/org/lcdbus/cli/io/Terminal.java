package org.lcdbus.cli.io;

import java.io.InputStream;
import java.io.PrintWriter;

/** What a command has of the user: three streams, whether they take UTF-8, a screen, and Ctrl-C. */
public record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean utf8,
    Console console,
    Interruption interruption) {
  public static Terminal system() {
    return Host.CURRENT.terminal();
  }
}
