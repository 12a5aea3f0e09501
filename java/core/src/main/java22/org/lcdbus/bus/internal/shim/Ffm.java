package org.lcdbus.bus.internal.shim;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.NullMarked;

/** Takes the place of the class of this name on JDK 22 and later. */
@NullMarked
final class Ffm {
  private Ffm() {}

  static Optional<Function<String, Binding>> binder() {
    return Optional.of(FfmBinding::new);
  }
}
