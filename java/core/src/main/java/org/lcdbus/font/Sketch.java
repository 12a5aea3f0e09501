package org.lcdbus.font;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcdbus.internal.source.Expression;
import org.lcdbus.internal.source.SourceArray;
import org.lcdbus.internal.source.SourceScanner;

/** What the calls of LiquidCrystal's {@code createChar} in a sketch load, without running it. */
final class Sketch {
  /** Rows from an offset in an array, and their code if it can be told. */
  record Load(SourceArray array, int offset, @Nullable Long code) {}

  /** A {@code for} loop: where its variable, start and condition are, and where its body ends. */
  private record Loop(List<List<String>> head, int end) {}

  private static final Set<String> CALLS = Set.of("createChar", "createChar_P");
  private static final int ROWS = 8;
  private static final int MOST_CALLS = 1024;
  private static final int MOST_ROUNDS = 64;

  /** How many tokens before a call its buffer may be filled. */
  private static final int COPY_REACH = 48;

  private final Tokens tokens;
  private final Set<Load> loads = new LinkedHashSet<>();
  private final Set<SourceArray> created = new HashSet<>();
  private final Set<SourceArray> takenWhole = new HashSet<>();
  private final Set<String> untold = new LinkedHashSet<>();
  private final Set<String> changed = new HashSet<>();
  private final Map<String, List<SourceArray>> byName = new HashMap<>();

  Sketch(FontFile file, SourceScanner source) {
    this.tokens = new Tokens(source);
    source.arrays().forEach(a -> byName.computeIfAbsent(a.name(), n -> new ArrayList<>()).add(a));
    Set<Integer> declarations = new HashSet<>();
    source.arrays().forEach(array -> declarations.add(array.place()));
    Deque<Loop> loops = new ArrayDeque<>();
    int calls = 0;
    for (int at = 0; at < tokens.size(); at++) {
      while (!loops.isEmpty() && loops.peek().end() < at) {
        loops.pop();
      }
      String token = tokens.get(at);
      if (token.equals("for") && tokens.get(at + 1).equals("(")) {
        loops.push(new Loop(tokens.split(at + 1, ";"), statementEnd(tokens.closer(at + 1) + 1)));
      } else if (CALLS.contains(token) && tokens.get(at + 1).equals("(")) {
        if (++calls > MOST_CALLS || source.isCodeCut()) {
          throw file.refuse(
              "is over the limit of 1024 calls of createChar or 200000 tokens of code; copy the glyphs and their calls to a file of their own");
        }
        call(at, loops.peek());
      } else if (byName.containsKey(token) && tokens.get(at + 1).equals("[")) {
        int after = tokens.closer(at + 1) + 1;
        after = tokens.get(after).equals("[") ? tokens.closer(after) + 1 : after;
        if (tokens.get(after).matches("[|&^+-]?=") && !declarations.contains(after + 1)) {
          changed.add(token);
        }
      }
    }
  }

  boolean hasGlyphs() {
    return !loads.isEmpty();
  }

  /** Returns each different load, in the order of the calls. */
  List<Load> loads() {
    return List.copyOf(loads);
  }

  /** Returns the arguments that name no array with contents. */
  List<String> untold() {
    return List.copyOf(untold);
  }

  boolean isCreated(SourceArray array) {
    return created.contains(array);
  }

  /** Tells whether the sketch writes to an array as it runs. */
  boolean isChanged(SourceArray array) {
    return changed.contains(array.name());
  }

  /** Returns how far apart an array's glyphs lie. */
  static int stride(SourceArray array) {
    List<Integer> sizes = array.dimensions();
    int declared = sizes.size() > 1 ? sizes.get(sizes.size() - 1) : 0;
    return array.group() > 0 ? array.group() : declared > 0 ? declared : ROWS;
  }

  private int statementEnd(int start) {
    int at = start;
    for (int steps = 0; steps < Expression.MOST_TOKENS; steps++) {
      if (tokens.get(at).equals(";") || tokens.get(at).equals("{")) {
        break;
      }
      at = tokens.closer(at) + 1;
    }
    return tokens.closer(at);
  }

  private void call(int at, @Nullable Loop loop) {
    List<List<String>> arguments = tokens.split(at + 1, ",");
    if (arguments.size() != 2 || tokens.get(at - 1).matches("void|int")) {
      return;
    }
    List<String> data = copied(at, arguments.get(1));
    int named = 0;
    while (named < data.size() && !byName.containsKey(data.get(named))) {
      named++;
    }
    if (named == data.size()) {
      untold.add(String.join("", data));
      return;
    }
    SourceArray array = visible(byName.getOrDefault(data.get(named), List.of()), at);
    created.add(array);
    List<String> index = data.subList(named + 1, data.size());
    for (Map<String, Long> round : rounds(loop)) {
      Long offset = offset(array, index, round);
      if (offset != null && offset >= 0 && (offset == 0 || offset < array.length())) {
        loads.add(new Load(array, offset.intValue(), value(arguments.get(0), round)));
      } else if (offset == null && takenWhole.add(array)) {
        for (int start = 0; start < array.length() && loads.size() <= Limits.GLYPHS; start += stride(array)) {
          loads.add(new Load(array, start, null));
        }
        return;
      }
    }
  }

  /** Returns what {@code memcpy_P} has just put in a buffer, or else the buffer. */
  private List<String> copied(int call, List<String> buffer) {
    for (int at = call - 1; at > call - COPY_REACH && !CALLS.contains(tokens.get(at)); at--) {
      if (tokens.get(at).startsWith("memcpy") && !buffer.isEmpty()) {
        List<List<String>> arguments = tokens.split(at + 1, ",");
        if (arguments.size() == 3 && arguments.get(0).contains(buffer.get(buffer.size() - 1))) {
          return arguments.get(1);
        }
      }
    }
    return buffer;
  }

  /** Functions may each have an array of one name: a call means the last before it. */
  private static SourceArray visible(List<SourceArray> arrays, int call) {
    return arrays.stream().filter(a -> a.place() <= call).reduce(arrays.get(0), (a, b) -> b);
  }

  /** Returns the variable's value in each round of a loop that counts by one, or one empty round. */
  private List<Map<String, Long>> rounds(@Nullable Loop loop) {
    List<Map<String, Long>> unknown = List.of(Map.of());
    if (loop == null || loop.head().size() != 3) {
      return unknown;
    }
    List<String> start = loop.head().get(0);
    int equals = start.indexOf("=");
    Long first = equals < 1 ? null : tokens.value(start.subList(equals + 1, start.size()));
    if (first == null) {
      return unknown;
    }
    String name = start.get(equals - 1);
    String step = String.join("", loop.head().get(2)).replace(name, "");
    int by = step.matches("\\+\\+|\\+=1|=\\+1") ? 1 : step.matches("--|-=1|=-1") ? -1 : 0;
    List<Map<String, Long>> rounds = new ArrayList<>();
    for (long i = first; by != 0 && rounds.size() <= MOST_ROUNDS; i += by) {
      Long goesOn = value(loop.head().get(1), Map.of(name, i));
      if (goesOn == null || goesOn == 0) {
        return goesOn == null ? unknown : rounds;
      }
      rounds.add(Map.of(name, i));
    }
    return unknown;
  }

  /** Reads what follows an array's name: indexes, or a sum. */
  private @Nullable Long offset(SourceArray array, List<String> after, Map<String, Long> round) {
    List<String> sum = new ArrayList<>(List.of("0"));
    int dimensions = array.dimensions().size();
    int level = 0;
    int open = 0;
    for (String token : after) {
      open += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
      if (token.equals("[")) {
        sum.addAll(List.of("+", "("));
      } else if (token.equals("]")) {
        long scale = ++level < dimensions ? stride(array) : 1;
        for (int inner = level; inner < dimensions - 1; inner++) {
          scale *= array.dimensions().get(inner);
        }
        sum.addAll(List.of(")", "*", scale > 0 ? Long.toString(scale) : "?"));
      } else if (open >= 0) {
        sum.add(token);
      }
      open = Math.max(open, 0);
    }
    return level == 0 && dimensions > 1 && sum.size() > 1 ? null : value(sum, round);
  }

  private @Nullable Long value(List<String> expression, Map<String, Long> round) {
    return Expression.value(
        withSizes(expression), name -> round.containsKey(name) ? round.get(name) : tokens.constant(name));
  }

  /** Replaces {@code sizeof(a)} and {@code sizeof(a[0])} by their bytes, and {@code E::x} by x. */
  private List<String> withSizes(List<String> expression) {
    List<String> plain = new ArrayList<>();
    for (int at = 0; at < expression.size(); at++) {
      List<String> rest = expression.subList(at, expression.size());
      int close = rest.get(0).equals("sizeof") ? rest.indexOf(")") : -1;
      List<SourceArray> named = close > 2 ? byName.get(rest.get(2)) : null;
      if (named != null && named.size() == 1) {
        SourceArray array = named.get(0);
        int element = array.dimensions().size() > 1 ? stride(array) : 1;
        plain.add(Integer.toString(close == 3 ? array.length() : element));
        at += close;
      } else if (rest.size() > 3 && rest.get(1).equals(":") && rest.get(2).equals(":")) {
        at += 2;
      } else {
        plain.add(rest.get(0));
      }
    }
    return plain;
  }
}
