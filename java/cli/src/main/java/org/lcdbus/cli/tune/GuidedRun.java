package org.lcdbus.cli.tune;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.server.tune.Choice;
import org.lcdbus.sim.Simulator;
import org.lcdbus.tune.Guide;
import org.lcdbus.tune.Guide.Answer;
import org.lcdbus.tune.Guide.Question;

/** Carries a guide's questions to the user, and keeps the noise running until each answer. */
record GuidedRun(Guide guide, @Nullable Simulator simulator, Dialogue dialogue, Printer printer) {
  /** How long a simulator's run waits before it looks for Ctrl-C again. */
  private static final long IDLE_MILLIS = 100;

  static String letters(List<Answer> answers) {
    return answers.stream().map(answer -> answer == Answer.SNOW ? "s" : "c").collect(joining());
  }

  /** Runs until there is a verdict or the user leaves, and says how it ended. */
  String run() {
    try {
      while (guide.verdict().isEmpty()) {
        ask();
        switch (awaitChoice()) {
          case SNOW -> guide.answer(Answer.SNOW);
          case CLEAN -> guide.answer(Answer.CLEAN);
          case UNDO -> guide.undo();
          case AGAIN -> {}
          case QUIT -> {
            return guide.reason() + (guide.answers().isEmpty() ? "" : " " + howToResume());
          }
        }
      }
    } catch (RuntimeException e) {
      if (!guide.answers().isEmpty()) {
        printer.prompt(howToResume());
      }
      throw e;
    }
    return "That took " + guide.answers().size() + " answers. " + guide.reason();
  }

  private String howToResume() {
    return "No answer is lost: to go on, repeat the command with --resume="
        + letters(guide.answers());
  }

  private void ask() {
    Question question = guide.show();
    if (simulator != null) {
      simulator.startSnow();
    }
    guide.sendNoise();
    dialogue.ask(question, simulator == null ? null : simulator.image());
  }

  /** A simulator's snow stays in its picture, so it needs no more noise. */
  private Choice awaitChoice() {
    try {
      while (printer.terminal().interruption().sleep(0)) {
        Optional<Choice> choice = dialogue.await(simulator == null ? 0 : IDLE_MILLIS);
        if (choice.isPresent()) {
          return choice.get();
        }
        if (simulator == null) {
          guide.sendNoise();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Choice.QUIT;
  }
}
