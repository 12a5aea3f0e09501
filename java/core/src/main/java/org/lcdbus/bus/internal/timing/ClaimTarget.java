package org.lcdbus.bus.internal.timing;

import java.util.function.Function;

/**
 * The superclass of {@code Connection}, through which {@link StepClaim#applyTo} reaches it.
 *
 * @param <C> {@code Connection}, which lies above this package
 */
public abstract class ClaimTarget<C> {
  final Function<StepClaim, C> withClaim;

  protected ClaimTarget(Function<StepClaim, C> withClaim) {
    this.withClaim = withClaim;
  }
}
