package org.lcdbus.cli.tune;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.SynchronousQueue;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.LineReader;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Table;
import org.lcdbus.server.tune.Choice;
import org.lcdbus.tune.Guide.Question;

/** Asks in the terminal, and takes an answer from each line of standard input. */
final class TerminalDialogue implements Dialogue {
  private static final String KEYS = "s = snow, c = clean, u = undo, a = again, q = quit";

  private final Printer printer;

  /** Each line in its turn, and then nothing for the end of the input. */
  private final BlockingQueue<Optional<String>> lines = new SynchronousQueue<>();

  private final Thread reader = new Thread(this::read, "lcdbus-answers");

  TerminalDialogue(Printer printer) {
    this.printer = printer;
    reader.setDaemon(true);
  }

  @Override
  public void ask(Question question, @Nullable BufferedImage glass) {
    if (reader.getState() == Thread.State.NEW) {
      printer.prompt(
          "Watch the two plain bands below the noise, and say whether they have snow.\nType a letter and Enter. It takes up to 15 answers.\n");
      reader.start();
    }
    printer.prompt(
        Table.wrap("Question " + question.number() + ". " + question.text(), 79)
            + "\n"
            + Table.wrap(question.setting(), 79)
            + "\n"
            + (glass == null ? "" : GlassText.of(glass))
            + "Snow or clean? "
            + KEYS);
  }

  @Override
  public Optional<Choice> await(long millis) throws InterruptedException {
    Optional<String> line = lines.poll(millis, MILLISECONDS);
    if (line == null) {
      return Optional.empty();
    }
    if (line.isEmpty()) {
      printer.prompt("The input has ended.");
      return Optional.of(Choice.QUIT);
    }
    Optional<Choice> choice = Choice.named(line.get());
    if (choice.isEmpty() && !line.get().isBlank()) {
      printer.prompt("That is no answer. Type one letter:\n" + KEYS);
    }
    return choice;
  }

  @Override
  public void close() {
    reader.interrupt();
  }

  private void read() {
    try {
      try {
        LineReader in = new LineReader(printer.terminal().in());
        for (LineReader.Line line = in.next(); line != null; line = in.next()) {
          lines.put(Optional.of(Objects.toString(line.text(), "")));
        }
      } catch (IOException e) {
        printer.notice("standard input cannot be read: " + e.getMessage());
      }
      lines.put(Optional.empty());
    } catch (InterruptedException runIsOver) {
      Thread.currentThread().interrupt();
    }
  }
}
