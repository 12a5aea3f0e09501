package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.cli.io.Terminal;

/** One run of the command, in this process. */
record Run(int status, String out, String err) {
  static Run of(Object... args) {
    return on(true, new Interruption(), args);
  }

  /** Takes words with spaces between them, and then arguments that may hold spaces. */
  static Run with(String line, Object... more) {
    return of(words(line, more));
  }

  static Object[] words(String line, Object... more) {
    return Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(more)).toArray();
  }

  static Run on(boolean utf8, Interruption interruption, Object... args) {
    return on(InputStream.nullInputStream(), utf8, Console.NONE, interruption, args);
  }

  static Run on(
      InputStream in, boolean utf8, Console console, Interruption interruption, Object[] args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(in, new PrintWriter(out), new PrintWriter(err), utf8, console, interruption);
    int status = Main.run(terminal, Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** Checks for success with nothing on standard error, and returns standard output. */
  String done() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return out;
  }

  void assertFailed(int expectedStatus, String cause) {
    assertThat(err).startsWith("lcdbus: ").contains(cause).doesNotContain("Exception");
    assertThat(err.lines()).hasSizeLessThanOrEqualTo(2);
    assertThat(status).isEqualTo(expectedStatus);
  }
}
