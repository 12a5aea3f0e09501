package org.lcdbus.selftest;

import org.lcdbus.check.Verdict;

/** A {@link Check} that has yet to be given its name. */
record CheckResult(Verdict verdict, String detail) {
  static CheckResult pass(String detail) {
    return new CheckResult(Verdict.PASS, detail);
  }

  static CheckResult unverified(String detail) {
    return new CheckResult(Verdict.UNVERIFIED, detail);
  }

  static CheckResult fail(String detail) {
    return new CheckResult(Verdict.FAIL, detail);
  }
}
