package org.lcdbus.cli.demo;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Printer;

/** Draws pictures of one size over each other on a terminal, and nothing anywhere else. */
final class Animation implements AutoCloseable {
  private final Printer printer;
  private long lines;

  Animation(Printer printer) {
    this.printer = printer;
  }

  /** Takes a picture whose every line ends with a line break. */
  void draw(Supplier<String> picture) {
    if (printer.canAnimate()) {
      String text = picture.get();
      print(Console.up(lines) + text);
      lines = text.lines().count();
    }
  }

  /** Erases the last picture. */
  @Override
  public void close() {
    if (lines > 0) {
      print(Console.up(lines) + "\033[J");
    }
  }

  private void print(String text) {
    PrintWriter out = printer.terminal().out();
    out.print(text);
    out.flush();
  }
}
