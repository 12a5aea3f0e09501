package org.lcdbus.bus.internal.shim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Off-heap memory with its address. The collector frees it, so it cannot dangle. */
record NativeBuffer(ByteBuffer bytes, long address) {
  static NativeBuffer allocate(int size) {
    ByteBuffer bytes = ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
    return new NativeBuffer(bytes, ShimLoader.binding().addressOf(bytes));
  }

  /** Returns the C string that starts at an offset. */
  String text(int offset) {
    int end = offset;
    while (bytes.get(end) != 0) {
      end++;
    }
    return UTF_8.decode(bytes.slice(offset, end - offset)).toString();
  }

  /** Returns this buffer if it is large enough, or else a larger one with the same content. */
  NativeBuffer atLeast(int size) {
    if (size <= bytes.capacity()) {
      return this;
    }
    NativeBuffer larger = allocate(Math.max(size, 2 * bytes.capacity()));
    larger.bytes.put(0, bytes, 0, bytes.capacity());
    return larger;
  }
}
