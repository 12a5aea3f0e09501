package org.lcdbus.server.scpi;

import java.time.Duration;

/**
 * The limits on connections and on time.
 *
 * @param idle between messages, which is long because a VISA session stays open for a whole shift
 * @param stall of silence within a message, or for the client to take a reply
 * @param message for the whole of one to arrive
 */
record Limits(int connections, Duration idle, Duration stall, Duration message) {
  static final Limits USUAL =
      new Limits(32, Duration.ofHours(24), Duration.ofSeconds(10), Duration.ofSeconds(30));
}
