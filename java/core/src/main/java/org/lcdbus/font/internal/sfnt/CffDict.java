package org.lcdbus.font.internal.sfnt;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** A CFF table's dictionary: numbers by operator. An escaped operator counts from 1200. */
final class CffDict {
  static final int VARIATION_INDEX = 22;
  private static final int BLEND = 23;

  /** The longest list that is needed: the edges of seven alignment zones. */
  private static final int KEPT = 14;

  private final Map<Integer, double[]> entries = new HashMap<>();

  /** Takes the count of a variable font's regions, by variation index. */
  CffDict(ByteBuffer data, IntUnaryOperator regions, Budget budget) {
    budget.spend(100 + 4L * data.remaining());
    double[] stack = new double[Charstring.STACK];
    int depth = 0;
    while (data.hasRemaining()) {
      int first = data.get() & 255;
      if (first >= 28) {
        stack[depth++] =
            first == 29 ? data.getInt() : first == 30 ? real(data) : integer(first, data);
      } else if (first == BLEND) {
        int values = (int) stack[--depth];
        depth -= values * regions.applyAsInt(number(VARIATION_INDEX));
      } else {
        entries.put(
            first == 12 ? 1200 + (data.get() & 255) : first,
            Arrays.copyOf(stack, Math.max(0, Math.min(depth, KEPT))));
        depth = 0;
      }
    }
  }

  double[] numbers(int operator) {
    return entries.getOrDefault(operator, new double[0]);
  }

  /** Returns an entry's first number, or 0. */
  int number(int operator) {
    return numbers(operator).length == 0 ? 0 : (int) numbers(operator)[0];
  }

  /** Reads the forms of number that dictionaries and charstrings share. */
  static int integer(int first, ByteBuffer data) {
    if (first == 28) {
      return data.getShort();
    }
    if (first <= 246) {
      return first - 139;
    }
    int size = ((first - 247) % 4) * 256 + (data.get() & 255) + 108;
    return first <= 250 ? size : -size;
  }

  private static double real(ByteBuffer data) {
    StringBuilder text = new StringBuilder();
    for (int i = 0, pair = 0; ; i++) {
      pair = i % 2 == 0 ? data.get() : pair << 4;
      int digit = (pair >> 4) & 15;
      if (digit == 15) {
        break;
      }
      text.append(digit == 12 ? "E-" : String.valueOf("0123456789.E??-".charAt(digit)));
    }
    try {
      return Double.parseDouble(text.toString());
    } catch (NumberFormatException e) {
      return 0;
    }
  }
}
