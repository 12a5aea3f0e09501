package org.lcdbus.server.scpi;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ends a connection that cannot be kept in step, or that is not SCPI's. */
final class Hangup extends IOException {
  private static final long serialVersionUID = 1;

  private final @Nullable ScpiException error;

  /** Leaves no trace in the instrument. */
  Hangup(String why) {
    super(why);
    error = null;
  }

  /** Leaves an error for the client's next connection to read. */
  Hangup(ErrorCode code, String detail) {
    super(detail);
    error = code.because(detail);
  }

  Optional<ScpiException> error() {
    return Optional.ofNullable(error);
  }
}
