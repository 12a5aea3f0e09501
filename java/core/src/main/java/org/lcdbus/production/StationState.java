package org.lcdbus.production;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A {@link Station} at one moment. It is immutable. Later releases may add methods. */
public interface StationState {
  /** What the station waits for. Later releases may add constants. */
  enum Phase {
    /** The serial number of the unit in the {@link #current} socket. */
    SCAN,
    /** The word to run, as every socket has had its turn but the batch could not start. */
    READY,
    /** The end of the batch. */
    RUNNING,
    /** The operator's verdict on the glass in the {@link #current} socket. */
    LOOK,
    /** A log that can be written, and then the word to try again. */
    BLOCKED,
    /** Nothing. */
    CLOSED
  }

  /** Returns what the station waits for. */
  Phase phase();

  /** Returns the sockets, in order. */
  List<SocketState> sockets();

  /** Returns the number of the socket that the next scan or judgement is for. */
  OptionalInt current();

  /** Returns a sentence that tells the operator what to do next. */
  String prompt();

  /** Returns a message for each record that could not be written for the last batch. */
  List<String> problems();

  /** Returns the operator's name, or an empty string. */
  String operator();

  /** Returns the lot, or an empty string. */
  String lot();

  /** Returns the counts of the shift, which come from the log. */
  LogReport shift();

  /** Returns when the shift began, unless the counts are those of the whole log. */
  Optional<Instant> shiftStart();
}
