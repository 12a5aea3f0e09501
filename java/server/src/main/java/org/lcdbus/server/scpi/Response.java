package org.lcdbus.server.scpi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Joins the replies to one message's queries into one line. That goes out in one write, as some
 * clients read only once, unless it is too long to hold.
 */
final class Response {
  private static final int MOST_HELD_BYTES = 64 << 10;

  private final Wire wire;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private boolean begun;
  private boolean heard = true;

  Response(Wire wire) {
    this.wire = wire;
  }

  static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  static byte[] block(byte[] bytes) {
    String length = Integer.toString(bytes.length);
    byte[] header = ("#" + length.length() + length).getBytes(UTF_8);
    return ByteBuffer.allocate(header.length + bytes.length).put(header).put(bytes).array();
  }

  void add(byte[] reply) throws IOException {
    if (held.size() > MOST_HELD_BYTES) {
      send();
    }
    if (begun) {
      held.write(';');
    }
    held.writeBytes(reply);
    begun = true;
  }

  /** Tells whether this message has a reply so far. */
  boolean isBegun() {
    return begun;
  }

  /** Tells whether the client was there for the last reply. */
  boolean isHeard() {
    return heard;
  }

  void end() throws IOException {
    if (begun) {
      begun = false;
      held.write('\n');
      send();
    }
  }

  private void send() throws IOException {
    heard = wire.write(ByteBuffer.wrap(held.toByteArray()));
    held.reset();
  }
}
