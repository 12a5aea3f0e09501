package org.lcdbus.cli.device;

import java.util.Locale;
import java.util.Optional;
import org.lcdbus.cli.io.Json;
import org.lcdbus.tune.Sweep;

/** The simulated accesses that collided with the scan: those of updates, and of read-back. */
public record CollisionCount(Target target, long updates, long readBack) {
  CollisionCount plus(long moreInUpdates, long moreInReadBack) {
    return new CollisionCount(target, updates + moreInUpdates, readBack + moreInReadBack);
  }

  public Json toJson() {
    return new Json()
        .put("collisions", target.simulated() ? updates : null)
        .put("readBackCollisions", target.simulated() ? readBack : null);
  }

  /** Returns a line for the report, if the module is simulated and can have snow. */
  public Optional<String> toText(boolean verified) {
    if (!target.simulated() || !Sweep.appliesTo(target.module())) {
      return Optional.empty();
    }
    String more = String.format(Locale.ROOT, "; %,d more in read-back", readBack);
    return Optional.of(
        String.format(
            Locale.ROOT,
            "Snow:    %,d collision%s with the scan in the updates (modelled)%s",
            updates,
            updates == 1 ? "" : "s",
            verified ? more : ""));
  }
}
