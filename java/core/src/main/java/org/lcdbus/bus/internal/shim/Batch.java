package org.lcdbus.bus.internal.shim;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.Reference;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.lcdbus.error.InputException;

/**
 * A reusable list of {@code struct lcdbus_op}, with room for its replies. It is built in an array
 * and copied off the heap to run, which is quicker than many small writes to a direct buffer.
 */
public final class Batch {
  /** A0 high. */
  public static final int ADDRESS = 1;

  /** Strobe E2. */
  public static final int SECOND = 2;

  /** Only the high nibble on a 4-bit bus. */
  public static final int NIBBLE = 4;

  /** Hold one read while a gate waits. */
  public static final int HOLD = 8;

  private static final int WRITE = 1;
  private static final int READ = 2;
  private static final int DELAY = 3;
  private static final int RESET = 4;
  private static final int LIGHT = 5;
  private static final int LOOPBACK = 6;
  private static final int GATE = 7;
  private static final int IDLE = 8;
  private static final int EXERCISE = 9;
  private static final int CHECKED_WRITE = 10;
  private static final int HEADER = 8;
  private static final int MAX_COUNT = 0xFFFF;
  private static final int MAX_DELAY = 1_000_000_000;

  /** The most that a batch may hold, and the most that it may read: 256 times any display RAM. */
  private static final int MOST_BYTES = 16 << 20;

  private static final int MOST_IDLE_STEPS = 100_000_000;
  private static final long LONGEST_DELAY = 3600L * MAX_DELAY;

  private static final VarHandle SHORT =
      MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.nativeOrder());
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());

  private byte[] ops = new byte[16_384];
  private NativeBuffer nativeOps = NativeBuffer.allocate(ops.length);
  private NativeBuffer replies = NativeBuffer.allocate(1024);
  private int length;
  private int queuedReplies;
  private int validReplies;

  // The last op, while it is a write that more bytes may join. The encoders find runs only within
  // an op.
  private int openWrite = -1;
  private int openFlags;
  private int openCycle;

  /** Appends one byte. */
  public void write(int flags, int cycle, int value) {
    int at = extendWrite(flags, cycle, 1);
    ops[at] = (byte) value;
  }

  /** Appends bytes from an array. */
  public void write(int flags, int cycle, byte[] bytes, int offset, int count) {
    Objects.checkFromIndexSize(offset, count, bytes.length);
    for (int done = 0; done < count; done += MAX_COUNT) {
      int part = Math.min(count - done, MAX_COUNT);
      int at = extendWrite(flags, cycle, part);
      System.arraycopy(bytes, offset + done, ops, at, part);
    }
  }

  /** Appends reads, and returns the index that the first reply will have. */
  public int read(int flags, int cycle, int count) {
    if (count < 0 || count > MOST_BYTES) {
      throw new InputException("cannot read " + count + " bytes; give from 0 to " + MOST_BYTES);
    }
    int first = expectReplies(count);
    for (int done = 0; done < count; done += MAX_COUNT) {
      append(READ, flags, Math.min(count - done, MAX_COUNT), cycle);
    }
    return first;
  }

  /** Appends a sample of the driven data lines, and returns the index that its reply will have. */
  public int loopBack(int value, int nanos) {
    append(LOOPBACK, 0, value & 0xFF, nanos);
    return expectReplies(1);
  }

  /** Appends a gate, with the fields of {@code struct lcdbus_gate}. */
  public void gate(
      int flags,
      int cycle,
      int opens,
      int closes,
      int strobe,
      int timeout,
      int mask,
      boolean high) {
    append(GATE, flags, Layout.GATE_SIZE, cycle);
    int at = grow(Layout.GATE_SIZE);
    INT.set(ops, at, opens);
    INT.set(ops, at + 4, closes);
    INT.set(ops, at + 8, strobe);
    INT.set(ops, at + 12, timeout);
    ops[at + 16] = (byte) mask;
    ops[at + 17] = (byte) (high ? 1 : 0);
    SHORT.set(ops, at + 18, (short) 0);
  }

  /** Appends steps that change no line. */
  public void idle(int count) {
    if (count < 0 || count > MOST_IDLE_STEPS) {
      throw new InputException(
          "cannot idle for " + count + " steps; give from 0 to " + MOST_IDLE_STEPS);
    }
    for (int done = 0; done < count; done += MAX_COUNT) {
      append(IDLE, 0, Math.min(count - done, MAX_COUNT), 0);
    }
  }

  /** Appends up to 65,535 groups of an FT232H's commands that the module cannot see. */
  public void exercise(Exercise group, int groups) {
    append(EXERCISE, 0, Layout.EXERCISE_SIZE, group.period());
    int at = grow(Layout.EXERCISE_SIZE);
    SHORT.set(ops, at, (short) groups);
    ops[at + 2] = (byte) group.lowSets();
    ops[at + 3] = (byte) group.highSets();
    SHORT.set(ops, at + 4, (short) group.pulses());
    SHORT.set(ops, at + 6, (short) 0);
  }

  /**
   * Appends 1 to 65,535 writes, each after a read of the status with A0 high, and returns the index
   * that the first status will have. The other arguments are those of {@code struct lcdbus_check}.
   */
  public int checkedWrite(
      int flags,
      int cycle,
      int settle,
      int spacing,
      int ready,
      byte[] bytes,
      int offset,
      int count) {
    append(CHECKED_WRITE, flags, count, cycle);
    int at = grow(Layout.CHECK_SIZE + count);
    INT.set(ops, at, settle);
    INT.set(ops, at + 4, spacing);
    ops[at + 8] = (byte) ready;
    ops[at + 9] = ADDRESS;
    SHORT.set(ops, at + 10, (short) 0);
    System.arraycopy(bytes, offset, ops, at + Layout.CHECK_SIZE, count);
    return expectReplies(count);
  }

  /** Appends a delay. */
  public void delay(long nanos) {
    if (nanos > LONGEST_DELAY) {
      throw new InputException("cannot delay for " + nanos + " ns; give at most an hour");
    }
    for (long done = 0; done < nanos; done += MAX_DELAY) {
      append(DELAY, 0, 0, (int) Math.min(nanos - done, MAX_DELAY));
    }
  }

  /** Appends a reset pulse. */
  public void reset(int nanos) {
    append(RESET, 0, 0, nanos);
  }

  /** Appends a change of the backlight. */
  public void light(boolean on) {
    append(LIGHT, 0, on ? 1 : 0, 0);
  }

  /** Tells whether nothing is queued. */
  public boolean isEmpty() {
    return length == 0;
  }

  /** Drops what is queued. The replies of the last run stay. */
  public void clear() {
    length = 0;
    queuedReplies = 0;
    openWrite = -1;
  }

  /** Returns a byte that the last run read. */
  public int reply(int index) {
    return replies.bytes().get(Objects.checkIndex(index, validReplies)) & 0xFF;
  }

  /** Copies bytes that the last run read. */
  public void replies(int index, byte[] into, int offset, int count) {
    replies
        .bytes()
        .get(Objects.checkFromIndexSize(index, count, validReplies), into, offset, count);
  }

  /** Runs the batch, which is empty afterwards whatever the result. */
  int run(Binding binding, long bus, long report) {
    replies = replies.atLeast(queuedReplies);
    int size = Math.min(length, ops.length);
    nativeOps = nativeOps.atLeast(size);
    NativeBuffer in = nativeOps;
    NativeBuffer out = replies;
    in.bytes().put(0, ops, 0, size);
    int expected = queuedReplies;
    clear();
    validReplies = 0;
    try {
      int status =
          binding.run(bus, in.address(), size, out.address(), out.bytes().capacity(), report);
      validReplies = status == Layout.STATUS_OK ? expected : 0;
      return status;
    } finally {
      Reference.reachabilityFence(in);
      Reference.reachabilityFence(out);
    }
  }

  /** Makes room for bytes of a write, and returns where they go. */
  private int extendWrite(int flags, int cycle, int count) {
    int total = length + count - openWrite - HEADER;
    if (openWrite >= 0 && flags == openFlags && cycle == openCycle && total <= MAX_COUNT) {
      SHORT.set(ops, openWrite + 2, (short) total);
      return grow(count);
    }
    int at = grow(HEADER + count);
    putHeader(at, WRITE, flags, count, cycle);
    openWrite = at;
    openFlags = flags;
    openCycle = cycle;
    return at + HEADER;
  }

  private void append(int code, int flags, int count, int nanos) {
    putHeader(grow(HEADER), code, flags, count, nanos);
    openWrite = -1;
  }

  private void putHeader(int at, int code, int flags, int count, int nanos) {
    byte[] bytes = ops;
    bytes[at] = (byte) code;
    bytes[at + 1] = (byte) flags;
    SHORT.set(bytes, at + 2, (short) count);
    INT.set(bytes, at + 4, nanos);
  }

  /** Makes room at the end, and returns where it begins. It may replace the array. */
  private int grow(int bytes) {
    int at = length;
    if (bytes > ops.length - at) {
      requireRoom(at + bytes, "hold");
      ops = Arrays.copyOf(ops, Math.min(Math.max(at + bytes, 2 * ops.length), MOST_BYTES));
    }
    length = at + bytes;
    return at;
  }

  /** Counts replies to come, and returns the index of the first. */
  private int expectReplies(int count) {
    requireRoom(queuedReplies + count, "read");
    queuedReplies += count;
    return queuedReplies - count;
  }

  /** Drops the whole batch if it is too large, since its last op may be incomplete. */
  private void requireRoom(int bytes, String verb) {
    if (bytes > MOST_BYTES) {
      clear();
      throw new InputException(
          "the queue can " + verb + " at most 16 MiB, and has been dropped; flush more often");
    }
  }
}
