package org.lcdbus.bench.serve;

import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What this JVM holds after a full collection. */
record Footprint(long heapKib, long directKib, int threads, long descriptors) {
  static final String ROW = "%10s %10s %10s %10s %12s%n";

  /** Pools of buffers vary by less. Over 80,000 requests, a leak of 16 bytes in each is more. */
  private static final long SLACK_KIB = 1024;

  /** Each of eight clients may be between two connections, or have a spare thread waiting. */
  private static final int SLACK = 8;

  static Footprint now() throws IOException {
    System.gc();
    long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    long direct =
        ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
            .mapToLong(BufferPoolMXBean::getMemoryUsed)
            .sum();
    try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
      return new Footprint(
          heap >> 10,
          direct >> 10,
          ManagementFactory.getThreadMXBean().getThreadCount(),
          open.count());
    }
  }

  boolean hasGrownSince(Footprint earlier) {
    return heapKib + directKib > earlier.heapKib + earlier.directKib + SLACK_KIB
        || threads > earlier.threads + SLACK
        || descriptors > earlier.descriptors + SLACK;
  }
}
