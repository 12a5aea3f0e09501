package org.lcdbus.server.panel;

import java.util.List;

/**
 * What an instrument is and how it fares. The names are those of the JSON.
 *
 * @param revision rises with each change that was tried
 * @param notices the latest ten, oldest first
 */
public record Status(
    Identity identity,
    boolean connected,
    boolean displayOn,
    boolean backlightOn,
    long revision,
    long reconnections,
    long scrubs,
    Activity activity,
    List<String> notices) {

  /**
   * What never changes.
   *
   * @param columns of text
   * @param scanMicros what {@code wait} adds
   */
  public record Identity(
      String version,
      String module,
      String controller,
      boolean graphic,
      int width,
      int height,
      int columns,
      int rows,
      String device,
      String wiring,
      boolean simulated,
      boolean canRead,
      boolean hasBacklight,
      long scanMicros,
      List<String> patterns) {}

  /**
   * The changes so far. Times are measured on this computer, even with a simulator.
   *
   * @param failures those that ended in a device error or a failed check
   * @param updatesPerSecond over the last two seconds
   * @param medianMicros of the last 1,024, from a whole request to its last byte on the pins
   */
  public record Activity(
      long updates, long failures, double updatesPerSecond, long medianMicros, long p99Micros) {}
}
