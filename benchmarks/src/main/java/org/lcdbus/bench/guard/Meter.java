package org.lcdbus.bench.guard;

import java.io.Closeable;
import java.io.IOException;

/** Takes readings, one at a time. */
interface Meter extends Closeable {
  /** Measures a figure. The first reading of a time follows its warm-up. */
  double read(Figure figure) throws IOException;
}
