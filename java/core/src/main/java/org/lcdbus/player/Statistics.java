package org.lcdbus.player;

import java.time.Duration;
import java.util.Locale;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.error.InputException;

/**
 * What a {@link Player}'s frames have cost, without set-up, pacing, read-back, scrubs or
 * reconnecting. Times are measured on a real device and modelled on a simulator.
 */
public final class Statistics {
  private final long frames;
  private final long dropped;
  private final long bytesWritten;
  private final long portAccesses;
  private final long roundTrips;
  private final long cutBursts;
  private final long lateStrobes;
  private final long reconnections;
  private final long scrubs;
  private final WritePolicy policy;
  private final long busyNanos;
  private final long limitNanos;
  private final Latencies latencies;

  Statistics(Counters counters) {
    frames = counters.frames;
    dropped = counters.dropped;
    bytesWritten = counters.bytesWritten;
    portAccesses = counters.portAccesses;
    roundTrips = counters.roundTrips;
    cutBursts = counters.cutBursts;
    lateStrobes = counters.lateStrobes;
    reconnections = counters.reconnections;
    scrubs = counters.scrubs.count();
    policy = counters.policy;
    busyNanos = counters.busyNanos;
    limitNanos = counters.limitNanos;
    latencies = counters.latencies.copy();
  }

  /** Returns the number of frames shown. */
  public long frames() {
    return frames;
  }

  /** Returns the number of frames skipped for a newer one. */
  public long droppedFrames() {
    return dropped;
  }

  /** Returns the bytes written to the module, commands included. */
  public long bytesWritten() {
    return bytesWritten;
  }

  /** Returns the reads and writes of a parallel port's registers. */
  public long portAccesses() {
    return portAccesses;
  }

  /** Returns how often the host waited for an FT232H's reply. */
  public long roundTrips() {
    return roundTrips;
  }

  /** Returns the policy by which the last frame was written, or IMMEDIATE before the first. */
  public WritePolicy writePolicy() {
    return policy;
  }

  /** Returns how often a pause in the host made a gated port finish a burst in a later window. */
  public long cutBursts() {
    return cutBursts;
  }

  /** Returns the bytes that such a pause carried beyond their window, and that may show as snow. */
  public long lateStrobes() {
    return lateStrobes;
  }

  /** Returns how often the display was brought back after a device error. */
  public long reconnections() {
    return reconnections;
  }

  /** Returns how often the display was scrubbed. */
  public long scrubs() {
    return scrubs;
  }

  /** Returns the time spent in sending frames. */
  public Duration busyTime() {
    return Duration.ofNanos(busyNanos);
  }

  /** Returns the frames over the {@link #busyTime}, or NaN if nothing had to be sent. */
  public double framesPerSecond() {
    return bytesWritten == 0 ? Double.NaN : 1e9 * frames / busyNanos;
  }

  /**
   * Returns that rate as a share of the rate at which the controller can take whole frames. Only
   * changes are sent, so it can be above 1.
   */
  public double shareOfLimit() {
    return bytesWritten == 0 ? Double.NaN : (double) limitNanos / busyNanos;
  }

  /**
   * Returns a percentile, at most 2% too long, of the time from a frame's arrival or due time to
   * its last byte on the pins. On a simulator the wait for its turn is left out.
   *
   * @param percentile from 0 to 100, which gives the longest
   */
  public Duration latency(double percentile) {
    if (!(percentile >= 0 && percentile <= 100)) {
      throw new InputException("a percentile of " + percentile + " is impossible; give 0 to 100");
    }
    return Duration.ofNanos(latencies.percentile(percentile));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%d frames, %d dropped, %d reconnections, %d scrubs, %d bytes, %d round trips, latency %.2f ms (median) and %.2f ms (99%%)",
        frames,
        dropped,
        reconnections,
        scrubs,
        bytesWritten,
        roundTrips,
        latencies.percentile(50) / 1e6,
        latencies.percentile(99) / 1e6);
  }
}
