package org.lcdbus.tune;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/** The frame rates that a sweep may recommend, in hertz. */
record Range(double least, double most) {
  /** What the RA8835's table 24 assumes. */
  private static final double USUAL_LEAST = 60;

  /** From there to 75 Hz, where the RA8806A's appendix B ends. */
  private static final double USUAL_WIDTH = 15;

  /** A module file's limits. */
  private static final double LOWEST = 20;

  private static final double HIGHEST = 200;

  /** Fills in what the caller left open. */
  static Range of(@Nullable Double least, @Nullable Double most, ModuleSpec module) {
    double from = least != null ? least : USUAL_LEAST;
    double usual = Math.max(Math.max(from, USUAL_LEAST) + USUAL_WIDTH, module.frameRateHertz());
    Range range = new Range(from, most != null ? most : Math.min(usual, HIGHEST));
    if (range.least > range.most) {
      throw new InputException(
          "a sweep from "
              + range
              + " is empty; lower the minimum frame rate, or raise the maximum");
    }
    return range;
  }

  static double checked(double hertz) {
    if (!(hertz >= LOWEST && hertz <= HIGHEST)) {
      throw new InputException(
          "a frame rate of " + hertz + " Hz cannot be swept; give " + new Range(LOWEST, HIGHEST));
    }
    return hertz;
  }

  boolean holds(Trial trial) {
    return trial.frameRateHertz() >= least && trial.frameRateHertz() <= most;
  }

  @Override
  public String toString() {
    return plain(least) + " to " + plain(most) + " Hz";
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
