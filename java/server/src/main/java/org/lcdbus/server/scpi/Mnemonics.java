package org.lcdbus.server.scpi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The notation of instrument manuals: capitals are the short form, and brackets are optional. */
final class Mnemonics {
  private static final Pattern PART = Pattern.compile("(\\[?)([:*]?\\w+|\\?)]?");

  private Mnemonics() {}

  /** Returns every way to type a header such as {@code SYSTem:ERRor[:NEXT]?}, in capitals. */
  static List<String> spellings(String notation) {
    List<String> spellings = List.of("");
    for (Matcher part = PART.matcher(notation); part.find(); ) {
      List<String> longer = new ArrayList<>(part.group(1).isEmpty() ? List.of() : spellings);
      for (String start : spellings) {
        longer.add(start + shortForm(part.group(2)));
        longer.add(start + part.group(2).toUpperCase(Locale.ROOT));
      }
      spellings = longer.stream().distinct().toList();
    }
    return spellings;
  }

  static boolean matches(String mnemonic, String typed) {
    return typed.equalsIgnoreCase(mnemonic) || typed.equalsIgnoreCase(shortForm(mnemonic));
  }

  static String shortForm(String mnemonic) {
    return mnemonic.replaceAll("[a-z]", "");
  }

  /**
   * Marks a word's short form by SCPI's rule: four letters, or three if the fourth of a longer word
   * is a vowel.
   */
  static String of(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    int length =
        lower.length() <= 4 ? lower.length() : "aeiou".indexOf(lower.charAt(3)) < 0 ? 4 : 3;
    return lower.substring(0, length).toUpperCase(Locale.ROOT) + lower.substring(length);
  }
}
