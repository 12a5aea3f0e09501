package org.lcdbus.bus.internal.shim;

import java.nio.ByteBuffer;

/** The functions of {@code lcdbus.h}. Pointers travel as longs, so a call allocates nothing. */
interface Binding {
  /** Returns {@code FFM} or {@code JNA}. */
  String name();

  long listAdapters(int address, long adapters, long capacity, long report);

  long open(long config, long report);

  int run(long bus, long batch, long length, long reply, long replyCapacity, long report);

  int setTiming(long bus, long timing, long report);

  int setCommandTimes(long bus, long times, long report);

  void close(long bus);

  /** Returns a C function pointer to {@link Hosts#call}. */
  long hostFunction();

  long addressOf(ByteBuffer direct);

  void copyFrom(long address, byte[] into, int length);

  void copyTo(long address, byte[] from, int length);

  /** Refuses a library before any function with a layout of its own is called. */
  static void requireAbi(int found) {
    if (found != Layout.ABI) {
      throw new UnsatisfiedLinkError("it has ABI " + found + " and this jar needs " + Layout.ABI);
    }
  }
}
