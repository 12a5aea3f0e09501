package org.lcdbus.bench.guard;

import com.sun.management.ThreadMXBean;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.concurrent.locks.LockSupport;
import org.lcdbus.bench.Film;
import org.lcdbus.bench.Panels;
import org.lcdbus.bus.Traffic;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.frame.Frame;
import org.lcdbus.player.Player;
import org.lcdbus.sim.internal.workload.Workload;

/** The counts. JMH's allocation profiler includes JMH's own garbage, so it never shows quite 0. */
enum Census {
  /** Bytes allocated for a frame once warm, rounded up: the worst of every workload and link. */
  ALLOCATED,

  /** Native calls for an unchanged frame. Every call to an FT232H ends with a round trip. */
  CALLS_WHEN_UNCHANGED,

  /** Bytes held at the end of a stream ten times as long, for each added frame, rounded down. */
  RETAINED;

  private static final int TURNS = 24;
  private static final int COLLECTIONS = 4;
  private static final long CLEANER_NANOS = 30_000_000;
  private static final int SHORT_STREAM = 500;
  private static final int LONG_STREAM = 10 * SHORT_STREAM;

  long count(String module) {
    return switch (this) {
      case ALLOCATED -> Math.max(allocated(module, "ft232h"), allocated(module, "parport"));
      case CALLS_WHEN_UNCHANGED -> callsWhenUnchanged(module);
      case RETAINED -> retainedPerFrame(module);
    };
  }

  private static long allocated(String module, String link) {
    long worst = 0;
    try (GraphicDisplay lcd = Panels.open(module, link)) {
      for (Workload workload : Workload.values()) {
        Film film = new Film(workload, lcd.width(), lcd.height());
        worst = Math.max(worst, allocatedOnceWarm(() -> lcd.show(film.next())));
      }
    }
    return worst;
  }

  /** Buffers grow at first, and the JVM allocates now and then as it recompiles. */
  static long allocatedOnceWarm(Runnable frame) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    if (!threads.isThreadAllocatedMemoryEnabled()) {
      throw new IllegalStateException("this JVM does not count allocations");
    }
    long least = Long.MAX_VALUE;
    for (int turn = 0; turn < TURNS && least > 0; turn++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < Film.LENGTH; i++) {
        frame.run();
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return (least + Film.LENGTH - 1) / Film.LENGTH;
  }

  private static long callsWhenUnchanged(String module) {
    try (GraphicDisplay lcd = Panels.open(module, "ft232h")) {
      Frame frame = new Film(Workload.PAGES, lcd.width(), lcd.height()).next();
      lcd.show(frame);
      Traffic before = lcd.traffic();
      lcd.show(frame.copy());
      return lcd.traffic().since(before).roundTrips();
    }
  }

  /** Both readings come from within one stream, while the player holds all that it ever does. */
  private static long retainedPerFrame(String module) {
    long[] held = new long[2];
    int[] shown = {0};
    heldBytes(); // loads classes, and lets the next open sweep out the sessions of closed displays
    try (GraphicDisplay lcd = Panels.open(module, "ft232h")) {
      new Player()
          .onFrame(
              stay -> {
                shown[0]++;
                if (shown[0] == SHORT_STREAM || shown[0] == LONG_STREAM) {
                  held[shown[0] / LONG_STREAM] = heldBytes();
                }
              })
          .play(lcd, new Film(Workload.NOISE, lcd.width(), lcd.height()).source(LONG_STREAM + 3));
    }
    // A fall counts too: it would mean that old garbage is hiding whatever grows.
    return Math.abs(held[1] - held[0]) / (LONG_STREAM - SHORT_STREAM);
  }

  /** Returns the live heap and the direct buffers. */
  private static long heldBytes() {
    // What a cleaner frees, on its own thread, goes only in the collection after.
    for (int i = 0; i < COLLECTIONS; i++) {
      LockSupport.parkNanos(CLEANER_NANOS);
      ManagementFactory.getMemoryMXBean().gc();
    }
    long bytes = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      bytes += pool.getType() == MemoryType.HEAP ? pool.getCollectionUsage().getUsed() : 0;
    }
    for (BufferPoolMXBean pool : ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class)) {
      bytes += pool.getMemoryUsed();
    }
    return bytes;
  }
}
