package org.lcdbus.internal.source;

import static org.lcdbus.internal.source.Lexer.END;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the arrays in C source or an Arduino sketch, in one pass. */
public final class SourceScanner {
  private static final int MOST_ARRAYS = 4096;
  private static final int MOST_CODE = 200_000;
  private static final int MOST_DIMENSIONS = 8;

  /** The zeros that C adds to short inner braces, in all. */
  private static final int MOST_ZEROS = 1 << 20;

  private static final int QUOTED = 40;

  private final Function<String, ? extends RuntimeException> refusal;
  private final Lexer lexer;
  private final Preprocessor preprocessor = new Preprocessor();
  private final List<SourceArray> arrays = new ArrayList<>();
  private final List<SourceArray> strings = new ArrayList<>();
  private final List<String> code = new ArrayList<>();

  /** The array that is being read, or else the next: comments before an array belong to it. */
  private SourceArray array = new SourceArray();

  private boolean inArray;
  private int zeros;

  /** {@code refusal} makes an error of words that follow the file's name. */
  public SourceScanner(String text, Function<String, ? extends RuntimeException> refusal) {
    this.refusal = refusal;
    this.lexer = new Lexer(text, this::comment);
    scan();
  }

  /** Quotes a piece of a file so that it is short and cannot steer a terminal. */
  public static String quote(String text) {
    String head = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
    return "'" + head.replaceAll("[^ -~]", "?") + "'";
  }

  /** Returns the arrays that are written in braces. */
  public List<SourceArray> arrays() {
    return arrays;
  }

  /** Returns the arrays that are written as string literals, without the closing zero. */
  public List<SourceArray> strings() {
    return strings;
  }

  /** Returns the tokens outside the arrays' contents and the preprocessor's lines. */
  public List<String> code() {
    return code;
  }

  /** Tells whether the file has more tokens than {@link #code} keeps. */
  public boolean isCodeCut() {
    return code.size() == MOST_CODE;
  }

  /** Returns the number that a {@code #define} gives a name, or null. */
  public @Nullable Long defined(String name) {
    return preprocessor.value(name);
  }

  private void comment(String text) {
    array.comment(text);
  }

  private void scan() {
    String previous = END;
    String name = END;
    List<Integer> dimensions = new ArrayList<>();
    List<String> index = new ArrayList<>();
    for (String token = next(); !token.equals(END); ) {
      boolean string = token.charAt(0) == '"';
      boolean assigned = previous.equals("=");
      if (assigned && name.isEmpty() && token.equals("{")) {
        name = macroName();
      }
      if (!name.isEmpty() && (token.equals("{") ? assigned || previous.equals("]") : assigned && string)) {
        array.declare(name, dimensions, code.size());
        token = string ? string(token) : body();
        previous = END;
        name = END;
        dimensions.clear();
        continue;
      }
      switch (token) {
        case "[" -> {
          name = name.isEmpty() && !previous.isEmpty() && Lexer.isWord(previous.charAt(0)) ? previous : name;
          index.clear();
        }
        case "]" -> {
          Long size = Expression.value(index, this::defined);
          if (dimensions.size() < MOST_DIMENSIONS) {
            dimensions.add(size == null || size < 0 || size > Integer.MAX_VALUE ? 0 : size.intValue());
          }
        }
        case "{", "}", ";", "," -> {
          name = END;
          dimensions.clear();
        }
        default -> collect(index, token);
      }
      if (!isCodeCut()) {
        code.add(token);
      }
      previous = token;
      token = next();
    }
  }

  /** Returns the name in a declaration such as {@code GLCDFONTDECL(name) =}, if one ends here. */
  private String macroName() {
    int end = code.size();
    return end >= 5
            && !isCodeCut()
            && code.get(end - 2).equals(")")
            && code.get(end - 4).equals("(")
            && code.get(end - 5).matches("[A-Z][A-Z\\d_]*")
        ? code.get(end - 3)
        : END;
  }

  /** Reads literals that follow each other, and returns the token after them. */
  private String string(String first) {
    inArray = true;
    String token = first;
    for (; token.startsWith("\""); token = next()) {
      if (token.length() < 2 || !token.endsWith("\"")) {
        array.fail(lexer.line(), "a string is not closed");
      }
      for (byte each : Lexer.unquote(token)) {
        array.add(each & 255, "", lexer.line());
      }
    }
    if (strings.size() < MOST_ARRAYS) {
      strings.add(array);
    }
    inArray = false;
    array = new SourceArray();
    return token;
  }

  /** Reads to the closing brace, and returns the token after it. */
  private String body() {
    if (arrays.size() == MOST_ARRAYS) {
      throw refusal.apply("is over the limit of " + MOST_ARRAYS + " arrays; split it");
    }
    inArray = true;
    int groupStart = -1;
    List<String> element = new ArrayList<>();
    for (int depth = 1; depth > 0; ) {
      String token = next();
      switch (token) {
        case END ->
            throw refusal.apply(
                "is damaged: it ends within the array "
                    + quote(array.name())
                    + "; get or export it again");
        case "{" -> {
          settle(element);
          depth++;
          groupStart = array.length();
        }
        case "}" -> {
          settle(element);
          depth--;
          if (groupStart >= 0) {
            zeros += array.endGroup(groupStart, lexer.line(), MOST_ZEROS - zeros);
          }
          groupStart = -1;
        }
        case "," -> settle(element);
        default -> {
          array.beginNumber(lexer.line());
          collect(element, token);
        }
      }
    }
    inArray = false;
    arrays.add(array);
    array = new SourceArray();
    return next();
  }

  private static void collect(List<String> expression, String token) {
    if (expression.size() <= Expression.MOST_TOKENS) {
      expression.add(token);
    }
  }

  private void settle(List<String> element) {
    if (element.isEmpty()) {
      return;
    }
    Long value = Expression.value(element, this::defined);
    if (value != null && value >= Short.MIN_VALUE && value <= 0xFFFF_FFFFL) {
      array.endNumber(value, element.get(0));
    } else if (element.size() > 1
        && element.stream().allMatch(each -> Expression.value(List.of(each), this::defined) != null)) {
      array.failNumber("a comma is missing");
    } else {
      array.failNumber(quote(String.join("", element)) + " is not a plain number");
    }
    element.clear();
  }

  private String next() {
    while (true) {
      String token = lexer.next();
      if (token.equals("#")) {
        if (!preprocessor.follow(lexer) && inArray) {
          array.fail(lexer.line(), "a preprocessor line leaves its numbers in doubt");
        }
      } else if (token.equals(END) || !preprocessor.isSkipping()) {
        return token;
      }
    }
  }
}
