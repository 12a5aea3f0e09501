package org.lcdbus.bench.guard;

import java.util.List;

/** Something that a budget rests on. It is taken in a JVM with a certain binding. */
sealed interface Figure {
  String binding();

  /**
   * The median of some JMH iterations in nanoseconds, divided by {@code per}. For the {@link
   * PackageGuard} it is the time of a command or a request.
   *
   * @param benchmark the class and method
   * @param params every JMH parameter of it, as {@code name=value}
   */
  record Timed(String binding, String benchmark, List<String> params, double per)
      implements Figure {}

  /** A count, which does not depend on the machine's speed. */
  record Counted(String binding, Census what, String module) implements Figure {}
}
