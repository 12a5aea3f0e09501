package org.lcdbus.display.internal.engine;

/**
 * Keeps drawing off a page that has only just been hidden. A scan may take up a new page only when
 * its next frame begins, and shows the old one until then.
 */
public final class Flips {
  private final Session session;
  private long hiddenAt = Long.MIN_VALUE;

  /** Starts with no flip under way. */
  public Flips(Session session) {
    this.session = session;
  }

  /** Queues whatever wait is left of the frame in which the last flip fell. */
  public void awaitHidden() {
    long now = session.nanos();
    if (hiddenAt > now) {
      session.bus().delay(hiddenAt - now);
    }
  }

  /** Notes that a flip has just reached the chip. */
  public void flipped(double frameRateHertz) {
    hiddenAt = session.nanos() + (long) Math.ceil(1e9 / frameRateHertz);
  }
}
