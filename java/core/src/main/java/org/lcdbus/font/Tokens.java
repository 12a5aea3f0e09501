package org.lcdbus.font;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcdbus.internal.source.Expression;
import org.lcdbus.internal.source.SourceScanner;

/** The code around a source's arrays: its brackets, its lists and its named constants. */
final class Tokens {
  /** No list of arguments or fields that matters here is longer. */
  private static final int LONGEST_LIST = 1024;

  private final SourceScanner source;
  private final List<String> code;
  private final int[] closers;
  private final Map<String, @Nullable Long> constants = new HashMap<>();

  Tokens(SourceScanner source) {
    this.source = source;
    this.code = source.code();
    this.closers = new int[code.size()];
    int[] open = new int[code.size()];
    int depth = 0;
    for (int at = 0; at < code.size(); at++) {
      closers[at] = at;
      switch (get(at)) {
        case "(", "[", "{" -> open[depth++] = at;
        case ")", "]", "}" -> {
          if (depth > 0) {
            closers[open[--depth]] = at;
          }
        }
        default -> {}
      }
    }
    for (int at = 0; at < code.size(); at++) {
      switch (get(at)) {
        case "=" -> assign(get(at - 1), value(upToEnd(at + 1)));
        case "++", "--" -> {
          assign(get(at - 1), null);
          assign(get(at + 1), null);
        }
        case "+=", "-=", "|=", "&=", "^=" -> assign(get(at - 1), null);
        case "enum" -> at = enumerate(at);
        default -> {}
      }
    }
  }

  int size() {
    return code.size();
  }

  /** Returns a token, or an empty string outside the code. */
  String get(int at) {
    return at >= 0 && at < code.size() ? code.get(at) : "";
  }

  /** Returns where the bracket at a place closes, or the place itself if it is none. */
  int closer(int at) {
    return at < closers.length ? closers[at] : at;
  }

  /** Splits what the brackets at a place hold. */
  List<List<String>> split(int open, String separator) {
    List<List<String>> parts = new ArrayList<>();
    int end = closer(open);
    int start = open + 1;
    for (int at = start; at <= end && end - open < LONGEST_LIST; at = closer(at) + 1) {
      if (get(at).equals(separator) || (at == end && at > start)) {
        parts.add(code.subList(start, at));
        start = at + 1;
      }
    }
    return parts;
  }

  /** Returns the value of a macro, an enumerator or a variable that only ever has one. */
  @Nullable Long constant(String name) {
    Long defined = source.defined(name);
    return defined != null ? defined : constants.get(name);
  }

  @Nullable Long value(List<String> expression) {
    return Expression.value(expression, this::constant);
  }

  private List<String> upToEnd(int start) {
    int end = start;
    while (end < code.size()
        && end - start <= Expression.MOST_TOKENS
        && !get(end).equals(";")
        && !get(end).equals(",")) {
      end++;
    }
    return code.subList(start, end);
  }

  private void assign(String name, @Nullable Long value) {
    boolean same = !constants.containsKey(name) || (value != null && value.equals(constants.get(name)));
    constants.put(name, same ? value : null);
  }

  /** Numbers the names of an enum, and returns where it ends. */
  private int enumerate(int start) {
    int open = start;
    while (open < start + 6 && !get(open).equals("{") && !get(open).equals(";")) {
      open++;
    }
    if (!get(open).equals("{")) {
      return start;
    }
    Long next = 0L;
    for (List<String> item : split(open, ",")) {
      if (!item.isEmpty()) {
        Long value = item.size() > 2 ? value(item.subList(2, item.size())) : next;
        assign(item.get(0), value);
        next = value == null ? null : Long.valueOf(value + 1);
      }
    }
    return closer(open);
  }
}
