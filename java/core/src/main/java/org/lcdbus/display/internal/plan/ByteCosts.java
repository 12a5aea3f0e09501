package org.lcdbus.display.internal.plan;

/**
 * What a stream of data bytes costs, in nanoseconds. A link may be quicker with a byte that repeats
 * the one before it, and may have a second encoding that charges every byte alike.
 *
 * @param repeated the least that any byte costs
 * @param change the least that it costs on top of that when it differs from the one before
 * @param flat the least that a byte costs in the other encoding
 * @param most what no byte exceeds
 */
public record ByteCosts(int repeated, int change, int flat, int most) {
  /** Returns the costs of a link on which every byte is alike. */
  public static ByteCosts of(int each) {
    return new ByteCosts(each, 0, each, each);
  }

  long of(int count, int changes) {
    return Math.min((long) count * flat, (long) count * repeated + (long) changes * change);
  }
}
