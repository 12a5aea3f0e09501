package org.lcdbus.cli.production;

import java.util.List;
import org.lcdbus.production.UnitResult;
import org.lcdbus.production.UnitVerdict;

/** What a run's verdicts come to. */
final class Verdicts {
  private Verdicts() {}

  static UnitVerdict worst(List<UnitResult> results) {
    return results.stream()
        .map(UnitResult::verdict)
        .max(UnitVerdict::compareTo)
        .orElse(UnitVerdict.PASS);
  }

  /** Returns the exit status, for which an error outranks a file that could not be written. */
  static int status(UnitVerdict worst, boolean mustVerify, List<String> unwritten) {
    if (worst != UnitVerdict.ERROR && !unwritten.isEmpty()) {
      return 2;
    }
    return switch (worst) {
      case PASS -> 0;
      case FAIL -> 1;
      case ERROR -> 3;
      case UNVERIFIED -> mustVerify ? 1 : 0;
    };
  }
}
