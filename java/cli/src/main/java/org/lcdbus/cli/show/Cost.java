package org.lcdbus.cli.show;

import org.lcdbus.bus.Traffic;
import org.lcdbus.cli.io.Json;

/** Time and traffic on a link, summed over the stretches that count. */
record Cost(long nanos, long bytesWritten, long portAccesses, long roundTrips) {
  static final Cost NONE = new Cost(0, 0, 0, 0);

  Cost plus(long time, Traffic more) {
    return new Cost(
        nanos + time,
        bytesWritten + more.bytesWritten(),
        portAccesses + more.portAccesses(),
        roundTrips + more.roundTrips());
  }

  Json toJson() {
    return new Json()
        .put("bytesWritten", bytesWritten)
        .put("portAccesses", portAccesses)
        .put("roundTrips", roundTrips);
  }
}
