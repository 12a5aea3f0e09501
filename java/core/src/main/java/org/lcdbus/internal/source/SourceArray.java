package org.lcdbus.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One array of a C file as it is scanned: its numbers, and what its shape and comments tell. */
public final class SourceArray {
  public record Size(int width, int height) {}

  /** A comment of GLCD Font Creator's, after so many numbers. The code is -1 if it gives none. */
  public record Label(int after, int code) {}

  private static final Pattern SIZE =
      Pattern.compile("(?<![\\w.])([1-9]\\d{0,3}) ?[xX] ?([1-9]\\d{0,3})(?:px)?\\b");
  private static final Pattern NUMBER =
      Pattern.compile("(?:0[xX](\\p{XDigit}{1,8})|(?:0[bB]|B)([01]{1,32})|(\\d{1,11}))[uUlL]{0,3}");
  private static final String LABEL = "Code for char";
  private static final int MOST_LABELS = 200_000;
  private static final int LONGEST_COMMENT = 4096;

  String name = "";

  private @Nullable String fault;
  private @Nullable Size glcdSize;
  private final Set<Size> sizes = new LinkedHashSet<>();
  private final List<Label> labels = new ArrayList<>();

  private int group;
  private int firstLineLength;
  private int bits = 8;
  private int[] values = new int[8];
  private int length;
  private int firstLine;

  public String name() {
    return name;
  }

  /** Returns why its numbers cannot be used, with the line, or null. */
  public @Nullable String fault() {
    return fault;
  }

  /** Returns the size in GLCD Font Creator's heading, or null. */
  public @Nullable Size glcdSize() {
    return glcdSize;
  }

  /** Returns the first two sizes that other comments before it or within it name. */
  public Set<Size> sizes() {
    return sizes;
  }

  public List<Label> labels() {
    return labels;
  }

  /** Returns how many numbers each pair of inner braces holds, or 0. */
  public int group() {
    return group;
  }

  /** Returns how many numbers are on the first line that has any. */
  public int firstLineLength() {
    return firstLineLength;
  }

  /**
   * Returns 8, 16 or 32, by its longest number, since a type of {@code short} often holds bytes.
   */
  public int bits() {
    return bits;
  }

  public int length() {
    return length;
  }

  public int get(int index) {
    return values[index];
  }

  public boolean allAtMost(int most) {
    return Arrays.stream(values, 0, length).allMatch(value -> value >= 0 && value <= most);
  }

  void add(String token, int line) {
    Matcher number = NUMBER.matcher(token);
    long value = number.matches() ? value(number) : -1;
    if (value < 0 || value > 0xFFFF_FFFFL) {
      fail(line, SourceScanner.quote(token) + " is not a plain number");
      return;
    }
    int written = number.group(1) == null ? 0 : 4 * number.group(1).length();
    int needed = Math.max(written / 16 * 16, Long.SIZE - Long.numberOfLeadingZeros(value));
    bits = Math.max(bits, needed > 16 ? 32 : needed > 8 ? 16 : 8);
    firstLine = length == 0 ? line : firstLine;
    firstLineLength += line == firstLine ? 1 : 0;
    values = length < values.length ? values : Arrays.copyOf(values, length + length / 2);
    values[length++] = (int) value;
  }

  /** C would fill a short group with zeros, which would shift every glyph after it here. */
  void endGroup(int start, int line) {
    if (group != 0 && length - start != group) {
      fail(line, "braces hold " + (length - start) + " numbers where the first held " + group);
    }
    group = group == 0 ? length - start : group;
  }

  void fail(int line, String what) {
    fault = fault == null ? "line " + line + ": " + what : fault;
  }

  void comment(String whole) {
    String text = whole.substring(0, Math.min(whole.length(), LONGEST_COMMENT));
    if (text.stripLeading().startsWith(LABEL)) {
      if (length > 0 && (labels.isEmpty() || labels.get(labels.size() - 1).after() < length)) {
        labels.add(new Label(length, code(text.substring(text.indexOf(LABEL) + LABEL.length()))));
      }
      if (labels.size() > MOST_LABELS) {
        labels.clear();
        fault = "has over " + MOST_LABELS + " glyphs";
      }
      return;
    }
    for (Matcher found = SIZE.matcher(text); found.find(); ) {
      Size size = new Size(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2)));
      if (text.regionMatches(Math.max(0, found.start() - 16), "GLCD FontSize : ", 0, 16)) {
        glcdSize = size;
      } else if (sizes.size() < 2) {
        sizes.add(size);
      }
    }
  }

  private static int code(String label) {
    String text = label.replaceAll("[ \\t\\r]+", " ").replaceAll("^ | $", "");
    String[] words = text.split(" ", -1);
    if (words.length > 1 && words[0].equals("num") && words[1].matches("\\d{1,5}")) {
      return Integer.parseInt(words[1]);
    }
    if (text.toLowerCase(Locale.ROOT).equals("backslash")) {
      return '\\';
    }
    return text.codePoints().count() == 1 && text.charAt(0) != '\uFFFD' ? text.codePointAt(0) : -1;
  }

  private static long value(Matcher number) {
    if (number.group(1) != null) {
      return Long.parseLong(number.group(1), 16);
    }
    if (number.group(2) != null) {
      return Long.parseLong(number.group(2), 2);
    }
    String digits = number.group(3);
    if (digits.startsWith("0")) {
      return digits.matches("[0-7]+") ? Long.parseLong(digits, 8) : -1;
    }
    return Long.parseLong(digits);
  }
}
