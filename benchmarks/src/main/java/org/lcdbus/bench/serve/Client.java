package org.lcdbus.bench.serve;

import java.io.Closeable;
import java.io.IOException;
import java.util.OptionalLong;
import org.lcdbus.selftest.TestPattern;

/** What both protocols can ask of a panel. Each call waits for its answer. */
public interface Client extends Closeable {
  /** The longest wait for an answer. */
  int DEADLINE_MILLIS = 60_000;

  /** How a request ended. */
  enum Outcome {
    DONE,
    BAD_INPUT,
    /** A device error or a failed check. */
    FAULT
  }

  /** An answer, with the revision that it names, if the protocol has those. */
  record Answer(Outcome outcome, OptionalLong revision) {}

  Answer show(byte[] file) throws IOException;

  Answer pattern(TestPattern pattern) throws IOException;

  Answer row(int row, String text) throws IOException;

  Answer clear() throws IOException;

  /** Asks for the picture. */
  Answer fetch() throws IOException;

  /** Asks what the instrument is. */
  Answer identify() throws IOException;

  /** Ends the connection. The next request makes a new one. */
  @Override
  void close() throws IOException;
}
