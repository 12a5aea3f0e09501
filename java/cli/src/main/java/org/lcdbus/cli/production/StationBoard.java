package org.lcdbus.cli.production;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.production.SocketState;
import org.lcdbus.production.SocketState.Status;
import org.lcdbus.production.Station;
import org.lcdbus.production.StationState;
import org.lcdbus.production.StationState.Phase;

/**
 * Shows a station in the terminal. A screen gets every socket at each change, and a file or a pipe
 * only the lines that have changed.
 */
final class StationBoard {
  private static final Map<String, String> COLOURS =
      Map.of(
          "PASS", "1;97;42",
          "FAIL", "1;97;41",
          "ERROR", "1;97;45",
          "NO ADAPTER", "1;97;45",
          "NOT LOGGED", "1;97;45",
          "UNVERIFIED", "30;43",
          "LOOK", "30;46",
          "READY", "1;97;44",
          "TESTING", "1;97;44");

  private final Printer printer;
  private final Console console;
  private final boolean simulated;

  /** What was last printed for each part of the board. */
  private final Map<String, String> printed = new HashMap<>();

  StationBoard(Printer printer, boolean simulated) {
    this.printer = printer;
    this.console = printer.terminal().console();
    this.simulated = simulated;
  }

  /** A running batch shows only its prompt, so that its verdicts come in the sockets' order. */
  synchronized void show(Station station) {
    StationState state = station.state();
    if (state.phase() == Phase.RUNNING && !console.showsOutput()) {
      return; // whether it is seen at all depends on timing, and a file should not
    }
    List<String> all = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    if (state.phase() != Phase.RUNNING) {
      for (SocketState socket : state.sockets()) {
        part("socket " + socket.number(), line(socket), all, changed);
      }
      part("names", names(state), all, changed);
      part("problems", String.join("\n", state.problems()), all, changed);
      if (state.phase() != Phase.CLOSED) {
        part("shift", state.shift().toString(), all, changed);
      }
    }
    String prompt = console.styled("1", state.prompt());
    boolean newPrompt = !prompt.equals(printed.put("prompt", prompt));
    if (newPrompt || !changed.isEmpty()) {
      List<String> lines = console.showsOutput() ? all : changed;
      lines.add(prompt);
      printer.partial((console.showsOutput() ? "\n" : "") + String.join("\n", lines));
    }
  }

  synchronized void refuse(String message) {
    String bell = console.showsErrors() ? "\007" : "";
    printer
        .terminal()
        .err()
        .println(bell + console.styled(colour("FAIL"), "REFUSED") + " " + message);
  }

  private void part(String name, String text, List<String> all, List<String> changed) {
    boolean isNew = !text.equals(printed.put(name, text));
    if (!text.isEmpty()) {
      all.add(text);
      if (isNew) {
        changed.add(text);
      }
    }
  }

  private String line(SocketState socket) {
    List<String> words = new ArrayList<>();
    words.add(String.format("Socket %-2d", socket.number()));
    words.add(console.styled(colour(socket.word()), String.format(" %-10s ", socket.word())));
    words.add(simulated && socket.status() == Status.DONE ? "SIMULATED" : "");
    words.add(plain(socket.serial()));
    socket
        .earlier()
        .ifPresent(
            last -> words.add(console.styled(colour("UNVERIFIED"), "RETEST") + " after " + last));
    words.add(socket.remark().isEmpty() ? "" : "- " + socket.remark());
    words.removeIf(String::isEmpty);
    return String.join(" ", words).stripTrailing();
  }

  private static String names(StationState state) {
    String operator = state.operator().isEmpty() ? "" : "Operator: " + state.operator() + ". ";
    return plain(operator + (state.lot().isEmpty() ? "" : "Lot: " + state.lot() + ".")).strip();
  }

  private static String colour(String word) {
    return COLOURS.getOrDefault(word, "2");
  }

  private static String plain(String typed) {
    return typed.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }
}
