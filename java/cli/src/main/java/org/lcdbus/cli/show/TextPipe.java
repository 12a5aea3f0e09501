package org.lcdbus.cli.show;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.LineReader;
import org.lcdbus.cli.io.LineReader.Line;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.error.InputException;

/** Shows each line of standard input as it arrives, as a log that scrolls. */
final class TextPipe {
  private static final int MOST_NOTED = 10;
  private static final Line END = new Line(null, false);

  private final TextLayout layout;
  private final Printer printer;
  private final BlockingQueue<Line> arrived = new ArrayBlockingQueue<>(16);
  private final List<String> log = new ArrayList<>();
  private volatile @Nullable Throwable failure;
  private long lines;
  private long changedLines;

  TextPipe(TextLayout layout, Printer printer) {
    this.layout = layout;
    this.printer = printer;
  }

  /** Returns at the end of the input, or after Ctrl-C. */
  void play(TextPanel panel, boolean verify) {
    Thread reader = new Thread(() -> read(printer.terminal().in()), "lcdbus-lines");
    // A read from a pipe cannot be interrupted, and must not keep the program alive.
    reader.setDaemon(true);
    reader.start();
    try {
      while (panel.carryOn()) {
        Line line = arrived.poll(TextPanel.WATCH_MILLIS, TimeUnit.MILLISECONDS);
        if (END.equals(line)) {
          requireWhole();
          return;
        } else if (line != null) {
          panel.show(scroll(line), verify);
          printer.animate(() -> panel.picture(printer.terminal().utf8()));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      reader.interrupt();
    }
  }

  private void requireWhole() {
    Throwable cause = failure;
    if (cause != null) {
      throw new InputException("standard input cannot be read: " + cause.getMessage(), cause);
    }
  }

  Json toJson() {
    return new Json().put("lines", lines).put("changedLines", changedLines);
  }

  /** Returns a line for the report, with its break before it, or nothing. */
  String toText() {
    return changedLines == 0
        ? ""
        : "\nChanged: " + changedLines + " of " + lines + " lines, to fit";
  }

  private TextScreen scroll(Line line) {
    List<String> changes = new ArrayList<>();
    if (line.newScreen()) {
      log.clear();
    }
    String text = line.text();
    if (text != null) {
      lines++;
      log.add(text);
      if (text.indexOf('\uFFFD') >= 0) {
        changes.add("is neither UTF-8 nor UTF-16 (convert it with iconv)");
      }
    }
    log.subList(0, Math.max(log.size() - layout.rows(), 0)).clear();
    TextScreen screen = layout.fit(log, changes::add);
    if (!changes.isEmpty() && ++changedLines <= MOST_NOTED) {
      printer.notice(
          "line "
              + lines
              + " "
              + String.join("; it ", changes)
              + (changedLines == MOST_NOTED ? "; further such lines are only counted" : ""));
    }
    return screen;
  }

  private void read(InputStream in) {
    try {
      try {
        LineReader reader = new LineReader(in);
        for (Line line = reader.next(); line != null; line = reader.next()) {
          arrived.put(line);
        }
      } catch (IOException | RuntimeException e) {
        failure = e;
      }
      arrived.put(END);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // the run is over
    }
  }
}
