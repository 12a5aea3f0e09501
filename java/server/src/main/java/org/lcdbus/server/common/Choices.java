package org.lcdbus.server.common;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.lcdbus.internal.settings.Names;

/** Finds what was typed among an enum's constants or other names. */
public final class Choices {
  private Choices() {}

  /** Does as {@link Names#close}. */
  public static List<String> close(String typed, Collection<String> known) {
    return Names.close(typed, known);
  }

  /** Does as {@link Names#constant}, which the command may not use itself. */
  public static <E extends Enum<E>> E parse(
      E[] constants, String text, Function<String, RuntimeException> refusal) {
    return Names.constant(constants, text, refusal);
  }
}
