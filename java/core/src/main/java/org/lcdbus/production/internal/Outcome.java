package org.lcdbus.production.internal;

import java.util.Locale;
import org.lcdbus.check.Verdict;

/** What became of a unit, from best to worst. The names are stored in logs. */
public enum Outcome {
  PASS,
  UNVERIFIED,
  FAIL,
  /** Nothing is known of the module: the link was absent, broke or hung, or the run was stopped. */
  ERROR;

  static Outcome of(Verdict verdict) {
    return switch (verdict) {
      case PASS -> PASS;
      case UNVERIFIED -> UNVERIFIED;
      case FAIL -> FAIL;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
