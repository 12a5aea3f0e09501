package org.lcdbus.display.internal.engine;

import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.Connection;

/**
 * Gives the self-test and the calibration each engine's {@link RawRam}, which the engine's package
 * keeps private.
 */
public final class RawRams {
  private static final Map<Class<?>, Function<Connection, RawRam>> OPENERS =
      new ConcurrentHashMap<>();

  private RawRams() {}

  /** Is called by an engine's public class as it is initialised. */
  public static void register(Class<?> engine, Function<Connection, RawRam> opener) {
    OPENERS.put(engine, opener);
  }

  /** Opens through an engine, named by its public class. */
  public static RawRam open(Class<?> engine, Connection connection) {
    try {
      MethodHandles.lookup().ensureInitialized(engine);
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException(engine + " is not public", e);
    }
    return Objects.requireNonNull(OPENERS.get(engine)).apply(connection);
  }

  /** Flushes, and returns every reply up to the one with this index. */
  public static int[] repliesThrough(Bus bus, int last) {
    bus.flush();
    return IntStream.rangeClosed(0, last).map(bus::reply).toArray();
  }
}
