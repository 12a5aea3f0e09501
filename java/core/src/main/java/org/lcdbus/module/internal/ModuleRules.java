package org.lcdbus.module.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a family accepts in a module file, and what it assumes where the file is silent. Keys and
 * values are spelt as in the file.
 *
 * @param <M> {@code ModuleSpec}, which lies above this package
 */
public interface ModuleRules<M> {
  /** Tells whether the chips show pictures, and not characters alone. */
  default boolean isGraphic() {
    return true;
  }

  /** Says why a module of this family shows no greys, unless it does. */
  default Optional<String> whyNoGrey(M module, String chip) {
    return Optional.of("the " + chip + " has no greys, which only an RA8806A shows");
  }

  /** Returns the keys that apply to this family, besides those that apply to all. */
  Set<String> keys();

  /** Returns the character ROMs that the chips are made with, the usual one first. */
  List<String> roms();

  /** Returns the size of a common module, such as {@code 320x240}. */
  String usualSize();

  /** Returns the controller's usual clock. */
  String oscillator(M module);

  /** Returns the default of another key, where it differs from the common one. */
  default Optional<String> defaultOf(String key, M module) {
    return Optional.empty();
  }
}
