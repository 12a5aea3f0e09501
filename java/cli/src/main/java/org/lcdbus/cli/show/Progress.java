package org.lcdbus.cli.show;

import java.util.Locale;
import java.util.function.LongSupplier;
import org.lcdbus.player.Statistics;

/** Decides when a long run shows how far it is, and in which words. */
public final class Progress {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final long STEP_NANOS = 250_000_000;

  private final LongSupplier clock;
  private final long total;
  private final long start;
  private long due;

  /** Takes the number of frames to come, or 0 if that is not known. */
  public Progress(LongSupplier clock, long total) {
    this.clock = clock;
    this.total = total;
    this.start = clock.getAsLong();
    this.due = start + QUIET_NANOS;
  }

  public boolean isDue() {
    return clock.getAsLong() - due >= 0;
  }

  public String line(Statistics so) {
    long now = clock.getAsLong();
    due = now + STEP_NANOS;
    long done = so.frames() + so.droppedFrames();
    return String.format(
        Locale.ROOT,
        "frame %d%s, %.1f a second%s",
        done,
        total > 0 ? " of " + total + " (" + 100 * done / total + "%)" : "",
        1e9 * so.frames() / (now - start),
        so.droppedFrames() > 0 ? ", " + so.droppedFrames() + " dropped" : "");
  }
}
