package org.lcdbus.server.web;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lcdbus.error.InputException;
import org.lcdbus.server.common.Choices;

/** The named values that come with a request. They have the names of the command line's options. */
public record Options(Map<String, String> values) {
  public static final Options NONE = new Options(Map.of());

  public Options {
    values = Map.copyOf(values);
  }

  public Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name));
  }

  /** Returns a yes-or-no value, for which the name alone means yes. */
  public Optional<Boolean> flag(String name) {
    return text(name).map(value -> value.isEmpty() || yesOrNo(name, value));
  }

  public boolean isSet(String name) {
    return flag(name).orElse(false);
  }

  public Optional<Integer> integer(String name, int least, int most) {
    return text(name).map(value -> integer(name, value, least, most));
  }

  /** Reads a whole number within limits. */
  public static int integer(String name, String value, int least, int most) {
    long number = value.matches("\\d{1,9}") ? Long.parseLong(value) : Long.MIN_VALUE;
    if (number < least || number > most) {
      throw new InputException(
          name + " is a whole number from " + least + " to " + most + ", not '" + value + "'");
    }
    return (int) number;
  }

  public Optional<Double> positive(String name) {
    Optional<String> value = text(name);
    if (value.isPresent() && !value.get().matches("(?=.*[1-9])\\d{1,6}(\\.\\d{1,9})?")) {
      throw new InputException(
          name + " is a number above 0, such as 25 or 0.5, not '" + value.get() + "'");
    }
    return value.map(Double::valueOf);
  }

  /** Takes a constant's name in any case, with hyphens for underscores. */
  public <E extends Enum<E>> Optional<E> choice(String name, E[] constants) {
    Function<String, RuntimeException> refusal =
        names ->
            new InputException(name + " is one of " + names + ", not '" + values.get(name) + "'");
    return text(name).map(value -> Choices.parse(constants, value, refusal));
  }

  /** Reads on, true, yes or 1, and their opposites. */
  public static boolean yesOrNo(String name, String value) {
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "on", "true", "yes", "1" -> true;
      case "off", "false", "no", "0" -> false;
      default -> throw new InputException(name + " is on or off, not '" + value + "'");
    };
  }
}
