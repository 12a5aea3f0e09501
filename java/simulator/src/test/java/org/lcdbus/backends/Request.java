package org.lcdbus.backends;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A {@code struct request} of native/standins/channel.h, with the bytes that follow it. */
record Request(
    long idleNanos,
    Call call,
    int code,
    int value,
    int index,
    int timeoutMillis,
    int wanted,
    ByteBuffer bytes) {
  private static final int SIZE = 40;

  /** In the order of {@code enum call}. */
  enum Call {
    PORT_MODES,
    PORT_CLAIM,
    PORT_RELEASE,
    PORT_WRITE_DATA,
    PORT_WRITE_CONTROL,
    PORT_REVERSE,
    PORT_READ_DATA,
    PORT_READ_CONTROL,
    USB_DESCRIBE,
    USB_IS_CLAIMED,
    USB_OPEN,
    USB_DETACH,
    USB_CLAIM,
    USB_RELEASE,
    USB_CONTROL,
    USB_WRITE,
    USB_READ
  }

  static Request read(DataInputStream in) throws IOException {
    ByteBuffer head = take(in, SIZE);
    return new Request(
        head.getLong(0),
        Call.values()[head.getInt(8)],
        head.getInt(12),
        head.getInt(16),
        head.getInt(20),
        head.getInt(24),
        head.getInt(32),
        take(in, head.getInt(28)));
  }

  private static ByteBuffer take(DataInputStream in, int length) throws IOException {
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }
}
