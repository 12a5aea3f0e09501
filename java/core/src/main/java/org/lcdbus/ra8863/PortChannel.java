package org.lcdbus.ra8863;

import java.util.Arrays;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.internal.timing.Throttle;

/**
 * Sends many bytes in one call on a parallel port. The shim reads the status before each, and stops
 * at one that shows the chip busy; this class then waits for the chip, and sends the rest.
 */
final class PortChannel implements Channel {
  /** Bytes to a call after a stop, so that a chip which is often busy is not sent all each time. */
  private static final int AFTER_A_STOP = 16;

  private static final int MOST_IN_A_CALL = 16_384;

  private final Bus bus;
  private final Throttle throttle;
  private final PolledChannel polled;
  private final int machineCycle;

  private byte[] values = new byte[1024];
  private final byte[] statuses = new byte[MOST_IN_A_CALL];
  private int queued;

  // The queue in parts whose bytes have the same C/D and wait for the same status.
  private int[] ends = new int[256];
  private Ready[] readies = new Ready[256];
  private boolean[] controls = new boolean[256];
  private int parts;

  PortChannel(Bus bus, Status status, Timing timing) {
    this.bus = bus;
    this.throttle = Throttle.of(bus);
    this.polled = new PolledChannel(bus, status, timing);
    this.machineCycle = timing.machineCycle();
  }

  @Override
  public void restart() {
    queued = 0;
    parts = 0;
    polled.restart();
  }

  @Override
  public void write(Ready ready, boolean control, int value) {
    extend(ready, control, 1);
    values[queued - 1] = (byte) value;
  }

  @Override
  public void autoWrite(byte[] bytes, int offset, int length) {
    extend(Ready.AUTO_WRITE, DATA, length);
    System.arraycopy(bytes, offset, values, queued - length, length);
  }

  @Override
  public void read(Ready ready, byte[] into, int index) {
    drain();
    polled.read(ready, into, index);
  }

  @Override
  public boolean finish() {
    drain();
    return polled.finish();
  }

  private void extend(Ready ready, boolean control, int count) {
    if (count == 0) {
      return;
    }
    queued += count;
    if (queued > values.length) {
      values = Arrays.copyOf(values, 2 * queued);
    }
    if (parts == 0 || readies[parts - 1] != ready || controls[parts - 1] != control) {
      if (parts == ends.length) {
        ends = Arrays.copyOf(ends, 2 * parts);
        readies = Arrays.copyOf(readies, 2 * parts);
        controls = Arrays.copyOf(controls, 2 * parts);
      }
      readies[parts] = ready;
      controls[parts++] = control;
    }
    ends[parts - 1] = queued;
  }

  private void drain() {
    int count = queued;
    queued = 0;
    parts = 0;
    int window = MOST_IN_A_CALL;
    for (int sent = 0, part = 0; sent < count; ) {
      while (ends[part] <= sent) {
        part++;
      }
      if (polled.hasStatus()) {
        polled.writeLast(readies[part], controls[part], values[sent++]);
        continue;
      }
      int end = Math.min(count, sent + window);
      sent = send(part, sent, end);
      window = sent < end ? AFTER_A_STOP : Math.min(2 * window, MOST_IN_A_CALL);
      if (sent < end) {
        polled.readStatusAfterByte();
      }
    }
    if (count > 0) {
      polled.readStatusAfterByte();
    }
  }

  /** Sends the bytes of a range that starts in a part, and returns where the port stopped. */
  private int send(int first, int from, int to) {
    for (int part = first, at = from; at < to; at = ends[part++]) {
      int length = Math.min(ends[part], to) - at;
      throttle.checkedWrite(
          controls[part], machineCycle, 0, readies[part].bits, values, at, length);
    }
    bus.flush();
    bus.replies(0, statuses, 0, to - from);
    for (int part = first, at = from; at < to; part++) {
      int bits = readies[part].bits;
      for (int end = Math.min(ends[part], to); at < end; at++) {
        if ((statuses[at - from] & bits) != bits) {
          return at;
        }
      }
    }
    return to;
  }
}
