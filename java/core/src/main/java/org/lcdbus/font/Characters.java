package org.lcdbus.font;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.TextFile;

/** Makes strings for {@link BitmapFont#select} from ranges, texts and files. */
public final class Characters {
  private static final String CODE = "(?:0x|U\\+)?(\\p{XDigit}{1,6})";
  private static final Pattern RANGE =
      Pattern.compile(
          "[\\s,;]*+" + CODE + "(?:\\s*+(?:-|–|\\.\\.)\\s*+" + CODE + ")?(?:[\\s,;]++|$)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern LAYOUT = Pattern.compile("[\\v\\t\\uFEFF\\x1A]");
  private static final Pattern CLUSTER = Pattern.compile("\\X");

  /** No letter has more marks, and composing a longer run takes quadratic time. */
  private static final int LONGEST_CLUSTER = 32;

  private Characters() {}

  /**
   * Returns the characters of a list such as {@code 20-7E, 0xB0, U+0410-U+044F}, in its order and
   * each once. Every number is hexadecimal. Surrogates are no characters and are left out.
   */
  public static String ofRanges(String ranges) {
    StringBuilder characters = new StringBuilder();
    BitSet seen = new BitSet();
    seen.set(Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1);
    Matcher range = RANGE.matcher(ranges);
    int end = 0;
    do {
      if (!range.region(end, ranges.length()).lookingAt()) {
        throw new InputException(
            Lines.quote(ranges.substring(end))
                + " is not a range; give hexadecimal codes such as 20-7E,B0 or U+0410-U+044F");
      }
      int first = Integer.parseInt(range.group(1), 16);
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2), 16);
      if (last < first || last > Character.MAX_CODE_POINT) {
        throw new InputException(
            String.format(
                "the range U+%04X-U+%04X is impossible; give the lower code first, and none above U+10FFFF",
                first, last));
      }
      for (int c = seen.nextClearBit(first); c <= last; c = seen.nextClearBit(c)) {
        seen.set(c);
        characters.appendCodePoint(c);
      }
      end = range.end();
    } while (end < ranges.length());
    return characters.toString();
  }

  /**
   * Returns the characters that a text needs. Line breaks and tabs are none, and a letter followed
   * by its accents becomes one character where Unicode has one.
   */
  public static String ofText(String text) {
    return LAYOUT.matcher(compose(text)).replaceAll("");
  }

  /** Joins each letter and its accents into one character where Unicode has one. */
  public static String compose(String text) {
    StringBuilder characters = new StringBuilder();
    for (Matcher cluster = CLUSTER.matcher(text); cluster.find(); ) {
      String typed = cluster.group();
      String composed =
          typed.length() > LONGEST_CLUSTER
              ? typed
              : Normalizer.normalize(typed, Normalizer.Form.NFC);
      // NFC alone would also swap single characters, such as the ohm sign for an omega.
      boolean joined = composed.codePoints().count() < typed.codePoints().count();
      characters.append(joined ? composed : typed);
    }
    return characters.toString();
  }

  /** Returns {@link #ofText} of a file in UTF-8 or UTF-16, with or without a byte-order mark. */
  public static String ofFile(Path file) {
    return ofText(TextFile.read(file));
  }
}
