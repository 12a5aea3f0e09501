package org.lcdbus.server.common;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the value of an option that is one of an enum's constants. */
public final class Choices {
  private Choices() {}

  /**
   * Takes a constant's name in any case, with hyphens for underscores.
   *
   * @param refusal makes the error for any other text, from the list of names
   */
  public static <E extends Enum<E>> E parse(
      E[] constants, String text, Function<String, RuntimeException> refusal) {
    List<String> names =
        Stream.of(constants)
            .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw refusal.apply(String.join(", ", names));
    }
    return constants[index];
  }
}
