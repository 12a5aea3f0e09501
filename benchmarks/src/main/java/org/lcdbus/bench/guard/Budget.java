package org.lcdbus.bench.guard;

import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A limit on what is measured. */
sealed interface Budget {
  String name();

  /** Returns what must be measured to judge it. */
  Stream<Figure> needs();

  /**
   * A time may be at most {@code limit} times its baseline.
   *
   * @param busNanos the least time that the same work takes on the bus, which is only reported
   */
  record Ratio(
      String name,
      Figure.Timed figure,
      Figure.Timed baseline,
      double limit,
      OptionalDouble busNanos)
      implements Budget {
    Ratio(String name, Figure.Timed figure, Figure.Timed baseline, double limit) {
      this(name, figure, baseline, limit, OptionalDouble.empty());
    }

    @Override
    public Stream<Figure> needs() {
      return Stream.of(figure, baseline);
    }
  }

  /** A count must be zero. */
  record None(String name, Figure.Counted figure) implements Budget {
    @Override
    public Stream<Figure> needs() {
      return Stream.of(figure);
    }
  }
}
