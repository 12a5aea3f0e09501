package org.lcdbus.internal.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** Helps a user past a misspelt name. */
public final class Names {
  private static final int COMPARED_CHARACTERS = 64;

  private Names() {}

  /** Returns the known name that takes the fewest edits to reach. */
  public static String nearest(String typed, Collection<String> known) {
    String start = typed.substring(0, Math.min(typed.length(), COMPARED_CHARACTERS));
    String lower = start.toLowerCase(Locale.ROOT);
    return known.stream()
        .min(Comparator.comparingInt(name -> distance(lower, name.toLowerCase(Locale.ROOT))))
        .orElseThrow();
  }

  /**
   * Takes a constant's name in any case, with hyphens for underscores.
   *
   * @param refusal makes the error for any other text, from the list of names
   */
  public static <E extends Enum<E>> E constant(
      E[] constants, String text, Function<String, RuntimeException> refusal) {
    List<String> names =
        Stream.of(constants)
            .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw refusal.apply(String.join(", ", names));
    }
    return constants[index];
  }

  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
