package org.lcdbus.production;

import java.util.Optional;

/** One socket of a {@link Station} at one moment. Later releases may add methods. */
public interface SocketState {
  /** What a socket is doing. Later releases may add constants. */
  enum Status {
    /** It has no unit. */
    EMPTY,
    /** Its unit waits for the other sockets. */
    SCANNED,
    /** It is left out of this batch. */
    SKIPPED,
    /** It is left out of every batch, until it is put back in use. */
    OFF,
    /** Its unit is being tested. */
    RUNNING,
    /** The operator has yet to judge its glass. */
    LOOK,
    /** Its unit has been tested, but the log has not taken the row, so there is no verdict yet. */
    UNRECORDED,
    /** Its unit has a verdict, which is in the log. */
    DONE
  }

  /** Returns the socket's number, counting from 1. */
  int number();

  /** Returns the device, as the station file names it. */
  String device();

  /** Returns what the socket is doing. */
  Status status();

  /** Returns the unit's serial number, or an empty string. */
  String serial();

  /** Returns the unit's last verdict before this test. If there is one, this is a retest. */
  Optional<UnitVerdict> earlier();

  /** Returns the unit's result, if the status is {@link Status#DONE}. */
  Optional<UnitResult> result();

  /** Returns the one or two words that the operator should see, such as {@code PASS}. */
  String word();

  /** Returns what the operator should know besides, such as why a unit failed. It may be empty. */
  String remark();
}
