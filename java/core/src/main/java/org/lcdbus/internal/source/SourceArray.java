package org.lcdbus.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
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
  private static final String LABEL = "Code for char";
  private static final int MOST_LABELS = 200_000;
  private static final int LONGEST_COMMENT = 4096;

  private String name = "";
  private List<Integer> dimensions = List.of();
  private int place;
  private @Nullable String negative;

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
  private int groups;

  /** The line of the number that is being read, or 0 between numbers. */
  private int numberLine;

  public String name() {
    return name;
  }

  /** Returns why its numbers cannot be used, with the line, or null. */
  public @Nullable String fault() {
    return fault != null ? fault : negative;
  }

  /** Returns the same for an array that may hold negative numbers. */
  public @Nullable String signedFault() {
    return fault;
  }

  /** Returns the sizes in its declaration, with 0 for one that is not told. */
  public List<Integer> dimensions() {
    return dimensions;
  }

  /** Returns how many tokens of {@link SourceScanner#code} come before its contents. */
  public int place() {
    return place;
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

  /** Returns 8, 16 or 32, by its longest number, since a type of {@code short} often holds bytes. */
  public int bits() {
    return bits;
  }

  public int length() {
    return length;
  }

  /** Returns a number, or past the last the zero that C fills an array with. */
  public int get(int index) {
    return index < length ? values[index] : 0;
  }

  public boolean allAtMost(int most) {
    return Arrays.stream(values, 0, length).allMatch(value -> value >= 0 && value <= most);
  }

  void declare(String name, List<Integer> dimensions, int place) {
    this.name = name;
    this.dimensions = List.copyOf(dimensions);
    this.place = place;
  }

  void beginNumber(int line) {
    numberLine = numberLine == 0 ? line : numberLine;
  }

  void endNumber(long value, String token) {
    if (value < 0 && negative == null) {
      negative = "line " + numberLine + ": '" + value + "' is not a plain number";
    }
    add(value, token, numberLine);
    numberLine = 0;
  }

  void failNumber(String why) {
    fail(numberLine, why);
    numberLine = 0;
  }

  void add(long value, String token, int line) {
    int digits = 0;
    if (token.regionMatches(true, 0, "0x", 0, 2)) {
      while (digits + 2 < token.length() && HexFormat.isHexDigit(token.charAt(digits + 2))) {
        digits++;
      }
    }
    int needed = Math.max(digits / 4 * 16, Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value)));
    bits = Math.max(bits, needed > 16 ? 32 : needed > 8 ? 16 : 8);
    firstLine = length == 0 ? line : firstLine;
    firstLineLength += line == firstLine ? 1 : 0;
    values = length < values.length ? values : Arrays.copyOf(values, length + length / 2);
    values[length++] = (int) value;
  }

  /**
   * Ends a pair of inner braces. If they differ in length, all are filled with zeros to the declared
   * length, as in C.
   *
   * @param room the most zeros that may be added
   * @return how many were
   */
  int endGroup(int start, int line, int room) {
    int held = length - start;
    group = groups++ == 0 ? held : group;
    if (held == group) {
      return 0;
    }
    int declared = dimensions.size() > 1 ? dimensions.get(dimensions.size() - 1) : 0;
    long added = (long) groups * declared - length;
    if (Math.max(held, group) > declared || start != (groups - 1L) * group || added > room) {
      fail(line, "braces hold " + held + " numbers where the first held " + group);
      return 0;
    }
    length += (int) added;
    if (group < declared) {
      int[] spread = new int[length + 8];
      for (int i = 0; i < groups; i++) {
        System.arraycopy(values, i * group, spread, i * declared, i < groups - 1 ? group : held);
      }
      values = spread;
      group = declared;
    } else if (length > values.length) {
      values = Arrays.copyOf(values, length + length / 2);
    }
    return (int) added;
  }

  void fail(int line, String what) {
    fault = fault == null ? "line " + line + ": " + what : fault;
  }

  void comment(String whole) {
    String text = whole.substring(0, Math.min(whole.length(), LONGEST_COMMENT));
    if (text.stripLeading().startsWith(LABEL)) {
      int after = length + (numberLine > 0 ? 1 : 0);
      if (after > 0 && (labels.isEmpty() || labels.get(labels.size() - 1).after() < after)) {
        labels.add(new Label(after, code(text.substring(text.indexOf(LABEL) + LABEL.length()))));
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
}
