package org.lcdbus.e2e.ra8835;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.lcdbus.e2e.OpenRig;
import org.lcdbus.e2e.Rig;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.ra8835.Ra8835;

/** An open RA8835, and ways to watch what flashes on it. */
final class Bench extends OpenRig<Ra8835> {
  Bench(Rig rig, Ra8835 lcd) {
    super(rig, lcd);
  }

  static Bench of(String size, String device) {
    return of(Rig.of(module(size), device));
  }

  static Bench of(Rig rig) {
    return new Bench(rig, Ra8835.open(rig.connection()));
  }

  /** A slow crystal keeps the frame rate of a small panel near 70 Hz. */
  static ModuleSpec module(String size) {
    return ModuleSpec.of("ra8835-" + size).with("oscillator", "2 MHz");
  }

  /** Returns the glass at each of the next scans. */
  List<Frame> watch(int scans) {
    List<Frame> seen = new ArrayList<>();
    for (int i = 0; i < scans; i++) {
      rig.sim().advance(Duration.ofNanos(Math.round(1e9 / lcd.frameRateHertz())));
      seen.add(glass());
    }
    return seen;
  }

  /** Counts how often a pixel turns dark in 64 scans. */
  int flashes(int x, int y) {
    List<Frame> seen = watch(65);
    int count = 0;
    for (int i = 1; i < seen.size(); i++) {
      count += seen.get(i).get(x, y) && !seen.get(i - 1).get(x, y) ? 1 : 0;
    }
    return count;
  }
}
