package org.lcdbus.server.scpi;

import java.util.ArrayDeque;
import java.util.Deque;

/** The error queue and the status registers of one connection. */
final class StatusModel {
  static final int MOST_ERRORS = 32;

  /** In the standard event register. */
  static final int OPERATION_COMPLETE = 1;

  // The bits of the status byte.
  private static final int ERROR_QUEUED = 4;
  private static final int QUESTIONABLE = 8;
  private static final int MESSAGE_AVAILABLE = 16;
  private static final int STANDARD_EVENT = 32;
  private static final int MASTER_SUMMARY = 64;
  private static final int OPERATION = 128;

  final Register standard = new Register();
  final Register operation = new Register();
  final Register questionable = new Register();

  private final Deque<ScpiException> errors = new ArrayDeque<>();
  private int serviceEnabled;

  void report(ScpiException error) {
    standard.raise(error.code().event());
    queue(error);
  }

  String nextError() {
    return errors.isEmpty() ? "0,\"No error\"" : errors.removeFirst().entry();
  }

  int errorCount() {
    return errors.size();
  }

  int serviceEnabled() {
    return serviceEnabled;
  }

  void enableService(int mask) {
    serviceEnabled = mask & ~MASTER_SUMMARY;
  }

  int statusByte(boolean messageAvailable) {
    int bits =
        (errors.isEmpty() ? 0 : ERROR_QUEUED)
            | (questionable.summary() ? QUESTIONABLE : 0)
            | (messageAvailable ? MESSAGE_AVAILABLE : 0)
            | (standard.summary() ? STANDARD_EVENT : 0)
            | (operation.summary() ? OPERATION : 0);
    return bits | ((bits & serviceEnabled) == 0 ? 0 : MASTER_SUMMARY);
  }

  /** Clears the errors and the events, and keeps the masks. */
  void clear() {
    errors.clear();
    standard.take();
    operation.take();
    questionable.take();
  }

  /** Moves the unread errors and standard events, and tells whether there were any. */
  boolean moveTo(StatusModel heir) {
    int events = standard.take();
    boolean any = events != 0 || !errors.isEmpty();
    heir.standard.raise(events);
    errors.forEach(heir::queue);
    errors.clear();
    return any;
  }

  /** A full queue keeps its oldest errors, and ends with one that says so. */
  private void queue(ScpiException error) {
    if (errors.size() < MOST_ERRORS) {
      errors.addLast(error);
      return;
    }
    errors.removeLast();
    errors.addLast(ErrorCode.QUEUE_OVERFLOW.because(""));
    standard.raise(ErrorCode.QUEUE_OVERFLOW.event());
  }
}
