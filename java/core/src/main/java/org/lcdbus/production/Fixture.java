package org.lcdbus.production;

import org.lcdbus.bus.Connection;

/**
 * What surrounds a {@link Station}'s sockets, such as a switched supply or a simulator. Sockets
 * count from 1. An exception from {@link #load} or {@link #inspect} fails the unit if it is a
 * {@code CheckException}, and otherwise makes it an error.
 */
public interface Fixture {
  /** A fixture that does nothing. */
  Fixture NONE = new Fixture() {};

  /** Returns the connection to use for a socket. It is asked once, when the station opens. */
  default Connection connect(int socket, Connection planned) {
    return planned;
  }

  /** Precedes a unit's steps, on the unit's own thread. */
  default void load(int socket, String serial) {}

  /** Follows a unit's steps, on the unit's own thread and before the operator's look. */
  default void inspect(UnitResult result) {}
}
