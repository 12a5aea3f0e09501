package org.lcdbus.bus.internal.shim;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Routes the shim's calls up to the virtual device that each bus was opened on. */
final class Hosts {
  /** Replaced and never changed, so that a call up takes no lock. */
  private static volatile @Nullable Host[] hosts = new Host[0];

  private Hosts() {}

  /** Returns the context by which the shim will name this host. */
  static synchronized int add(Host host) {
    int free = Arrays.asList(hosts).indexOf(null);
    int context = free >= 0 ? free : hosts.length;
    put(context, host);
    return context;
  }

  static synchronized void remove(int context) {
    put(context, null);
  }

  private static void put(int context, @Nullable Host host) {
    @Nullable Host[] copy = Arrays.copyOf(hosts, Math.max(hosts.length, context + 1));
    copy[context] = host;
    hosts = copy;
  }

  /** The C type {@code lcdbus_host}. */
  static long call(long context, int call, long a, long b, long c) {
    return Objects.requireNonNull(hosts[(int) context]).call(call, a, b, c);
  }

  /** Returns a throwable as one that needs no declaring, or throws it if it is an error. */
  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
  }
}
