package org.lcdbus.production.internal;

import java.time.Duration;
import java.time.Instant;

/**
 * A unit's verdict, as it is recorded.
 *
 * @param time when it was reached
 * @param elapsed the host's time from the start of the run
 */
public record Result(Unit unit, Finding finding, Instant time, Duration elapsed) {
  /** Returns the verdict. */
  public Outcome outcome() {
    return finding.outcome();
  }

  /** Returns the time of the flash or the test alone, or if that did not end, all that elapsed. */
  public Duration duration() {
    return finding.duration().orElse(elapsed);
  }

  /** Says where the {@link #duration} comes from. */
  public String timing() {
    return unit.connection().isSimulated() && finding.duration().isPresent()
        ? "modelled"
        : "measured";
  }
}
