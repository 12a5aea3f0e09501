package org.lcdbus.internal.settings;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * The charsets that a runtime may lack. On Windows, even Big5 and GB2312 are in an optional module.
 */
public final class Charsets {
  private Charsets() {}

  /** Returns a charset, unless this runtime has none of that name. */
  public static Optional<Charset> find(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Tells whether this runtime was made without the optional charsets. */
  public static boolean areReduced() {
    return ModuleLayer.boot().findModule("jdk.charsets").isEmpty();
  }

  /** Says that a charset is missing, and how to get it. */
  public static String lacking(String name) {
    return "this Java lacks the charset "
        + name
        + "; use a full JDK, or add the module jdk.charsets to the runtime";
  }
}
