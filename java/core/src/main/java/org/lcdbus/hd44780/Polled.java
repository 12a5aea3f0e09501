package org.lcdbus.hd44780;

import java.util.function.IntConsumer;
import org.lcdbus.display.internal.engine.Session;

/** On a parallel port a read is cheap, so the busy flag is polled after every transfer. */
final class Polled extends Handshake {
  Polled(Session session, Timing timing) {
    super(session, timing);
  }

  @Override
  void await(double clocks) {
    poll(clocks);
  }

  @Override
  void expect(int address) {
    if (status() != address) {
      bus.delay(Timing.nanos(Timing.LATE_COUNTER, Timing.FLOOR_HERTZ));
      requireAddress(address, status());
    }
  }

  @Override
  void read(byte[] into, int offset, int length, IntConsumer before) {
    for (int i = 0; i < length; i++) {
      before.accept(i);
      int reply = bus.read(DATA, 1);
      flush();
      into[offset + i] = (byte) bus.reply(reply);
      poll(Timing.SHORT);
    }
  }
}
