package org.lcdbus.cgram;

import java.time.Duration;
import java.util.Optional;
import org.lcdbus.check.Mismatch;
import org.lcdbus.check.Verdict;

/** The outcome of flashing a font. Programs use it and do not implement it. */
public interface FlashReport {
  /** Returns what was flashed. */
  CgramImage image();

  /** Returns {@link Verdict#PASS} only if the address lines work and every byte read back right. */
  Verdict verdict();

  /** Returns what the first attempt found, if there had to be a second. */
  Optional<Mismatch> retried();

  /** Returns what the second attempt found, if the verdict is {@link Verdict#FAIL}. */
  Optional<Mismatch> failure();

  /** Returns the time for writing and reading back: measured, or on a simulator modelled. */
  Duration duration();
}
