package org.lcdbus.bus.internal.shim;

import java.util.Optional;
import java.util.function.Function;

/** Before JDK 22 there is no FFM. Later JDKs load this class from the jar's versioned folder. */
final class Ffm {
  private Ffm() {}

  /** Returns what binds a library through FFM, if this JDK and this jar can. */
  static Optional<Function<String, Binding>> binder() {
    return Optional.empty();
  }
}
