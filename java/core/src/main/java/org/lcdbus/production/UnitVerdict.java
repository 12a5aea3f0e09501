package org.lcdbus.production;

import java.util.Locale;
import org.lcdbus.check.Verdict;

/** What became of a unit, from best to worst. Logs store these names. */
public enum UnitVerdict {
  /** Everything was read back right. */
  PASS,
  /** Everything was sent, but the cable cannot read it back. */
  UNVERIFIED,
  /** The module gave a wrong answer, or none. */
  FAIL,
  /** Nothing is known of the module: the link was absent, broke or hung, or the run was stopped. */
  ERROR;

  static UnitVerdict of(Verdict verdict) {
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
