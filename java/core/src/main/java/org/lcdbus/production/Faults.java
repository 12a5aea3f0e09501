package org.lcdbus.production;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives a failure the short name under which it is counted. It goes by the detail, which is all
 * that a log has, so it must keep knowing the wordings of every release.
 */
final class Faults {
  static final String LOOK = "look: ";
  static final String NO_REASON = "failed by the operator";

  private static final Pattern CHECK =
      Pattern.compile("(data lines|address lines|RAM|patterns|test card): ");
  private static final Pattern SILENT = Pattern.compile("no (module|working \\S+) answers");
  private static final Pattern BUSY = Pattern.compile("(stays|stayed|still) busy");

  private Faults() {}

  static String name(UnitVerdict verdict, String detail) {
    return verdict == UnitVerdict.FAIL ? failure(detail).intern() : "";
  }

  private static String failure(String detail) {
    if (detail.startsWith(LOOK)) {
      return detail.equals(LOOK + NO_REASON) ? "look" : detail.toLowerCase(Locale.ROOT);
    }
    if (SILENT.matcher(detail).find()) {
      return "no answer";
    }
    if (BUSY.matcher(detail).find()) {
      return "stays busy";
    }
    Matcher check = CHECK.matcher(detail);
    if (check.lookingAt()) {
      return check.group(1);
    }
    return detail.startsWith("wrong after a retry") ? "font read-back" : "other";
  }
}
