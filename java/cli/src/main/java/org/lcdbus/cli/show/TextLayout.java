package org.lcdbus.cli.show;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** A way to put the lines of a pipe on a module, whatever they hold. */
interface TextLayout {
  /** Returns the most lines that a screen holds. */
  int rows();

  /**
   * Lays the last lines of a log out, and changes what cannot be shown.
   *
   * @param changes is told what was done to the newest line
   */
  TextScreen fit(List<String> log, Consumer<String> changes);

  /** Puts a question mark, or else nothing, for each character that cannot be shown. */
  static String replace(String line, IntPredicate showable, Consumer<String> changes) {
    String standIn = showable.test('?') ? "?" : "";
    StringBuilder shown = new StringBuilder();
    line.codePoints()
        .forEach(c -> shown.append(showable.test(c) ? Character.toString(c) : standIn));
    int[] lost = line.codePoints().filter(showable.negate()).distinct().toArray();
    if (lost.length > 0) {
      changes.accept(
          String.format(
              "has U+%04X%s, which cannot be shown and %s",
              lost[0],
              lost.length == 1 ? "" : " and " + (lost.length - 1) + " more",
              standIn.isEmpty() ? "is left out" : "becomes '?'"));
    }
    return shown.toString();
  }

  /** Returns the longest start of a line that fits. */
  static String cut(String line, Predicate<String> fits, Consumer<String> changes) {
    if (fits.test(line)) {
      return line;
    }
    int fitting = 0;
    int tooMany = line.codePointCount(0, line.length());
    while (tooMany - fitting > 1) {
      int middle = (fitting + tooMany) / 2;
      if (fits.test(line.substring(0, line.offsetByCodePoints(0, middle)))) {
        fitting = middle;
      } else {
        tooMany = middle;
      }
    }
    changes.accept("is too long, and is cut after " + fitting + " characters");
    return line.substring(0, line.offsetByCodePoints(0, fitting));
  }
}
