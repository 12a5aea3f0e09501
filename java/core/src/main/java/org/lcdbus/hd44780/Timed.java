package org.lcdbus.hd44780;

import org.lcdbus.display.internal.engine.Session;

/** Without the busy flag, every wait is that of the slowest oscillator. */
final class Timed extends Handshake {
  Timed(Session session, Timing timing) {
    super(session, timing);
  }

  @Override
  void await(double clocks) {
    bus.delay(Timing.nanos(clocks + Timing.AFTERMATH, timing.slowestHertz()));
  }

  @Override
  void expect(int address) {}
}
