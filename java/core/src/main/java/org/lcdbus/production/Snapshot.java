package org.lcdbus.production;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lcdbus.internal.settings.PlainText;

/** A station's state, and the words for it. */
record Snapshot(
    Phase phase,
    List<SocketState> sockets,
    OptionalInt current,
    List<String> problems,
    String operator,
    String lot,
    LogReport shift,
    Optional<Instant> shiftStart)
    implements StationState {
  @Override
  public String prompt() {
    int number = current.orElse(0);
    return switch (phase) {
      case SCAN -> "Put a unit in socket " + number + " and scan it.";
      case READY -> "The batch has not started. Type run to start it.";
      case RUNNING -> "Testing. Leave the units in place.";
      case LOOK ->
          String.format(
              "Look at socket %d (%s). Is the picture right? Answer pass or fail.",
              number, PlainText.of(sockets.get(number - 1).serial()));
      case BLOCKED -> "The log cannot be written. Fix the cause, and then type run.";
      case CLOSED -> "The station has stopped.";
    };
  }
}
