package org.lcdbus.bus.internal.timing;

import java.util.function.Function;

/**
 * The superclass of {@code Connection}, through which {@link StepClaim#applyTo} and {@link
 * HeldDevice#applyTo} reach it.
 *
 * @param <C> {@code Connection}, which lies above this package
 */
public abstract class ClaimTarget<C> {
  final Function<StepClaim, C> withClaim;
  final Function<HeldDevice, C> withHeld;

  protected ClaimTarget(Function<StepClaim, C> withClaim, Function<HeldDevice, C> withHeld) {
    this.withClaim = withClaim;
    this.withHeld = withHeld;
  }
}
