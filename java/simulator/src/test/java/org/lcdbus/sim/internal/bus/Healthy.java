package org.lcdbus.sim.internal.bus;

import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** The surroundings of a model that a test drives with no simulator. */
public final class Healthy {
  private Healthy() {}

  /** Returns surroundings with no fault, except that the chip stays busy when asked. */
  public static Surroundings unless(BooleanSupplier staysBusy, long seed, Violations violations) {
    return new Surroundings(
        new Random(seed),
        violations,
        new Collisions(),
        () -> true,
        staysBusy,
        () -> false,
        Set.of(),
        WindowEdges.USUAL);
  }
}
