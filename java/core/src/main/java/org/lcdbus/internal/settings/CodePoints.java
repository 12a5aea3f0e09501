package org.lcdbus.internal.settings;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.OptionalInt;

/** Names characters in messages. */
public final class CodePoints {
  /** This private-use character and the 255 after it stand for a controller's codes. */
  public static final int FIRST_RAW = 0x10FE00;

  private static final int MOST_NAMED = 8;

  private CodePoints() {}

  /** Returns the first few as {@code 'é' (U+00E9)}, and a count of the rest. */
  public static String describe(int... codePoints) {
    int more = codePoints.length - MOST_NAMED;
    return Arrays.stream(codePoints)
            .limit(MOST_NAMED)
            .mapToObj(CodePoints::one)
            .collect(joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  /** Returns the controller's code that a character stands for, if it stands for one. */
  public static OptionalInt rawCode(int codePoint) {
    return (codePoint & ~0xFF) == FIRST_RAW
        ? OptionalInt.of(codePoint & 0xFF)
        : OptionalInt.empty();
  }

  private static String one(int codePoint) {
    if (rawCode(codePoint).isPresent()) {
      return String.format("code %02Xh", codePoint - FIRST_RAW);
    }
    String number = String.format("U+%04X", codePoint);
    return Character.isISOControl(codePoint)
        ? number + " (a control character)"
        : "'" + Character.toString(codePoint) + "' (" + number + ")";
  }
}
