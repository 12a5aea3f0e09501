package org.lcdbus.internal.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Finds the arrays in C source or an Arduino sketch, in one pass and with no preprocessor. */
public final class SourceScanner {
  private static final int MOST_ARRAYS = 4096;
  private static final int QUOTED = 40;
  private static final String END = "";

  private final Function<String, ? extends RuntimeException> refusal;
  private final String text;
  private final List<SourceArray> arrays = new ArrayList<>();
  private final Set<String> created = new HashSet<>();

  /** The array that is being read, or else the next: comments before an array belong to it. */
  private SourceArray array = new SourceArray();

  private boolean inArray;
  private int at;
  private int line = 1;

  /** {@code refusal} makes an error of words that follow the file's name. */
  public SourceScanner(String text, Function<String, ? extends RuntimeException> refusal) {
    this.refusal = refusal;
    this.text = text;
    scan();
  }

  /** Quotes a piece of a file so that it is short and cannot steer a terminal. */
  public static String quote(String text) {
    String head = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
    return "'" + head.replaceAll("[^ -~]", "?") + "'";
  }

  public List<SourceArray> arrays() {
    return arrays;
  }

  /** Tells whether the sketch passes an array to LiquidCrystal's {@code createChar}. */
  public boolean isCreated(SourceArray each) {
    return created.contains(each.name);
  }

  private void scan() {
    String previous = END;
    String name = END;
    boolean inCreate = false;
    for (String token = next(); !token.equals(END); previous = token, token = next()) {
      if (inCreate && isWord(token.charAt(0)) && created.size() < MOST_ARRAYS) {
        created.add(token);
      }
      switch (token) {
        case "createChar", "createChar_P" -> inCreate = true;
        case "[" -> name = name.equals(END) ? previous : name;
        case "{", "}", ";", "," -> {
          if (token.equals("{") && previous.equals("=") && !name.equals(END)) {
            body(name);
          }
          name = END;
          inCreate &= token.equals(",");
        }
        default -> {}
      }
    }
  }

  private void body(String name) {
    if (arrays.size() == MOST_ARRAYS) {
      throw refusal.apply("is over the limit of " + MOST_ARRAYS + " arrays; split it");
    }
    array.name = name;
    inArray = true;
    int groupStart = -1;
    boolean afterNumber = false;
    for (int depth = 1; depth > 0; ) {
      String token = next();
      switch (token) {
        case END ->
            throw refusal.apply(
                "is damaged: it ends within the array " + quote(name) + "; get or export it again");
        case "{" -> {
          depth++;
          groupStart = array.length();
        }
        case "}" -> {
          depth--;
          if (groupStart >= 0) {
            array.endGroup(groupStart, line);
          }
          groupStart = -1;
        }
        case "," -> {}
        default -> {
          array.add(token, line);
          if (afterNumber) {
            array.fail(line, "a comma is missing");
          }
        }
      }
      afterNumber = isWord(token.charAt(0));
    }
    inArray = false;
    arrays.add(array);
    array = new SourceArray();
  }

  /** Returns a word, a number, one other character, or {@link #END}. A string is its quote. */
  private String next() {
    while (at < text.length()) {
      char first = text.charAt(at);
      int start = at;
      if (text.startsWith("//", at)) {
        moveTo(lineEnd());
        array.comment(text.substring(start + 2, at));
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        array.comment(text.substring(start + 2, end < 0 ? text.length() : end));
        moveTo(end < 0 ? text.length() : end + 2);
      } else if (first == '#') {
        if (inArray) {
          array.fail(line, "a preprocessor line leaves its numbers in doubt");
        }
        at++;
      } else if (first == '"' || first == '\'') {
        skipQuoted(first);
        return String.valueOf(first);
      } else if (first <= ' ' || first == '\u00A0' || first == '\uFEFF') {
        moveTo(at + 1);
      } else {
        do {
          at++;
        } while (isWord(first) && at < text.length() && isWord(text.charAt(at)));
        return text.substring(start, at);
      }
    }
    return END;
  }

  private void skipQuoted(char quote) {
    at++;
    while (at < text.length() && text.charAt(at) != quote && text.charAt(at) != '\n') {
      moveTo(Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1)));
    }
    moveTo(Math.min(text.length(), at + 1));
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }

  private static boolean isWord(char each) {
    return each == '_' || (each < 128 && Character.isLetterOrDigit(each));
  }
}
