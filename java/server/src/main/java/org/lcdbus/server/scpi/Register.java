package org.lcdbus.server.scpi;

/** Events that stay set until they are read, and the mask of those that reach the status byte. */
final class Register {
  private int events;
  private int enabled;

  void raise(int bits) {
    events |= bits;
  }

  /** Returns the events, and clears them. */
  int take() {
    int taken = events;
    events = 0;
    return taken;
  }

  int enabled() {
    return enabled;
  }

  void enable(int mask) {
    enabled = mask;
  }

  boolean summary() {
    return (events & enabled) != 0;
  }
}
