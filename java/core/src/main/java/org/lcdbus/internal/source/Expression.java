package org.lcdbus.internal.source;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out a constant expression of C: numbers, characters, known names, casts and operators. */
public final class Expression {
  /** This also bounds how deeply an expression nests. */
  public static final int MOST_TOKENS = 64;

  private static final Pattern NUMBER =
      Pattern.compile("(?:0[xX](\\p{XDigit}{1,8})|(?:0[bB]|B)([01]{1,32})|(\\d{1,11}))[uUlL]{0,3}");
  private static final Pattern TYPE =
      Pattern.compile("byte|char|short|int|long|unsigned|const|u?int\\d+_t|size_t");

  /** From the loosest to the tightest. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("|"),
          List.of("^"),
          List.of("&"),
          List.of("==", "!="),
          List.of("<", "<=", ">", ">="),
          List.of("<<", ">>"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private final List<String> tokens;
  private final Function<String, @Nullable Long> names;
  private int at;
  private boolean unknown;

  private Expression(List<String> tokens, Function<String, @Nullable Long> names) {
    this.tokens = tokens;
    this.names = names;
  }

  /** Returns the value, or null if it cannot be told. */
  public static @Nullable Long value(List<String> tokens, Function<String, @Nullable Long> names) {
    if (tokens.size() > MOST_TOKENS) {
      return null;
    }
    Expression expression = new Expression(tokens, names);
    long value = tokens.size() == 1 ? expression.operand() : expression.binary(0);
    return expression.unknown || expression.at != tokens.size() ? null : value;
  }

  private long binary(int level) {
    if (level == OPERATORS.size()) {
      return operand();
    }
    long left = binary(level + 1);
    while (OPERATORS.get(level).contains(peek())) {
      left = apply(take(), left, binary(level + 1));
    }
    return left;
  }

  private long apply(String operator, long left, long right) {
    return switch (operator) {
      case "||" -> truth(left != 0 || right != 0);
      case "&&" -> truth(left != 0 && right != 0);
      case "|" -> left | right;
      case "^" -> left ^ right;
      case "&" -> left & right;
      case "==" -> truth(left == right);
      case "!=" -> truth(left != right);
      case "<" -> truth(left < right);
      case "<=" -> truth(left <= right);
      case ">" -> truth(left > right);
      case ">=" -> truth(left >= right);
      case "<<" -> left << right;
      case ">>" -> left >> right;
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> right == 0 ? known(null) : left / right;
      default -> right == 0 ? known(null) : left % right;
    };
  }

  private long operand() {
    String token = take();
    return switch (token) {
      case "" -> known(null);
      case "-" -> -operand();
      case "+" -> operand();
      case "~" -> ~operand();
      case "!" -> truth(operand() == 0);
      case "(" -> bracketed();
      default -> peek().equals("(") && TYPE.matcher(token).matches() ? operand() : atom(token);
    };
  }

  private long bracketed() {
    int start = at;
    while (TYPE.matcher(peek()).matches()) {
      at++;
    }
    if (at > start && take().equals(")")) {
      return operand();
    }
    at = start;
    long value = binary(0);
    return take().equals(")") ? value : known(null);
  }

  private long atom(String token) {
    if (token.charAt(0) == '\'') {
      byte[] bytes = Lexer.unquote(token);
      return bytes.length == 1 && token.chars().allMatch(each -> each < 128)
          ? bytes[0] & 255
          : known(null);
    }
    Matcher number = NUMBER.matcher(token);
    if (!number.matches()) {
      return known(names.apply(token));
    }
    if (number.group(1) != null) {
      return Long.parseLong(number.group(1), 16);
    }
    if (number.group(2) != null) {
      return Long.parseLong(number.group(2), 2);
    }
    String digits = number.group(3);
    if (digits.length() > 1 && digits.startsWith("0")) {
      return digits.matches("[0-7]+") ? Long.parseLong(digits, 8) : known(null);
    }
    return Long.parseLong(digits);
  }

  private long known(@Nullable Long value) {
    unknown |= value == null;
    return value == null ? 0 : value;
  }

  private static long truth(boolean holds) {
    return holds ? 1 : 0;
  }

  private String peek() {
    return at < tokens.size() ? tokens.get(at) : "";
  }

  private String take() {
    String token = peek();
    at++;
    return token;
  }
}
