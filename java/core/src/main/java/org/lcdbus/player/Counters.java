package org.lcdbus.player;

import org.lcdbus.bus.Traffic;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.GraphicDisplay;

/** Shows a frame, and adds up what that cost and what befell the display. */
final class Counters {
  final Latencies latencies = new Latencies();
  long frames;
  long dropped;
  long bytesWritten;
  long portAccesses;
  long roundTrips;
  long cutBursts;
  long lateStrobes;
  WritePolicy policy = WritePolicy.IMMEDIATE;
  long busyNanos;
  long limitNanos;
  long reconnections;
  final ScrubTimer scrubs;

  private final Clock clock;

  Counters(Clock clock) {
    this.clock = clock;
    this.scrubs = new ScrubTimer(clock);
  }

  /** The host's clock says nothing about a simulated link, so there only the link's own counts. */
  void show(GraphicDisplay display, boolean modelled, Slot slot, long ready) {
    Traffic before = display.traffic();
    long start = clock.now();
    slot.showOn(display);
    long end = clock.now();
    Traffic spent = display.traffic().since(before);
    synchronized (this) {
      frames++;
      dropped += slot.skipped;
      bytesWritten += spent.bytesWritten();
      portAccesses += spent.portAccesses();
      roundTrips += spent.roundTrips();
      cutBursts += spent.cutBursts();
      lateStrobes += spent.lateStrobes();
      policy = display.writePolicy();
      busyNanos += modelled ? spent.nanos() : end - start;
      limitNanos += display.fullFrameNanos();
      latencies.add(modelled ? spent.nanos() : end - ready);
    }
  }

  synchronized void reconnected() {
    reconnections++;
  }

  synchronized Statistics snapshot() {
    return new Statistics(this);
  }
}
