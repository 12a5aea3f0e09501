package org.lcdbus.image;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the C source round its arrays says of them: defines, comments and drawing calls. */
final class SourceClues {
  record Size(int width, int height) {
    @Override
    public String toString() {
      return width + "x" + height;
    }
  }

  /** A call that draws an array. The size is null if its arguments are no constants. */
  record Call(ArrayOrder order, @Nullable Size size) {}

  /**
   * What stands at an array's declaration.
   *
   * @param type the words before its name
   * @param comments those since the array before it, and those within it
   * @param defined the sizes that have been defined so far, by their names' stems, latest first
   * @param members the names that a table of pointers lists
   */
  record Declaration(
      String type, String comments, Map<String, Size> defined, List<String> members) {
    static final Declaration UNKNOWN = new Declaration("", "", Map.of(), List.of());
  }

  private static final int MOST_CLUES = 10_000;
  private static final int MOST_STEMS = 16;
  private static final int LONGEST_TYPE = 80;
  private static final Pattern CLUE =
      Pattern.compile(
          "#[ \\t]*+define[ \\t]++(?<macro>\\w++)[ \\t(]++(?<text>\\w++)[ \\t)]*+(?=[\\r\\n]|$)"
              + "|\\b(?<constant>[A-Za-z_]\\w*+)\\s*+=\\s*+(?<value>\\w++)\\s*+[;,]"
              + "|\\b(?<array>[A-Za-z_]\\w*+)\\s*+\\[[^=;{}]{0,200}+=\\s*+\\{");
  private static final Pattern SIDE = Pattern.compile("(.*?)_?(width|height|(?<=_)[wh])");
  private static final Pattern CALL =
      Pattern.compile("(?i)draw_?(xbitmap|xbmp?|bitmapp?)\\s*+\\(([^;{}]{0,300}+);");
  private static final Pattern NAME = Pattern.compile("\\b[A-Za-z_]\\w*+");
  private static final Pattern NUMBER =
      Pattern.compile("(0[xX]\\p{XDigit}{1,7}|[1-9]\\d{0,8})[uUlL]*+");

  private final String text;
  private final String code;
  private final Map<String, Integer> constants = new HashMap<>();
  private final Map<String, Size> sizes = new LinkedHashMap<>();
  private final Deque<String> stems = new ArrayDeque<>();
  private final Map<String, Deque<Declaration>> declarations = new HashMap<>();
  private final Map<String, Call> calls = new HashMap<>();

  SourceClues(String text) {
    this.text = text;
    this.code = withoutComments(text);
    readDeclarations();
    Matcher call = CALL.matcher(code);
    while (calls.size() < MOST_CLUES && call.find()) {
      readCall(call.group(1), call.group(2));
    }
  }

  /** Turns comments and strings to spaces, so that the rest keeps its place. */
  static String withoutComments(String text) {
    char[] code = text.toCharArray();
    for (int at = 0; at < code.length; ) {
      int end = at;
      if (text.startsWith("/*", at)) {
        end = text.indexOf("*/", at + 2);
        end = end < 0 ? code.length : end + 2;
      } else if (text.startsWith("//", at) || code[at] == '"') {
        do {
          end++;
        } while (end < code.length && code[end] != '\n' && (code[at] != '"' || code[end] != '"'));
        end += end < code.length && code[end] == '"' ? 1 : 0;
      }
      for (int i = at; i < end; i++) {
        code[i] = code[i] == '\n' ? '\n' : ' ';
      }
      at = Math.max(end, at + 1);
    }
    return new String(code);
  }

  /** Returns the next declaration of this name: each is given out once. */
  Declaration take(String name) {
    Deque<Declaration> left = declarations.get(name);
    return left == null || left.isEmpty() ? Declaration.UNKNOWN : left.remove();
  }

  @Nullable Call call(String name) {
    return calls.get(name);
  }

  /** Returns the size that is defined anywhere with this stem. */
  @Nullable Size defined(String stem) {
    Size size = sizes.get(stem);
    return size == null || size.width() == 0 || size.height() == 0 ? null : size;
  }

  boolean mentions(String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text).find();
  }

  private void readDeclarations() {
    Matcher clue = CLUE.matcher(code);
    int previousEnd = 0;
    int arrays = 0;
    for (int at = 0; arrays < MOST_CLUES && clue.find(at); ) {
      at = clue.end();
      if (clue.group("macro") != null) {
        define(clue.group("macro"), clue.group("text"));
      } else if (clue.group("constant") != null) {
        define(clue.group("constant"), clue.group("value"));
      } else {
        int end = code.indexOf(';', at);
        end = end < 0 ? code.length() : end;
        declare(clue.group("array"), previousEnd, clue.start(), at, end);
        previousEnd = end;
        at = end;
        arrays++;
      }
    }
  }

  private void define(String name, String word) {
    int value = evaluate(word);
    if (value == 0 || constants.size() >= MOST_CLUES) {
      return;
    }
    constants.put(name, value);
    Matcher side = SIDE.matcher(name.toLowerCase(Locale.ROOT));
    if (side.matches()) {
      String stem = side.group(1);
      Size old = sizes.getOrDefault(stem, new Size(0, 0));
      boolean isWidth = side.group(2).startsWith("w");
      sizes.put(stem, isWidth ? new Size(value, old.height()) : new Size(old.width(), value));
      stems.remove(stem);
      stems.addFirst(stem);
      if (stems.size() > MOST_STEMS) {
        stems.removeLast();
      }
    }
  }

  private void declare(String name, int from, int start, int body, int end) {
    String type =
        code.substring(Math.max(from, start - LONGEST_TYPE), start)
            .replaceAll("(?s).*([;{}]|#[^\\n]*\\n)", "");
    StringBuilder comments = new StringBuilder();
    for (int i = from; i < end; i++) {
      if (code.charAt(i) == ' ' || code.charAt(i) == '\n') {
        comments.append(text.charAt(i));
      }
    }
    Map<String, Size> defined = new LinkedHashMap<>();
    for (String stem : stems) {
      Size size = defined(stem);
      if (size != null) {
        defined.put(stem, size);
      }
    }
    List<String> members = new ArrayList<>();
    Matcher member = NAME.matcher(code).region(body, end);
    while (type.contains("*") && members.size() < MOST_CLUES && member.find()) {
      members.add(member.group());
    }
    declarations
        .computeIfAbsent(name, unused -> new ArrayDeque<>())
        .add(
            new Declaration(
                type, comments.toString(), Collections.unmodifiableMap(defined), members));
  }

  /** Adafruit GFX takes x, y, array, width and height; U8g2 takes the array last. */
  private void readCall(String function, String list) {
    String[] arguments = list.split(",", -1);
    if (arguments.length < 5) {
      return;
    }
    boolean xbm = Character.toLowerCase(function.charAt(0)) == 'x';
    ArrayOrder order = xbm ? ArrayOrder.ROWS_LSB : ArrayOrder.ROWS;
    addCall(arguments[2], order, evaluate(arguments[3]), evaluate(arguments[4]));
    addCall(arguments[4], order, evaluate(arguments[2]) * (xbm ? 1L : 8L), evaluate(arguments[3]));
  }

  private void addCall(String argument, ArrayOrder order, long width, int height) {
    Size size =
        width == 0 || width > Limits.SIDE || height == 0 ? null : new Size((int) width, height);
    for (Matcher name = NAME.matcher(argument); name.find(); ) {
      if (declarations.containsKey(name.group())) {
        calls.putIfAbsent(name.group(), new Call(order, size));
      }
    }
  }

  /** Returns the value of a number or a constant's name, or 0. */
  private int evaluate(String expression) {
    String word = expression.replaceAll("[\\s()]", "");
    Matcher number = NUMBER.matcher(word);
    return number.matches() ? Integer.decode(number.group(1)) : constants.getOrDefault(word, 0);
  }
}
