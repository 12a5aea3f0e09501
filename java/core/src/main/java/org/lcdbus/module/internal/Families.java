package org.lcdbus.module.internal;

import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the descriptor of a controller family, which is the class {@code Family} in the family's
 * package. It goes by name so that the layers below the engines need not import them.
 */
public final class Families {
  private static final Map<String, Object> DESCRIPTORS = new ConcurrentHashMap<>();

  private Families() {}

  /** Returns the descriptor of the family with this name, as one of its interfaces. */
  public static <T> T find(String family, Class<T> role) {
    return role.cast(DESCRIPTORS.computeIfAbsent(family, Families::load));
  }

  private static Object load(String family) {
    try {
      Constructor<?> constructor =
          Class.forName("org.lcdbus." + family + ".Family").getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the descriptor of the " + family + " family cannot be loaded", e);
    }
  }
}
