package org.lcdbus.server.common;

import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;

/** Decides between four greys and black and white. */
public final class Greys {
  private Greys() {}

  /**
   * Tells whether to show four greys, and refuses them on a module that has none.
   *
   * @param asked the user's choice, or null to take the module file's
   * @param remedy ends the refusal
   */
  public static boolean choose(ModuleSpec module, @Nullable Boolean asked, String remedy) {
    boolean grey = asked == null ? module.prefersGrey() : asked;
    if (grey && module.whyNoGrey().isPresent()) {
      throw new InputException(module.whyNoGrey().get() + "; " + remedy);
    }
    return grey;
  }
}
