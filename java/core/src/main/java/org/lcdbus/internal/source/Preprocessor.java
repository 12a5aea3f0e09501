package org.lcdbus.internal.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Follows the numbers that a file defines, and the conditions that those decide. Every branch of
 * any other condition is read, since another file or the compiler may define its names.
 */
final class Preprocessor {
  private static final int MOST_NAMES = 20_000;
  private static final int DEEPEST = 64;

  private enum Branch {
    TAKEN,
    NOT_YET,
    PASSED,
    UNDECIDED
  }

  /** A name without a number, or with two, has null. */
  private final Map<String, @Nullable Long> values = new HashMap<>();

  private final Deque<Branch> branches = new ArrayDeque<>();
  private int tooDeep;

  boolean isSkipping() {
    return branches.peek() == Branch.NOT_YET || branches.peek() == Branch.PASSED;
  }

  @Nullable Long value(String name) {
    return values.get(name);
  }

  void define(String name, @Nullable Long value) {
    if (values.containsKey(name)) {
      values.put(name, value != null && value.equals(values.get(name)) ? value : null);
    } else if (values.size() < MOST_NAMES) {
      values.put(name, value);
    }
  }

  /** Reads the line after a {@code #}, and tells whether it is certain what is compiled next. */
  boolean follow(Lexer lexer) {
    String word = lexer.nextInLine();
    List<String> rest = new ArrayList<>();
    for (String token = lexer.nextInLine(); !token.isEmpty(); token = lexer.nextInLine()) {
      if (rest.size() <= Expression.MOST_TOKENS + 1) {
        rest.add(token);
      }
    }
    if (tooDeep > 0 || (word.startsWith("if") && branches.size() == DEEPEST)) {
      tooDeep += word.startsWith("if") ? 1 : word.equals("endif") ? -1 : 0;
      return false;
    }
    switch (word) {
      case "if", "ifdef", "ifndef" -> branches.push(isSkipping() ? Branch.PASSED : of(word, rest));
      case "elif", "else" -> {
        Branch last = branches.isEmpty() ? Branch.UNDECIDED : branches.pop();
        branches.push(
            last == Branch.NOT_YET ? of(word, rest) : last == Branch.TAKEN ? Branch.PASSED : last);
      }
      case "endif" -> {
        Branch last = branches.poll();
        return last != null && last != Branch.UNDECIDED;
      }
      case "define", "undef" -> {
        if (!isSkipping() && !rest.isEmpty()) {
          define(rest.get(0), Expression.value(rest.subList(1, rest.size()), this::value));
        }
        return true;
      }
      default -> {
        return isSkipping();
      }
    }
    return branches.peek() != Branch.UNDECIDED;
  }

  private Branch of(String word, List<String> condition) {
    if (word.equals("else")) {
      return Branch.TAKEN;
    }
    if (word.endsWith("def")) {
      boolean certain = condition.size() == 1 && value(condition.get(0)) != null;
      return !certain ? Branch.UNDECIDED : word.equals("ifdef") ? Branch.TAKEN : Branch.NOT_YET;
    }
    Long value = Expression.value(condition, this::value);
    return value == null ? Branch.UNDECIDED : value != 0 ? Branch.TAKEN : Branch.NOT_YET;
  }
}
