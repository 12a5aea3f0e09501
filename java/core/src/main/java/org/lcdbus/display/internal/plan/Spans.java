package org.lcdbus.display.internal.plan;

/** A reusable list of stretches of a picture's bytes, in order of address. */
final class Spans {
  private final int[] starts;
  private final int[] ends;
  private int size;

  /** Makes room for the most spans that a picture of this many bytes can have. */
  Spans(int bytes) {
    starts = new int[bytes / 2 + 2];
    ends = new int[starts.length];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  void add(int start, int end) {
    starts[size] = start;
    ends[size++] = end;
  }

  int start(int index) {
    return starts[index];
  }

  int end(int index) {
    return ends[index];
  }

  int length(int index) {
    return ends[index] - starts[index];
  }
}
