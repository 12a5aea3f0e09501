package org.lcdbus.sim.internal.bus;

import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * What a simulator gives the model of its module.
 *
 * @param random fills the RAM and the registers at power-up
 * @param hostCanRead whether the cable and the port allow reads, for only then must the host poll
 * @param staysBusy whether the {@code stays-busy} fault is present
 * @param hesitates whether the {@code hesitates} fault is present
 * @param variants how the chip differs from the usual one
 * @param window where its safe window differs from the usual one
 */
public record Surroundings(
    Random random,
    Violations violations,
    Collisions collisions,
    BooleanSupplier hostCanRead,
    BooleanSupplier staysBusy,
    BooleanSupplier hesitates,
    Set<Variant> variants,
    WindowEdges window) {
  /** Tells whether the chip differs in this way. */
  public boolean has(Variant variant) {
    return variants.contains(variant);
  }
}
