package org.lcdbus.tune;

import java.util.HashSet;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Traffic;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.gate.Gating;
import org.lcdbus.display.internal.gate.ScanWindow;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.frame.Frame;

/** Opens the module at one setting after another, and sends it noise. */
final class Trials {
  /** Evens out a real host's jitter. A simulator has none, and one frame is enough. */
  private static final long REAL_NANOS = 500_000_000;

  /** More than the error of timing the scan over USB. */
  private static final double CLOCK_TOLERANCE = 0.05;

  private final Connection connection;
  private final @Nullable LongSupplier collisions;

  Trials(Connection connection, @Nullable LongSupplier collisions) {
    Set<String> told = new HashSet<>();
    this.connection =
        connection.withNotices(
            notice -> {
              if (told.add(notice)) { // each opening would repeat it
                connection.notices().accept(notice);
              }
            });
    this.collisions = collisions;
  }

  GraphicDisplay open(WritePolicy policy) {
    return Lcd.graphic(connection.withWritePolicy(policy));
  }

  GraphicDisplay open(Trial trial, WritePolicy policy) {
    return Lcd.graphic(connection.withModule(trial.module()).withWritePolicy(policy));
  }

  /** Returns the gate of a display that was opened with one, unless it fell back to blanking. */
  Gating gateOf(GraphicDisplay lcd) {
    return Session.of(lcd)
        .gating()
        .orElseThrow(
            () ->
                new DeviceException(
                    connection
                        + " shows no gap in its scan, so there is nothing to tune; check the cable and its sense wire, or use the blanked policy"));
  }

  /** Refuses a scan that twice runs at another rate than its setting's: no figure would be true. */
  Trial run(Trial trial) {
    ScanWindow expected = trial.scan.window();
    double rate = 0;
    for (int attempt = 0; attempt < 2; attempt++) {
      try (GraphicDisplay lcd = open(trial, WritePolicy.GATED)) {
        Gating gating = gateOf(lcd);
        double share = (double) expected.line() / gating.window().line();
        if (Math.abs(share - 1) <= CLOCK_TOLERANCE) {
          return trial.tried(gating.bursts(), sendNoise(lcd));
        }
        rate = trial.frameRateHertz() * share;
      }
    }
    throw new CheckException(
        String.format(
            Locale.ROOT,
            "%s scans at %.1f Hz with %s, so its clock is near %.2f MHz; correct the oscillator setting, and tune again",
            connection,
            rate,
            trial.withRate(),
            connection.module().oscillatorHertz() * rate / trial.frameRateHertz() / 1e6));
  }

  Outcome sendNoise(GraphicDisplay lcd) {
    Frame frame = new Frame(lcd.width(), lcd.height());
    byte[] noise = frame.toBytes();
    Random random = new Random(1);
    long before = collisions == null ? 0 : collisions.getAsLong();
    long nanos = 0;
    long late = 0;
    int frames = 0;
    do {
      random.nextBytes(noise);
      frame.load(noise);
      Traffic start = lcd.traffic();
      lcd.show(frame);
      Traffic cost = lcd.traffic().since(start);
      nanos += Math.max(cost.nanos(), 1);
      late += cost.lateStrobes();
      frames++;
    } while (!connection.isSimulated() && nanos < REAL_NANOS);
    return new Outcome(
        1e9 * frames / nanos,
        collisions == null
            ? OptionalLong.empty()
            : OptionalLong.of(collisions.getAsLong() - before),
        late);
  }

  /** Tries to {@link #restore} the module after an error, and returns that error. */
  RuntimeException restoreAfter(RuntimeException error) {
    try {
      restore();
    } catch (RuntimeException also) {
      error.addSuppressed(also);
    }
    return error;
  }

  /** Goes back to the module's own setting, with a border to tell the glass from a dead one. */
  void restore() {
    try (GraphicDisplay lcd = open(WritePolicy.IMMEDIATE)) {
      Frame border = new Frame(lcd.width(), lcd.height());
      for (int y = 0; y < lcd.height(); y++) {
        for (int x = 0; x < lcd.width(); x++) {
          border.set(x, y, x == 0 || y == 0 || x == lcd.width() - 1 || y == lcd.height() - 1);
        }
      }
      lcd.show(border);
    }
  }
}
