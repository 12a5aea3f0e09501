package org.lcdbus.server.scpi;

import java.io.IOException;
import java.io.InputStream;
import java.net.SocketOption;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One client's socket, with a deadline on every wait. One thread reads and writes it. */
final class Wire extends InputStream {
  private static final int BUFFER_BYTES = 64 << 10;

  private final SocketChannel channel;
  private final Limits limits;
  private final Selector selector;
  private final SelectionKey key;
  private final @Nullable SocketOption<Boolean> quickAck;

  // Other threads look ahead in the input, so these two are guarded by this.
  private final ByteBuffer input = ByteBuffer.allocate(BUFFER_BYTES).flip();
  private boolean ended;

  private boolean inMessage;
  private long deadline;
  private volatile boolean stalled;
  private volatile boolean stopping;

  Wire(SocketChannel channel, Limits limits) throws IOException {
    this.channel = channel;
    this.limits = limits;
    channel.configureBlocking(false);
    channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
    channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
    quickAck = quickAck(channel);
    selector = Selector.open();
    key = channel.register(selector, 0);
  }

  /** Starts the time for which the client may be idle. */
  void betweenMessages() {
    inMessage = false;
    deadline = System.nanoTime() + limits.idle().toNanos();
  }

  /** Starts the time in which the rest of a message must come. */
  void messageBegan() {
    inMessage = true;
    deadline = System.nanoTime() + limits.message().toNanos();
  }

  @Override
  public int read() throws IOException {
    awaitInput();
    synchronized (this) {
      return input.hasRemaining() ? input.get() & 0xFF : -1;
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    awaitInput();
    synchronized (this) {
      int count = Math.min(length, input.remaining());
      input.get(bytes, offset, count);
      return count == 0 && length > 0 ? -1 : count;
    }
  }

  /** Sends everything, and returns false if the client is no longer there to take it. */
  boolean write(ByteBuffer bytes) throws IOException {
    long due = System.nanoTime() + limits.stall().toNanos();
    while (true) {
      try {
        channel.write(bytes);
      } catch (IOException gone) {
        return false;
      }
      if (!bytes.hasRemaining()) {
        return true;
      }
      stalled = true;
      if (!await(SelectionKey.OP_WRITE, due)) {
        throw new Hangup(ErrorCode.QUERY_DEADLOCKED, "a client did not read its replies");
      }
      stalled = false;
    }
  }

  /**
   * Tells any thread whether the client has sent its last byte, and nothing that is left to do
   * waits for the client.
   */
  synchronized boolean isFinishing() {
    boolean more = false;
    while (receive()) {
      more = true;
    }
    if (more && selector.isOpen()) {
      selector.wakeup();
    }
    return ended && !stalled;
  }

  /** Has the next wait or {@link #requireOpen} fail. Any thread may call it. */
  synchronized void stop() {
    stopping = true;
    if (selector.isOpen()) {
      selector.wakeup();
    }
  }

  void requireOpen() throws Hangup {
    if (stopping) {
      throw new Hangup("the server is stopping");
    }
  }

  @Override
  public synchronized void close() throws IOException {
    try (channel) {
      selector.close();
    }
  }

  private synchronized boolean isReadable() {
    return input.hasRemaining() || ended;
  }

  private void awaitInput() throws IOException {
    if (isReadable()) {
      return;
    }
    long now = System.nanoTime();
    long due = inMessage ? now + Math.min(deadline - now, limits.stall().toNanos()) : deadline;
    while (!receive() && !isReadable()) {
      if (!await(SelectionKey.OP_READ, due)) {
        throw inMessage
            ? new Hangup(
                ErrorCode.COMMUNICATION,
                "a message was too slow to end, and did not run; check its quotes, its block's length and its line feed")
            : new Hangup("the client was idle");
      }
    }
  }

  /** Takes what has come, without waiting, and tells whether there was any. */
  private synchronized boolean receive() {
    int count = 0;
    input.compact();
    try {
      count = ended ? 0 : channel.read(input);
      if (count > 0 && quickAck != null) {
        // A client with Nagle's algorithm holds its *OPC? back until the command before it is
        // acknowledged, which would take 40 ms. Linux forgets this option, so it is set each time.
        channel.setOption(quickAck, true);
      }
      ended |= count < 0;
    } catch (IOException reset) {
      ended = true;
    } finally {
      input.flip();
    }
    return count > 0;
  }

  /** Waits until the socket may be ready, or returns false if the time is up. */
  private boolean await(int operation, long due) throws IOException {
    requireOpen();
    long left = due - System.nanoTime();
    if (left <= 0) {
      return false;
    }
    key.interestOps(operation);
    selector.select(TimeUnit.NANOSECONDS.toMillis(left) + 1);
    selector.selectedKeys().clear();
    return true;
  }

  /** Found by name, since a trimmed runtime may lack the module that has its constant. */
  @SuppressWarnings("unchecked") // the option is a Boolean
  private static @Nullable SocketOption<Boolean> quickAck(SocketChannel channel) {
    return (SocketOption<Boolean>)
        channel.supportedOptions().stream()
            .filter(option -> option.name().equals("TCP_QUICKACK"))
            .findAny()
            .orElse(null);
  }
}
