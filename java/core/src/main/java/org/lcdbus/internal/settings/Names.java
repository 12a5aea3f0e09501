package org.lcdbus.internal.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Helps a user past a misspelt name. */
public final class Names {
  private static final int COMPARED_CHARACTERS = 64;
  private static final int MOST_SLIPS = 2;
  private static final int MOST_SUGGESTED = 3;
  private static final Pattern WORD_BREAK = Pattern.compile("[-_/ ]+");

  private Names() {}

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

  /**
   * Returns the known names that were probably meant: those of which the typed one is a whole word,
   * or else the nearest if only a slip of the fingers lies between.
   */
  public static List<String> close(String typed, Collection<String> known) {
    String plain = plain(typed.substring(0, Math.min(typed.length(), COMPARED_CHARACTERS)));
    int slips = Math.min(MOST_SLIPS, (plain.length() + 1) / 4);
    List<String> containing =
        known.stream()
            .filter(
                name -> List.of(WORD_BREAK.split(name.toLowerCase(Locale.ROOT))).contains(plain))
            .toList();
    if (!containing.isEmpty() && containing.size() <= MOST_SUGGESTED) {
      return containing;
    }
    return known.stream()
        .filter(name -> distance(plain, plain(name)) <= slips)
        .min(Comparator.comparingInt(name -> distance(plain, plain(name))))
        .stream()
        .toList();
  }

  /**
   * Returns "did you mean NAME?" if a name is close, and otherwise a list of all that are valid.
   */
  public static String advice(String typed, Collection<String> known) {
    return advice(typed, known, "");
  }

  /** Does as {@link #advice(String, Collection)}, with a mark on both sides of a suggestion. */
  static String advice(String typed, Collection<String> known, String quote) {
    List<String> close = close(typed, known);
    return close.isEmpty()
        ? "use one of " + String.join(", ", known)
        : "did you mean " + quote + String.join(quote + " or " + quote, close) + quote + "?";
  }

  private static String plain(String name) {
    return WORD_BREAK.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Counts the letters that are added, dropped, changed or swapped with a neighbour. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        edits[i][j] =
            Math.min(
                Math.min(edits[i - 1][j], edits[i][j - 1]) + 1,
                swapped ? Math.min(changed, edits[i - 2][j - 2] + 1) : changed);
      }
    }
    return edits[a.length()][b.length()];
  }
}
