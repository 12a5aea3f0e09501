package org.lcdbus.server.common;

import java.util.function.Function;
import org.lcdbus.internal.settings.Names;

/** Reads the value of an option that is one of an enum's constants. */
public final class Choices {
  private Choices() {}

  /** Does as {@link Names#constant}, which the command may not use itself. */
  public static <E extends Enum<E>> E parse(
      E[] constants, String text, Function<String, RuntimeException> refusal) {
    return Names.constant(constants, text, refusal);
  }
}
