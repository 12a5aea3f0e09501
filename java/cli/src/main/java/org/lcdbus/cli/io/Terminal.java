package org.lcdbus.cli.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;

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
