package org.lcdbus.cli.production;

import java.io.IOException;
import org.lcdbus.cli.io.LineReader;
import org.lcdbus.cli.io.Terminal;
import org.lcdbus.error.InputException;
import org.lcdbus.production.SocketState.Status;
import org.lcdbus.production.Station;
import org.lcdbus.production.StationState.Phase;

/**
 * Gives a station the lines of standard input. Those of a pipe wait for the batch. A scan that is
 * typed during a batch is refused, since its unit cannot be in the socket yet.
 */
final class StationInput {
  private final Station station;
  private final StationBoard board;
  private final Terminal terminal;

  StationInput(Station station, StationBoard board, Terminal terminal) {
    this.station = station;
    this.board = board;
    this.terminal = terminal;
  }

  /** Reads until the input ends, and returns false, or until the word quit, and returns true. */
  boolean read() {
    boolean typed = terminal.console().hasKeyboard();
    try {
      LineReader lines = new LineReader(terminal.in());
      for (LineReader.Line line = lines.next(); line != null; line = lines.next()) {
        String text = line.text();
        if (text != null && text.strip().matches("(?i)quit|exit")) {
          return true;
        }
        if (text != null) {
          enter(text);
          if (!typed) {
            station.await();
          }
          board.show(station);
        }
      }
    } catch (IOException e) {
      board.refuse("standard input cannot be read: " + e.getMessage());
    }
    return false;
  }

  /** Tests the units that were scanned for a batch which the input did not fill. */
  void finish() {
    if (station.await().phase() == Phase.SCAN
        && station.state().sockets().stream().anyMatch(each -> each.status() == Status.SCANNED)) {
      enter("run");
    }
    station.await();
    board.show(station);
  }

  private void enter(String line) {
    try {
      if (line.indexOf('\uFFFD') >= 0) {
        throw new InputException("the line is not UTF-8; set the scanner or the terminal to UTF-8");
      }
      station.enter(line);
    } catch (InputException e) {
      board.refuse(String.valueOf(e.getMessage()));
    }
  }
}
